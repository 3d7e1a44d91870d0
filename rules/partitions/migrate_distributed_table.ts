import { commentOut, converts, defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { UNDISTRIBUTED_TABLES } from "../../src/target/capabilities/partitions.js";

export default defineRule({
  id: "migrate_distributed_table",
  origin: "ugo",
  title: "Leaving tables and indexes out",
  description: `For a team that designs the distribution of its tables itself, \`false\` turns every CREATE TABLE and CREATE
    INDEX into a comment. UGO's table says little about this parameter, so that is our reading of it.`,
  advice: "Create the tables and indexes on the target before the converted files run.",
  default: "true",
  values: {
    true: leaves("silent", "Tables and indexes are converted like everything else."),
    false: converts("warning", "comments the statement out", "It must be created on the target by other means."),
  },
  optInOnly: true,
  silentWith: [UNDISTRIBUTED_TABLES],
  examples: [
    {
      oracle: "CREATE TABLE memo (id NUMBER);",
      gaussdb: "/* gaussdb-lint migrate_distributed_table: CREATE TABLE memo (id NUMBER); */",
      parameters: { migrate_distributed_table: "false" },
    },
  ],
  visit: { CreateTable: leaveOut, CreateIndex: leaveOut },
});

function leaveOut(creation: Node<"CreateTable" | "CreateIndex">, context: RuleContext): void {
  if (creation.parent?.kind === "UsingIndex") return;
  const { name } = creation.parts;
  context.report({
    at: name,
    problem: `${creation.kind === "CreateTable" ? "Table" : "Index"} ${name.text} is left out of the migration.`,
    convert: () => [commentOut(context, creation)],
  });
}
