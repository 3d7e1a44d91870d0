import { findIndex } from "../../../src/catalog/tables.js";
import { commentOut, type RuleContext } from "../../../src/rule/index.js";
import type { Visitor } from "../../../src/rule/rule.js";
import type { Span } from "../../../src/source/span.js";
import type { Node } from "../../../src/syntax/tree.js";

/** Where a rule reports an index, if it does. */
type FindFault = (index: Node<"CreateIndex">, context: RuleContext) => Span | undefined;

/** For a rule whose value `comment` takes an index away: ALTER INDEX and DROP INDEX of that index go too. */
export function followRemovedIndex(findFault: FindFault): Visitor {
  const follow = (statement: Node, name: Node<"Name"> | undefined, context: RuleContext): void => {
    if (context.value !== "comment" || !name) return;
    const index = findIndex(context.catalog, name);
    const fault = index && findFault(index.node, context);
    if (!fault) return;
    const state = context.stateAt(context.rule, index.definition, fault);
    if (!state.converts || state.value !== "comment") return;
    context.report({
      at: name,
      problem: `Index ${name.text} is commented out where it is created.`,
      level: "note",
      consequence: "This statement goes with it.",
      related: [index.definition.locate(index.node.parts.name, "The index is created here.")],
      convert: () => [commentOut(context, statement)],
    });
  };
  return {
    AlterIndex: (statement, context) => follow(statement, statement.parts.name, context),
    Drop(statement, context) {
      if (statement.parts.objectType === "INDEX") follow(statement, statement.parts.name, context);
    },
  };
}
