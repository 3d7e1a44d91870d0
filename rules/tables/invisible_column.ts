import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { INVISIBLE_COLUMNS } from "../../src/target/capabilities/tables.js";
import { commentOutParts } from "../common/parts.js";
import { columnLabel } from "../common/subjects.js";

export default defineRule({
  id: "invisible_column",
  origin: "gaussdb",
  title: "Invisible columns",
  description: `Oracle leaves an INVISIBLE column out of \`SELECT *\`, of \`%ROWTYPE\` and of an INSERT with no column
    list. In GaussDB every column is visible.`,
  advice: "Make the column visible, and list the columns in the statements that must not see it.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the word out", "SELECT * and an INSERT with no column list now include it."),
  },
  silentWith: [INVISIBLE_COLUMNS],
  examples: [
    {
      oracle: "CREATE TABLE account (id NUMBER, score NUMBER INVISIBLE);",
      gaussdb: "CREATE TABLE account (id NUMBER, score NUMBER /* gaussdb-lint invisible_column: INVISIBLE */);",
      parameters: { invisible_column: "comment" },
    },
  ],
  visit: {
    PhysicalOption(option, context) {
      const { name } = option.parts;
      const column = option.parent;
      if ((name !== "INVISIBLE" && name !== "VISIBLE") || column?.kind !== "ColumnDefinition") return;
      context.report({
        at: option,
        problem: `Column ${columnLabel(column.parts.name)} is ${name}, which GaussDB has no word for.`,
        ...(name === "VISIBLE" && context.converts ? { level: "note", consequence: "It is visible anyway." } : {}),
        convert: () => commentOutParts(context, [option]),
      });
    },
  },
});
