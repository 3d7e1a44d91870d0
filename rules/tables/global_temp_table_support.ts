import { converts, defineRule, inCaseOf, leaves, replace } from "../../src/rule/index.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import { GLOBAL_TEMPORARY_TABLES } from "../../src/target/capabilities/tables.js";

export default defineRule({
  id: "global_temp_table_support",
  origin: "ugo",
  title: "Global temporary tables",
  description: `In Oracle the definition of a global temporary table is permanent, and only its rows belong to a
    session. Distributed GaussDB takes the statement but makes a local temporary table, which no other session sees and
    which is gone when the connection that ran the script ends.`,
  advice: "Create a local temporary table at the start of each session, or use a table with a column for the session.",
  default: "ignore",
  values: {
    ignore: leaves("error", "The table is gone when the connection that made it ends."),
    local: converts("warning", "writes LOCAL TEMPORARY", "Each session has to create the table before it uses it."),
  },
  silentWith: [GLOBAL_TEMPORARY_TABLES],
  examples: [
    {
      oracle: "CREATE GLOBAL TEMPORARY TABLE basket (id NUMBER) ON COMMIT PRESERVE ROWS;",
      gaussdb: "CREATE LOCAL TEMPORARY TABLE basket (id NUMBER) ON COMMIT PRESERVE ROWS;",
      parameters: { global_temp_table_support: "local" },
    },
  ],
  visit: {
    CreateTable({ parts: { head, name } }, context) {
      const global = modifierOf(head, "GLOBAL");
      if (!global) return;
      context.report({
        at: global,
        problem: `Table ${name.text} is a global temporary table, and the target has only local ones.`,
        convert: () => [replace(global, inCaseOf(global, "LOCAL"))],
      });
    },
  },
});
