import type { TableFacts } from "../../src/catalog/tables.js";
import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { ROWS_STAY_IN_PARTITION } from "../../src/target/capabilities/partitions.js";
import { columnKey } from "../common/unique-keys.js";
import { partitioningOnTarget } from "./lib/on-target.js";
import { onAssignments } from "./lib/updates.js";

export default defineRule({
  id: "row_movement",
  origin: "gaussdb",
  title: "Updates of a partition key",
  description: `Unless a table says ENABLE ROW MOVEMENT, Oracle refuses an update that takes a row to another partition.
    Centralized GaussDB moves the row unless the table says DISABLE ROW MOVEMENT.`,
  advice: "Add DISABLE ROW MOVEMENT to the table if the application relies on the error.",
  default: "ignore",
  values: { ignore: leaves("note", "GaussDB moves a row to another partition, where Oracle raises an error.") },
  silentWith: [ROWS_STAY_IN_PARTITION],
  examples: [
    {
      oracle: "CREATE TABLE job (state NUMBER) PARTITION BY HASH (state) PARTITIONS 2;\nUPDATE job SET state = 2;",
      parameters: { deployment_type: "centralized" },
    },
  ],
  visit: onAssignments(({ table, columns }, context) => {
    const key = partitioningOnTarget(table, context)?.columns;
    const column = key && columns.find((name) => key.includes(columnKey(name)));
    if (!column || setsRowMovement(table, context)) return;
    context.report({
      at: column,
      problem: `Column ${column.text} is updated, and is the partition key of table ${table.node.parts.name.text}.`,
    });
  }),
});

function setsRowMovement({ name, node }: TableFacts, { catalog }: RuleContext): boolean {
  const statements = [node, ...catalog.definitionsInFile(name, "AlterTable").map(({ body }) => body)];
  return statements.some((statement) =>
    statement.descendants("PhysicalOption").some(({ parts }) => parts.name.endsWith("ROW MOVEMENT")),
  );
}
