import { findFinalTable, findTable } from "../../src/catalog/tables.js";
import { defineRule, leaves } from "../../src/rule/index.js";
import { columnKey, keyLabel, keywordsOfKey, onUniqueKeys } from "../shared/unique-keys.js";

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
    if (key.isPrimary || key.columns.length + Number(key.hasExpression) < 2) return;
    // Exports make columns NOT NULL after they make the indexes.
    const table = (key.node.ancestor("CreateTable") ? findTable : findFinalTable)(context.catalog, key.table);
    if (!table || table.node.parts.query) return;
    const nullable = table.columns.filter(
      ({ name, isNullable }) => isNullable && key.columns.includes(columnKey(name)),
    );
    if (nullable.length === 0) return;
    context.report({
      at: keywordsOfKey(key),
      problem: `${keyLabel(key)} has several columns, of which ${nullable.map(({ name }) => name).join(", ")} may be NULL.`,
    });
  }),
});
