import { unusedName } from "../../src/rule/generated-names.js";
import {
  addStatementAfter,
  type Conversion,
  converts,
  defineRule,
  type Edit,
  refuse,
  rejected,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { READ_ONLY_TABLES } from "../../src/target/capabilities/tables.js";
import { commentOutParts } from "../common/parts.js";
import { type TableStatement, tableStatementOf } from "../common/subjects.js";
import { isInsideAnotherClause } from "./lib/clause-kinds.js";
import { dropTrigger, isTemporary, mayFindTable, triggerStatements } from "./lib/generated.js";

/** A trigger's name belongs to its table, so one name serves them all, and outlives a RENAME. */
const TRIGGER = "read_only_guard";

export default defineRule({
  id: "read_only_table",
  origin: "ugo",
  title: "Read-only tables",
  description: `GaussDB has no READ ONLY or READ WRITE for a table. The trigger refuses INSERT, UPDATE, DELETE and
    TRUNCATE, and READ WRITE drops it again. It does not stop ALTER TABLE, and disabling the table's triggers disables it.

    A single read-only partition and a temporary table cannot be guarded this way.`,
  advice: "Revoke the privileges to write to the table.",
  default: "trigger",
  values: {
    ignore: rejected(),
    trigger: converts("note", "guards the table with a trigger", "Writing to it fails for as long as it is read-only."),
    comment: converts("warning", "comments the clause out", "The table can always be written to."),
  },
  silentWith: [READ_ONLY_TABLES],
  examples: [
    {
      oracle: "CREATE TABLE rate (id NUMBER) READ ONLY;",
      gaussdb: `CREATE TABLE rate (id NUMBER) /* gaussdb-lint read_only_table: READ ONLY */;
CREATE OR REPLACE FUNCTION rate_read_only() RETURNS TRIGGER LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'table % is read-only', TG_TABLE_NAME USING ERRCODE = '25006';
END;
$$;
CREATE TRIGGER read_only_guard BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON rate FOR EACH STATEMENT EXECUTE PROCEDURE rate_read_only();
`,
    },
    {
      oracle: "CREATE TABLE rate (id NUMBER) READ ONLY;",
      gaussdb: "CREATE TABLE rate (id NUMBER) /* gaussdb-lint read_only_table: READ ONLY */;",
      parameters: { read_only_table: "comment" },
    },
  ],
  visit: {
    PhysicalOption(option, context) {
      const { name } = option.parts;
      if (name !== "READ ONLY" && name !== "READ WRITE") return;
      const statement = tableStatementOf(option);
      if (!statement || isInsideAnotherClause(option)) return;
      const subject = option.parent === statement ? "Table" : "A partition of table";
      context.report({
        at: option,
        problem: `${subject} ${statement.parts.name.text} is made ${name}, which GaussDB has no clause for.`,
        ...(name === "READ WRITE" && context.converts ? { level: "note", consequence: "It can be written to." } : {}),
        convert: () => convert(option, statement, context),
      });
    },
  },
});

function convert(option: Node<"PhysicalOption">, statement: TableStatement, context: RuleContext): Conversion {
  const comment = commentOutParts(context, [option]);
  if (context.value === "comment") return comment;
  const table = statement.parts.name;
  const isOfWholeTable = option.parent === statement;
  const follow = (sql: string): Conversion => [...comment, ...statementAfterComment(option, comment, sql)];
  if (option.parts.name === "READ WRITE") {
    return isOfWholeTable && statement.kind === "AlterTable" ? follow(dropTrigger(table, TRIGGER)) : comment;
  }
  if (!isOfWholeTable) return refuse("a trigger cannot guard one partition");
  if (isTemporary(context, statement)) return refuse("a temporary table can have no trigger");
  if (statement.descendants("PhysicalOption").some(({ parts }) => parts.name === "READ WRITE")) {
    return refuse("a trigger would also guard the partitions that are READ WRITE");
  }
  const plan = {
    table,
    name: TRIGGER,
    functionName: unusedName(context.catalog, [baseName(table)], "read_only"),
    events: "INSERT OR UPDATE OR DELETE OR TRUNCATE",
    level: "STATEMENT",
    body: ["RAISE EXCEPTION 'table % is read-only', TG_TABLE_NAME USING ERRCODE = '25006';"],
  } as const;
  return follow(triggerStatements(plan, mayFindTable(statement)));
}

/** A statement that has become a comment needs no terminator. */
function statementAfterComment(option: Node, comment: readonly Edit[], sql: string): Edit[] {
  const isAllComment = comment.some(({ start }) => start === option.tree.body?.start);
  return addStatementAfter(option, sql).filter(({ text }) => !isAllComment || text !== ";");
}
