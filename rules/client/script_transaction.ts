import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";

const FAILS = "Unless the script is run in a transaction, the target rejects it.";

export default defineRule({
  id: "script_transaction",
  origin: "gaussdb",
  title: "Scripts that rely on an open transaction",
  description: `In SQL*Plus a transaction stays open until COMMIT. gsql commits each statement as it runs, so a ROLLBACK undoes
    nothing, SET TRANSACTION and SET CONSTRAINTS do not last, and SAVEPOINT and LOCK TABLE fail. Flyway, Liquibase and
    \`gsql --single-transaction\` open a transaction themselves: choose \`transactional\` for them.`,
  advice: "Put START TRANSACTION before the statements that belong together, and COMMIT after them.",
  default: "ignore",
  values: {
    ignore: leaves("warning", "gsql commits each statement as it runs, so this one has no effect."),
    transactional: leaves("silent", "A transaction is open.", { does: "takes each script to run in a transaction" }),
  },
  examples: [{ oracle: "DELETE FROM u;\nROLLBACK;" }],
  visit: {
    Rollback: (node, context) => check(node, context, node.parts.savepoint && FAILS),
    Savepoint: (node, context) => check(node, context, FAILS),
    LockTable: (node, context) => check(node, context, FAILS),
    SetTransaction: check,
    SetConstraints: check,
  },
});

function check({ parent, tree, firstToken }: Node, context: RuleContext, consequence?: string): void {
  if (parent?.kind !== "Statement" || context.isDynamic) return;
  if (tree.settings.inTransaction || tree.settings.isChangelog) return;
  context.report({
    at: firstToken,
    problem: "This statement needs a transaction, and the script has started none.",
    ...(consequence !== undefined && context.value === "ignore" && { level: "error", consequence }),
  });
}
