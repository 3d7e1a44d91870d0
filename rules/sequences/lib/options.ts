import {
  commentOut,
  commentOutTokens,
  type Edit,
  removeTokens,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import type { SequenceOption } from "../../common/sequence-options.js";

export type SequenceStatement = Node<"CreateSequence" | "AlterSequence">;

/** `Sequence order_ids` */
export function describeSequence({ parts }: SequenceStatement): string {
  return `Sequence ${parts.name.text}`;
}

/** `NOCACHE, NOORDER and NOKEEP` */
export function listNames(options: readonly Node<"SequenceOption" | "ObjectOption">[]): string {
  const names = options.map(({ parts }) => parts.name);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names.join("");
}

/** Deletes options. An ALTER that has no others becomes a comment. */
export function removeOptions(statement: SequenceStatement, options: readonly Node[], context: RuleContext): Edit[] {
  if (leavesNothing(statement, options)) return [commentOut(context, statement)];
  const { tokens } = statement.tree;
  const removals = runsOf(options).map(([first, last]) => removeTokens(first.firstToken, last.lastToken, tokens));
  return [...takingTurns(statement), ...removals];
}

export function commentOutOption(statement: SequenceStatement, option: SequenceOption, context: RuleContext): Edit[] {
  if (leavesNothing(statement, [option])) return [commentOut(context, statement)];
  return [...takingTurns(statement), commentOutTokens(context, option.firstToken, option.lastToken)];
}

/** Two rules must not empty an ALTER between them. Sharing this edit, which changes nothing, makes one of them wait. */
function takingTurns({ kind, firstToken }: SequenceStatement): Edit[] {
  return kind === "AlterSequence" ? [replace(firstToken, firstToken.text)] : [];
}

function leavesNothing(statement: SequenceStatement, removed: readonly Node[]): boolean {
  return statement.kind === "AlterSequence" && removed.length === statement.parts.options.length;
}

/** Neighbours share the blanks between them, so each run of them is one edit. */
function runsOf(nodes: readonly Node[]): [Node, Node][] {
  const runs: [Node, Node][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    if (run?.[1].tokenEnd === node.tokenStart) run[1] = node;
    else runs.push([node, node]);
  }
  return runs;
}
