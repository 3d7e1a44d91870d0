import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "database_refusal",
  origin: "tool",
  title: "A statement that the database refused",
  description: `\`gaussdb-lint verify\` loaded the converted file into a database, which answered this statement with an
    error. The finding has the database's message and SQLSTATE. No suppression, level override or baseline hides it.`,
  advice: "Rewrite the statement, or add what it needs to the files or to the database.",
  default: "report",
  values: { report: leaves("error", "The converted file does not load.") },
  examples: [],
});
