import {
  type Conversion,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  refuse,
  removeNode,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { isRepeatable, positionalBinds } from "../../functions/lib/purity.js";

const SELF_CONTAINED = ["Name", "Literal", "Call", "Parenthesized"];

/** Repeats a simple CASE's selector in each choice. `lists` has the choices of each WHEN. */
export function asSearchedCase(
  selector: Node | undefined,
  lists: readonly (readonly Node[])[],
  { catalog }: RuleContext,
): Conversion {
  if (!selector || !isRepeatable(selector, catalog) || positionalBinds(selector, true).length > 0)
    return refuse("that would evaluate its selector several times");
  const left = SELF_CONTAINED.includes(selector.kind) ? selector.text : `(${selector.text})`;
  return [
    removeNode(selector),
    ...lists.flatMap((choices) => choices.flatMap((choice, index) => asCondition(left, choice, index))),
  ];
}

function asCondition(left: string, choice: Node, index: number): Edit[] {
  const comma = index > 0 ? choice.tokenBefore : undefined;
  const keyword = choice.parent?.firstToken ?? choice.firstToken;
  const or = comma ? [replace(comma, inCaseOf(keyword, comma.end === choice.start ? " OR " : " OR"))] : [];
  if (choice.kind === "DanglingPredicate") return [...or, insertBefore(choice, `${left} `)];
  if (SELF_CONTAINED.includes(choice.kind)) return [...or, insertBefore(choice, `${left} = `)];
  return [...or, insertBefore(choice, `${left} = (`), insertAfter(choice, ")")];
}
