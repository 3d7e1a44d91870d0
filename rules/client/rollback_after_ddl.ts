import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { ConstantSql } from "../../src/syntax/constant-sql.js";
import { stringContent } from "../../src/syntax/literals.js";
import { parseScript } from "../../src/syntax/script.js";
import type { Node } from "../../src/syntax/tree.js";
import scriptTransaction from "./script_transaction.js";

/** Dynamic SQL is often known only by how it starts. */
const STARTS_DDL = /^\s*(?:CREATE|DROP|TRUNCATE|RENAME|GRANT|REVOKE|COMMENT|ALTER(?!\s+(?:SESSION|SYSTEM)\b))\b/i;

export default defineRule({
  id: "rollback_after_ddl",
  origin: "gaussdb",
  title: "ROLLBACK after DDL",
  description: `Oracle commits before and after each DDL statement, and GaussDB does not. There a later ROLLBACK undoes the
    DDL and the work before it. The rule sees dynamic DDL in the same routine or block, and DDL in the same script when
    that runs in a transaction (see \`script_transaction\`).`,
  advice: "Write COMMIT after the DDL.",
  default: "ignore",
  values: { ignore: leaves("warning", "GaussDB undoes that and the work before it, which Oracle had committed.") },
  examples: [
    { oracle: "BEGIN\n  DELETE FROM u;\n  EXECUTE IMMEDIATE 'CREATE TABLE spare (id NUMBER)';\n  ROLLBACK;\nEND;\n/" },
  ],
  visit: {
    Rollback(rollback, context) {
      if (rollback.parts.savepoint) return;
      const followsDdl =
        rollback.parent?.kind === "Statement" ? followsInScript(rollback, context) : followsInBlock(rollback);
      if (followsDdl) context.report({ at: rollback.firstToken, problem: "This ROLLBACK comes after DDL." });
    },
  },
});

function followsInBlock(rollback: Node): boolean {
  const routine = rollback.ancestor("Subprogram");
  const earlier = ((routine ?? rollback.tree.body)?.descendants("ExecuteImmediate", "Commit") ?? []).filter(
    (step) => step.end <= rollback.start && step.ancestor("Subprogram") === routine,
  );
  // An exception can skip any COMMIT but one that follows at once.
  const isInHandler = rollback.ancestor("Handler") !== undefined;
  const commits = (step: Node, ddl: Node): boolean =>
    step.kind === "Commit" && (isInHandler ? step.firstToken === ddl.parent?.tokenAfter : step.start > ddl.start);
  return earlier.some(
    (ddl) => ddl.kind === "ExecuteImmediate" && runsDdl(ddl) && !earlier.some((step) => commits(step, ddl)),
  );
}

function runsDdl(execute: Node<"ExecuteImmediate">): boolean {
  const first = execute.parts.sql.firstToken;
  if (first.kind !== "String") return STARTS_DDL.test(ConstantSql.of(execute)?.text ?? "");
  const { start, end } = stringContent(first);
  return STARTS_DDL.test(first.source.slice(start, end));
}

function followsInScript({ tree, start }: Node, context: RuleContext): boolean {
  const isInTransaction = tree.settings.inTransaction || context.stateOf(scriptTransaction).value === "transactional";
  return isInTransaction && !tree.settings.isChangelog && rollbacksAfterDdl(tree.source).has(start);
}

let latest: { script: string; starts: ReadonlySet<number> } | undefined;

/** Where they start. Earlier statements are not kept, so the script is read again, once for all its rollbacks. */
function rollbacksAfterDdl(script: string): ReadonlySet<number> {
  if (latest?.script === script) return latest.starts;
  const starts = new Set<number>();
  let hasDdl = false;
  for (const { body } of parseScript(script)) {
    if (!body) continue;
    const isRollback = body.kind === "Rollback" && !body.parts.savepoint;
    if (isRollback && hasDdl) starts.add(body.start);
    if (isRollback || body.kind === "Commit" || body.kind === "StartTransaction") hasDdl = false;
    else hasDdl ||= STARTS_DDL.test(body.text);
  }
  latest = { script, starts };
  return starts;
}
