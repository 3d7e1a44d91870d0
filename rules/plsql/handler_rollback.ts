import { implementationsOf } from "../../src/catalog/implementations.js";
import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { STATEMENT_ROLLBACK } from "../../src/target/capabilities/plsql.js";
import { statementIn } from "./lib/dynamic-text.js";
import { isChange } from "./lib/implicit-cursor.js";
import { calleeOf } from "./lib/locals.js";

const CANNOT_FAIL = ["NullStatement", "Commit", "Rollback", "Savepoint", "LoopJump", "Goto", "CloseCursor"];

export default defineRule({
  id: "handler_rollback",
  origin: "gaussdb",
  title: "What an exception undoes",
  description: `On Oracle an exception undoes the statement that failed. On GaussDB it undoes every change since the start
    of the block that handles it. The rule reports a block that changes rows, can fail afterwards, and has a handler
    that neither raises an error nor rolls back. Dynamic DDL is a change too, since GaussDB does not commit it. A call
    counts as one when the project's procedure itself changes rows, and does not commit.

    GaussDB behaves as Oracle does when \`behavior_compat_options\` holds \`plstmt_implicit_savepoint\`. Set this
    parameter to \`implicit_savepoint\` if the database is configured so.`,
  advice: "Give the statement that can fail a block and a handler of its own, or turn on plstmt_implicit_savepoint.",
  default: "ignore",
  values: {
    ignore: leaves("warning", "GaussDB undoes that change before the handler runs, and Oracle keeps it."),
    implicit_savepoint: leaves("silent", "An exception undoes only the statement that failed.", {
      does: "says that the database has plstmt_implicit_savepoint on",
    }),
  },
  silentWith: [STATEMENT_ROLLBACK],
  examples: [
    {
      oracle: "BEGIN\n  DELETE FROM u;\n  INSERT INTO t (id) VALUES (1);\nEXCEPTION\n  WHEN OTHERS THEN NULL;\nEND;\n/",
    },
  ],
  visit: {
    Block({ parts: { statements, exceptions } }, context) {
      if (!exceptions?.parts.handlers.some(carriesOn)) return;
      const bodies = statements
        .flatMap((item) => [...item.descendants("PlsqlStatement"), item])
        .flatMap((item) => (item.kind === "PlsqlStatement" ? item.parts.body : []));
      const change = bodies.find((body) => leavesChanges(body, context) && mayFailAfter(body, exceptions.parent));
      if (change)
        context.report({
          at: exceptions.firstToken,
          problem: `This block carries on after an exception that may come after its ${labelOf(change)}.`,
        });
    },
  },
});

function leavesChanges(statement: Node, { catalog }: RuleContext): boolean {
  if (statement.kind === "ExecuteImmediate") return !statement.parts.into && !changesSession(statementIn(statement));
  if (statement.kind !== "CallStatement") return isChange(statement);
  const callee = calleeOf(statement.parts.call);
  if (callee.kind !== "Name") return false;
  return implementationsOf(catalog, callee).some((routine) => {
    const steps = routine.descendants("PlsqlStatement").map(({ parts }) => parts.body);
    return steps.some(isChange) && !steps.some(({ kind }) => kind === "Commit" || kind === "Rollback");
  });
}

function labelOf(change: Node): string {
  return change.kind === "CallStatement" ? `call of ${calleeOf(change.parts.call).text}` : change.firstToken.value;
}

function changesSession(statement: Node | undefined): boolean {
  return statement?.kind === "AlterSession" || statement?.kind === "Commit" || statement?.kind === "Rollback";
}

function carriesOn({ parts: { statements } }: Node<"Handler">): boolean {
  return !statements.some((item) => {
    const body = item.kind === "PlsqlStatement" ? item.parts.body : item;
    return (
      ["Raise", "RaiseMessage", "Rollback"].includes(body.kind) || body.firstToken.value === "RAISE_APPLICATION_ERROR"
    );
  });
}

/** Whether more work follows a change within the block, before any COMMIT. */
function mayFailAfter(change: Node, block: Node | undefined): boolean {
  for (let node = change; node.parent && node !== block; node = node.parent) {
    const owner = node.parent;
    const statements: readonly Node[] =
      node.kind === "PlsqlStatement" && "statements" in owner.parts ? owner.parts.statements : [];
    for (const later of statements.slice(statements.indexOf(node) + 1)) {
      const body = later.kind === "PlsqlStatement" ? later.parts.body : later;
      if (body.kind === "Commit" || body.kind === "Rollback") return false;
      if (mayFail(body)) return true;
    }
    if (owner.kind === "Loop") return true;
  }
  return false;
}

function mayFail(statement: Node): boolean {
  const isPlainValue = statement.kind === "Return" || statement.kind === "Assignment";
  return isPlainValue ? statement.descendants("Call", "Binary").length > 0 : !CANNOT_FAIL.includes(statement.kind);
}
