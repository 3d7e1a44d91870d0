import { findFinalTable, findTable } from "../../src/catalog/tables.js";
import { defineRule, leaves } from "../../src/rule/index.js";
import { words } from "../../src/syntax/grammar/words.js";
import type { Node } from "../../src/syntax/tree.js";
import { columnKey, keyLabel, keywordsOfKey, onUniqueKeys } from "../common/unique-keys.js";

const NULL_FOR_NULL = words("LOWER LTRIM NLS_LOWER NLS_UPPER ROUND RTRIM SUBSTR TRIM TRUNC UPPER");

export default defineRule({
  id: "unique_null_keys",
  origin: "gaussdb",
  title: "NULL in a unique key of several columns",
  description: `Oracle takes two rows (1, NULL) for duplicates, and lets only keys that are NULL throughout repeat. GaussDB
    lets any key with a NULL in it repeat. The rule needs the table's definition, to see which columns may be NULL.`,
  advice: "Make the columns NOT NULL, or add a partial unique index on the other columns WHERE the column IS NULL.",
  default: "ignore",
  values: { ignore: leaves("warning", "GaussDB accepts duplicates that have a NULL there, which Oracle refuses.") },
  examples: [{ oracle: "CREATE TABLE seat (hall NUMBER NOT NULL, place NUMBER, UNIQUE (hall, place));" }],
  visit: onUniqueKeys((key, context) => {
    const index = key.node.kind === "CreateIndex" ? key.node : undefined;
    if (key.isPrimary || (index?.parts.keys ?? key.columns).length < 2) return;
    const columns = [
      ...key.columns,
      ...(index?.parts.keys ?? []).flatMap(({ parts }) => columnInside(parts.expression)),
    ];
    // Exports make columns NOT NULL after they make the indexes.
    const table = (key.node.ancestor("CreateTable") ? findTable : findFinalTable)(context.catalog, key.table);
    if (!table || table.node.parts.query) return;
    const nullable = table.columns.filter(({ name, isNullable }) => isNullable && columns.includes(columnKey(name)));
    if (nullable.length === 0) return;
    context.report({
      at: keywordsOfKey(key),
      problem: `${keyLabel(key)} has several columns, of which ${nullable.map(({ name }) => name).join(", ")} may be NULL.`,
    });
  }),
});

/** The column whose NULL makes a key such as `UPPER(name)` NULL. */
function columnInside(key: Node): string[] {
  if (key.kind === "Name") return [columnKey(key)];
  if (key.kind === "Trim") return columnInside(key.parts.source);
  const [first] = key.kind === "Call" && NULL_FOR_NULL.has(key.firstToken.value) ? key.parts.arguments : [];
  return first ? columnInside(first) : [];
}
