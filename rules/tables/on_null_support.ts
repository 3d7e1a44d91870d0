import { type ColumnFacts, isSameName } from "../../src/catalog/tables.js";
import {
  addStatementAfter,
  addStatementBefore,
  commentOut,
  type Conversion,
  converts,
  defineRule,
  insertAfter,
  isMarked,
  markAfter,
  refuse,
  rejected,
  removeNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { generatedName } from "../../src/rule/generated-names.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { DEFAULT_ON_NULL } from "../../src/target/capabilities/tables.js";
import { columnLabel, tableStatementOf } from "../common/subjects.js";
import { impliedNotNull, isModified, knownColumn } from "./lib/columns.js";
import { dropTrigger, isTemporary, mayFindTable, nameForColumn, triggerStatements } from "./lib/generated.js";

export default defineRule({
  id: "on_null_support",
  origin: "ugo",
  title: "DEFAULT ON NULL",
  description: `Oracle uses such a default also when an INSERT gives NULL, and makes the column NOT NULL. GaussDB has
    no such clause. Both conversions keep the default and the NOT NULL.

    The trigger's name starts with \`a0_\`, because GaussDB fires triggers in the order of their names and Oracle fills
    the column in before any trigger. It is dropped with its column, and when the column gets another default. The
    column then stays NOT NULL. A temporary table can have no trigger. For an identity's ON NULL, see \`generated_identity_support\`.`,
  advice: "Write a plain DEFAULT and NOT NULL, and leave the column out of an INSERT that has no value for it.",
  default: "trigger",
  values: {
    ignore: rejected(),
    trigger: converts("note", "adds a trigger that replaces NULL", "A NULL still becomes the default."),
    comment: converts("warning", "comments ON NULL out", "An INSERT that gives NULL now fails."),
  },
  silentWith: [DEFAULT_ON_NULL],
  examples: [
    {
      oracle: "CREATE TABLE stock (id NUMBER, qty NUMBER DEFAULT ON NULL 0);",
      gaussdb: `CREATE TABLE stock (id NUMBER, qty NUMBER DEFAULT 0 NOT NULL);
CREATE OR REPLACE FUNCTION stock_qty_on_null() RETURNS TRIGGER LANGUAGE plpgsql AS $$
BEGIN
  IF NEW.qty IS NULL THEN
    NEW.qty := 0;
  END IF;
  RETURN NEW;
END;
$$;
CREATE TRIGGER a0_qty_on_null BEFORE INSERT ON stock FOR EACH ROW EXECUTE PROCEDURE stock_qty_on_null();
`,
    },
    {
      oracle: "CREATE TABLE stock (id NUMBER, qty NUMBER DEFAULT ON NULL 0);",
      gaussdb:
        "CREATE TABLE stock (id NUMBER, qty NUMBER DEFAULT /* gaussdb-lint on_null_support: ON NULL */ 0 NOT NULL);",
      parameters: { on_null_support: "comment" },
    },
  ],
  visit: {
    ColumnDefinition(column, context) {
      const { name, default: given, constraints } = column.parts;
      const onNull = given?.parts.onNull;
      if (given && onNull) {
        return context.report({
          at: onNull,
          problem: `Column ${columnLabel(name)} has DEFAULT ON NULL, which GaussDB does not have.`,
          convert: () => convert(column, given, onNull, context),
        });
      }
      if (isModified(column) && (given ?? constraints.some(({ parts }) => parts.type === "NULL")))
        retire(name, context);
    },
    AlterColumn({ parts: { name, change } }, context) {
      if (change !== "TYPE" && change !== "SET NOT NULL") retire(name, context);
    },
    DropColumns: ({ parts }, context) => parts.columns.forEach((name) => retire(name, context)),
    RenameColumn({ parts: { from, to } }, context) {
      const column = triggerColumn(from, context);
      if (!column) return;
      retire(from, context, () => triggerFor(to, column, context));
    },
  },
});

function convert(
  column: Node<"ColumnDefinition">,
  given: Node<"ColumnDefault">,
  onNull: Node<"OnNull">,
  context: RuleContext,
): Conversion {
  const { name } = column.parts;
  const notNull = insertAfter(given, impliedNotNull(column, given));
  if (context.value === "comment") return [commentOut(context, onNull), notNull];
  const statement = tableStatementOf(column);
  if (!statement || isTemporary(context, statement)) return refuse("a temporary table can have no trigger");
  const trigger = triggerFor(name, { default: given.parts.value }, context);
  const mark = isModified(column) ? [markAfter(context, name.lastToken)] : [];
  return [removeNode(onNull), notNull, ...mark, ...addStatementAfter(column, trigger)];
}

function triggerFor(
  name: Node<"Name">,
  { default: value }: Pick<ColumnFacts, "default">,
  context: RuleContext,
): string {
  const statement = tableStatementOf(name);
  if (!statement || !value) return "";
  const table = statement.parts.name;
  const coversUpdate = value.parent?.kind === "ColumnDefault" && value.parent.parts.onNull?.parts.coversUpdate;
  const field = `NEW.${name.text}`;
  const plan = {
    table,
    name: triggerName(name),
    functionName: nameForColumn(context, baseName(table), baseName(name), "on_null"),
    events: coversUpdate ? "INSERT OR UPDATE" : "INSERT",
    level: "ROW",
    body: [`IF ${field} IS NULL THEN`, `  ${field} := ${value.text};`, "END IF;", "RETURN NEW;"],
  } as const;
  return triggerStatements(plan, mayFindTable(statement));
}

function triggerName(column: Node<"Name">): string {
  return generatedName(["a0", baseName(column).toUpperCase()], "on_null");
}

/** The column, if an earlier conversion gave it a trigger that this statement has not yet dealt with. */
function triggerColumn(name: Node<"Name">, context: RuleContext): ColumnFacts | undefined {
  const column = context.value === "trigger" ? knownColumn(context, name) : undefined;
  if (!column?.isDefaultOnNull) return undefined;
  const mentions = tableStatementOf(name)?.descendants("Name") ?? [];
  const isDealtWith = mentions.some(
    (other) => isSameName(baseName(other), column.name) && isMarked(context, other.lastToken),
  );
  return isDealtWith ? undefined : column;
}

function retire(name: Node<"Name">, context: RuleContext, successor?: () => string): void {
  const table = tableStatementOf(name)?.parts.name;
  if (!table || !triggerColumn(name, context)) return;
  context.report({
    at: name,
    problem: `Column ${columnLabel(name)} has a trigger in place of its DEFAULT ON NULL.`,
    consequence: successor ? "The trigger is made again for the new name." : "The trigger is dropped first.",
    convert: () => [
      addStatementBefore(name, dropTrigger(table, triggerName(name))),
      markAfter(context, name.lastToken),
      ...(successor ? addStatementAfter(name, successor()) : []),
    ],
  });
}
