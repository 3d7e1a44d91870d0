import { type Row, rowOfTable, typeOf } from "../../src/catalog/expression-types.js";
import { resolveDeclaration } from "../../src/catalog/programs.js";
import {
  type Conversion,
  converts,
  defineRule,
  Refusal,
  refuse,
  rejected,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { INSERT_RECORD } from "../../src/target/capabilities/plsql.js";
import { spellName } from "../names/lib/spelling.js";
import { namesOfColumns } from "./lib/fields.js";
import { asOptional } from "./lib/optional.js";
import { rewrite } from "./lib/rewrite.js";

export default defineRule({
  id: "insert_record_variable_support",
  origin: "ugo",
  title: "A record in INSERT or UPDATE",
  description: `GaussDB has no \`INSERT … VALUES record\` and no \`UPDATE … SET ROW = record\`. openGauss has the first,
    but not with a cursor's record, in a MERGE or before RETURNING. The conversion lists the fields, so the project
    must define the record's type, and for SET ROW the table.`,
  advice: "List the record's fields, or add the file that creates the table to the project.",
  default: "expand",
  values: {
    ignore: rejected(),
    expand: converts("note", "lists the fields", "A column that is added later must be added here too."),
  },
  consults: [INSERT_RECORD],
  examples: [
    {
      oracle: `CREATE TABLE rate (code NUMBER(3), amount NUMBER);
DECLARE
  r rate%ROWTYPE;
BEGIN
  INSERT INTO rate VALUES r;
  UPDATE rate SET ROW = r WHERE code = 1;
END;
/`,
      gaussdb: `CREATE TABLE rate (code NUMBER(3), amount NUMBER);
DECLARE
  r rate%ROWTYPE;
BEGIN
  INSERT INTO rate VALUES (r.code, r.amount);
  UPDATE rate SET code = r.code, amount = r.amount WHERE code = 1;
END;
/`,
    },
  ],
  visit: { Values: checkValues, SetRow: checkSetRow },
});

function checkValues(values: Node<"Values">, context: RuleContext): void {
  const [record] = values.parts.rows;
  if (!record || !["Name", "Call", "Member"].includes(record.kind) || !values.ancestor("Block")) return;
  const isTaken =
    context.target.has(INSERT_RECORD) &&
    isPlainInsert(values) &&
    isDeclaredRecord(record, context) &&
    hasPlainFields(record, context);
  if (isTaken && !context.isForced) return;
  const convert = (): Conversion => {
    const fields = fieldsOf(record, context);
    if (fields instanceof Refusal) return fields;
    const space = record.tokenBefore?.end === record.start ? " " : "";
    return rewrite(record, [`${space}(${fields.join(", ")})`]);
  };
  context.report({
    at: record,
    problem: `The record ${record.text} is inserted as a whole.`,
    convert: isTaken ? () => asOptional(convert()) : convert,
  });
}

function isPlainInsert({ parent }: Node<"Values">): boolean {
  return (
    parent?.kind === "Insert" && !parent.parts.returning && !parent.parts.columns && !parent.parts.target.parts.alias
  );
}

function isDeclaredRecord(record: Node, { catalog }: RuleContext): boolean {
  const name = record.kind === "Call" ? record.parts.callee : record;
  const found = name.kind === "Name" ? resolveDeclaration(catalog, name) : undefined;
  const variable = found?.rest.length === 0 ? found.declaration : undefined;
  if (variable?.kind !== "VariableDeclaration" && variable?.kind !== "Parameter") return false;
  const { type } = variable.parts;
  return type?.kind !== "AnchoredType" || !resolveDeclaration(catalog, type.parts.anchor);
}

/** openGauss lists the fields itself, without quotes. */
function hasPlainFields(record: Node, context: RuleContext): boolean {
  const fields = typeOf(record, context.catalog)?.row?.columns ?? [];
  return fields.every(({ name }) => /^[^"]|^"[^A-Z\s]*"$/.test(spellName(context, name)));
}

function checkSetRow(setRow: Node<"SetRow">, context: RuleContext): void {
  const { record } = setRow.parts;
  const convert = (): Conversion => {
    const table = setRow.ancestor("Update", "Merge")?.parts.target.parts.source;
    const columns = spelled(table?.kind === "Name" ? rowOfTable(table, context.catalog) : undefined, table ?? setRow);
    const fields = fieldsOf(record, context);
    if (columns instanceof Refusal) return columns;
    if (fields instanceof Refusal) return fields;
    if (fields.length !== columns.length) return refuse("the record and the table differ in their number of columns");
    return rewrite(setRow, [columns.map((column, index) => `${column} = ${fields[index]}`).join(", ")]);
  };
  context.report({ at: setRow, problem: `A row is set to the record ${record.text} as a whole.`, convert });
}

function fieldsOf(record: Node, context: RuleContext): string[] | Refusal {
  const mayCall = (call: Node<"Call">): boolean => typeOf(call.parts.callee, context.catalog)?.family !== "collection";
  const calls = record.kind === "Call" ? [record, ...record.descendants("Call")] : record.descendants("Call");
  if (calls.some(mayCall)) return refuse("a function would be called once for each field");
  const fields = spelled(typeOf(record, context.catalog)?.row, record);
  return fields instanceof Refusal ? fields : fields.map((field) => `${record.text}.${field}`);
}

function spelled(row: Row | undefined, owner: Node): string[] | Refusal {
  return (
    (row && namesOfColumns(row, owner)) ?? refuse(`the project's files do not name all the columns of ${owner.text}`)
  );
}
