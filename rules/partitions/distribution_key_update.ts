import type { TableFacts } from "../../src/catalog/tables.js";
import { defineRule, leaves } from "../../src/rule/index.js";
import { DISTRIBUTION_KEY_UPDATES, UNDISTRIBUTED_TABLES } from "../../src/target/capabilities/partitions.js";
import { columnKey } from "../common/unique-keys.js";
import { distributionKeyOf, locateDistribution } from "./lib/distribution.js";
import { onAssignments } from "./lib/updates.js";

const ADVICE = "Distribute the table by a column that never changes, or delete the row and insert it again.";

export default defineRule({
  id: "distribution_key_update",
  origin: "gaussdb",
  title: "Updates of a distribution key",
  description: `Distributed GaussDB cannot change the columns that decide a row's node. A table without a key in its CREATE
    TABLE is distributed by its first column. From 8.1 a plain UPDATE can change them, if the table is created WITH
    (enable_update_distkey = on) and has no row trigger on UPDATE and no global secondary index.`,
  advice: ADVICE,
  default: "ignore",
  values: { ignore: leaves("error", "The statement fails when it runs.") },
  silentWith: [UNDISTRIBUTED_TABLES],
  consults: [DISTRIBUTION_KEY_UPDATES],
  examples: [{ oracle: "CREATE TABLE badge (code NUMBER PRIMARY KEY);\nUPDATE badge SET code = code + 1000;" }],
  visit: onAssignments(({ statement, table, columns }, context) => {
    const key = distributionKeyOf(table, context);
    const column = key && columns.find((name) => key.columns.includes(columnKey(name)));
    if (!column) return;
    const isPossible =
      context.target.has(DISTRIBUTION_KEY_UPDATES) && statement.kind === "Update" && !statement.parts.returning;
    if (isPossible && allowsKeyUpdates(table)) return;
    context.report({
      at: column,
      problem: `Column ${column.text} is updated, and is the distribution key of table ${table.node.parts.name.text}.`,
      advice: isPossible ? `${ADVICE} Or create the table WITH (enable_update_distkey = on).` : ADVICE,
      related: [locateDistribution(key, table)],
    });
  }),
});

function allowsKeyUpdates({ node }: TableFacts): boolean {
  const tokens = node.parts.options.flatMap((option) => option.tokens);
  const index = tokens.findIndex(({ value }) => value === "ENABLE_UPDATE_DISTKEY");
  return index >= 0 && /^'?(?:on|true)'?$/i.test(tokens[index + 2]?.text ?? "");
}
