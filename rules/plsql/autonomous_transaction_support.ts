import { resolveType } from "../../src/catalog/expression-types.js";
import { commentOut, converts, defineRule, type Edit, rejected, type RuleContext } from "../../src/rule/index.js";
import type { DeclaredType } from "../../src/syntax/nodes/plsql.js";
import type { Node } from "../../src/syntax/tree.js";
import { AUTONOMOUS_TRANSACTIONS } from "../../src/target/capabilities/plsql.js";

export default defineRule({
  id: "autonomous_transaction_support",
  origin: "ugo",
  title: "Autonomous transactions",
  description: `Older targets have no PRAGMA AUTONOMOUS_TRANSACTION. No target has it in a trigger, in an inner block, or
    in a routine that passes a cursor other than through a procedure's OUT parameter.

    \`comment\` takes the routine's COMMIT and ROLLBACK statements along with the pragma, since they would otherwise
    end the caller's transaction.`,
  advice: "Move the work into a procedure of its own on a target that has autonomous transactions, and call that.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts(
      "warning",
      "turns the pragma, and the COMMIT and ROLLBACK under it, into comments",
      "The changes become part of the caller's transaction, and are kept or undone with it.",
    ),
  },
  consults: [AUTONOMOUS_TRANSACTIONS],
  examples: [
    {
      parameters: { gauss_version: "2.0", autonomous_transaction_support: "comment" },
      oracle:
        "CREATE PROCEDURE note_visit IS\n  PRAGMA AUTONOMOUS_TRANSACTION;\nBEGIN\n  INSERT INTO u VALUES (2, 1);\n  COMMIT;\nEND;\n/",
      gaussdb: `CREATE PROCEDURE note_visit IS
  /* gaussdb-lint autonomous_transaction_support: PRAGMA AUTONOMOUS_TRANSACTION; */
BEGIN
  INSERT INTO u VALUES (2, 1);
  NULL; /* gaussdb-lint autonomous_transaction_support: COMMIT; */
END;
/`,
    },
  ],
  visit: {
    Pragma(pragma, context) {
      const block = pragma.parts.name === "AUTONOMOUS_TRANSACTION" && pragma.ancestor("Block");
      const problem = block && problemWith(block, context);
      if (problem) context.report({ at: pragma, problem, convert: () => dependent(pragma, block, context) });
    },
  },
});

function problemWith(block: Node<"Block">, context: RuleContext): string | undefined {
  const { target } = context;
  if (!target.has(AUTONOMOUS_TRANSACTIONS)) return `${target.subject} has no autonomous transactions.`;
  const owner = block.parent?.kind === "DollarBody" ? block.parent.parent : block.parent;
  const routine = owner?.kind === "Subprogram" ? owner : undefined;
  const isTrigger =
    owner?.kind === "CreateTrigger" ||
    owner?.kind === "TimingPoint" ||
    routine?.parts.returns?.parts.special === "TRIGGER";
  if (isTrigger) return "A trigger cannot be an autonomous transaction on GaussDB.";
  if (owner?.kind === "PlsqlStatement") return "An inner block cannot be an autonomous transaction on GaussDB.";
  if (routine && passesCursor(routine, context))
    return `${routine.parts.name.text} passes a cursor, which an autonomous transaction cannot on GaussDB.`;
  return context.isForced ? "This is an autonomous transaction." : undefined;
}

function passesCursor({ parts: { returns, parameterList } }: Node<"Subprogram">, { catalog }: RuleContext): boolean {
  const isCursor = (type: DeclaredType | undefined): boolean =>
    type !== undefined && resolveType(type, catalog)?.family === "cursor";
  const parameters = parameterList?.parts.parameters ?? [];
  const limited = returns ? parameters : parameters.filter(({ parts: { mode } }) => !mode || mode.parts.isIn);
  return isCursor(returns?.parts.type) || limited.some(({ parts }) => isCursor(parts.type));
}

function dependent(pragma: Node<"Pragma">, block: Node<"Block">, context: RuleContext): Edit[] {
  const endings = block.descendants("Commit", "Rollback").filter((statement) => {
    const isPartial = statement.kind === "Rollback" && statement.parts.savepoint !== undefined;
    return !isPartial && autonomousBlockAround(statement) === block;
  });
  return [pragma, ...endings].map((node) => commentOut(context, node));
}

function autonomousBlockAround(node: Node): Node<"Block"> | undefined {
  const block = node.ancestor("Block");
  const isAutonomous = block?.parts.declarations.some(
    (item) =>
      item.kind === "Declaration" &&
      item.parts.body.kind === "Pragma" &&
      item.parts.body.parts.name === "AUTONOMOUS_TRANSACTION",
  );
  return !block || isAutonomous ? block : autonomousBlockAround(block);
}
