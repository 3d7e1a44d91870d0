import {
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertAfter,
  insertBefore,
  refuse,
  rejected,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { UNDISTRIBUTED_TABLES } from "../../src/target/capabilities/partitions.js";
import { columnKey, keysOfTable } from "../common/unique-keys.js";
import { isHashable, staysFloat } from "./lib/key-types.js";

type Table = Node<"CreateTable">;
type Column = Node<"ColumnDefinition">;

export default defineRule({
  id: "deployment_type",
  origin: "ugo",
  parameter: "distribution_key_type",
  title: "Tables with no usable distribution key",
  description: `Distributed GaussDB hashes a table on its primary key, else on a unique constraint, else on the first column
    that can be hashed. Floating-point types, RAW, BLOB, BOOLEAN, JSON and XMLTYPE cannot. The parameter \`deployment_type\`
    chooses the target, and \`distribution_key_type\` what is done about such a table.`,
  advice:
    "Give the table a key of a numeric, character or date type, or a DISTRIBUTE BY clause. " +
    "distribution_key_type=replicate keeps a copy on every node.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("warning", "makes the floating-point column a NUMBER", "NUMBER is slower, and has no infinity."),
    replicate: converts("warning", "adds DISTRIBUTE BY REPLICATION", "Every node holds and writes all the rows."),
  },
  silentWith: [UNDISTRIBUTED_TABLES],
  examples: [
    { oracle: "CREATE TABLE reading (volts BINARY_DOUBLE);", gaussdb: "CREATE TABLE reading (volts NUMBER);" },
    {
      oracle: "CREATE TABLE token (id RAW(16) PRIMARY KEY);",
      gaussdb: "CREATE TABLE token (id RAW(16) PRIMARY KEY) DISTRIBUTE BY REPLICATION;",
      parameters: { distribution_key_type: "replicate" },
    },
  ],
  visit: {
    CreateTable(table, context) {
      // A value set by name applies on every target, but one with a single node rejects DISTRIBUTE BY.
      if (context.value === "replicate" && context.target.has(UNDISTRIBUTED_TABLES)) return;
      const columns = unhashableKeyOf(table, context);
      const [first] = columns;
      if (!first?.parts.type) return;
      const { name, type } = first.parts;
      context.report({
        at: type,
        problem: `Table ${table.parts.name.text} has no usable distribution key: ${name.text} is ${type.text}, which cannot be hashed.`,
        convert: () => (context.value === "replicate" ? replicate(table) : retype(columns, context)),
      });
    },
  },
});

/** The columns that stand in the way of a distribution key. */
export function unhashableKeyOf(table: Table, context: RuleContext): Column[] {
  const { columns, distribution, query } = table.parts;
  if (distribution || query || columns.every((column) => isHashable(column, context))) return [];
  const [key] = keysOfTable(table);
  if (key)
    return columns.filter(
      (column) => key.columns.includes(columnKey(column.parts.name)) && !isHashable(column, context),
    );
  if (columns.some((column) => isHashable(column, context))) return [];
  const float = columns.find((column) => staysFloat(column, context));
  return float ? [float] : columns.slice(0, 1);
}

function retype(columns: readonly Column[], context: RuleContext): Conversion {
  if (!columns.every((column) => staysFloat(column, context)))
    return refuse("no type that can be hashed holds the same values");
  return columns.flatMap(({ parts: { type } }) =>
    type ? [replaceNode(type, inCaseOf(type.firstToken, "NUMBER"))] : [],
  );
}

function replicate(table: Table): Conversion {
  const clause = inCaseOf(table.firstToken, "DISTRIBUTE BY REPLICATION");
  const { partitioning } = table.parts;
  return [partitioning ? insertBefore(partitioning, `${clause} `) : insertAfter(table, ` ${clause}`)];
}
