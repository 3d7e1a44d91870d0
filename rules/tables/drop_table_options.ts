import { converts, defineRule, rejected, removeToken } from "../../src/rule/index.js";
import { CASCADE_CONSTRAINTS } from "../../src/target/capabilities/tables.js";

const TAKEN = ["CASCADE", "RESTRICT", "PURGE"];

export default defineRule({
  id: "drop_table_options",
  origin: "gaussdb",
  title: "The options of DROP TABLE",
  description: `GaussDB writes CASCADE for Oracle's CASCADE CONSTRAINTS, which openGauss also takes, though not in the
    singular. Either also drops the views on the table, which Oracle only marks as invalid. Of Oracle's other options
    GaussDB has only PURGE.`,
  advice: "Write CASCADE, and no other option but PURGE.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes CASCADE", "The foreign keys to the table go with it, and so do its views."),
  },
  consults: [CASCADE_CONSTRAINTS],
  examples: [
    {
      oracle: "CREATE TABLE draft (id NUMBER);\nDROP TABLE draft CASCADE CONSTRAINTS PURGE;",
      gaussdb: "CREATE TABLE draft (id NUMBER);\nDROP TABLE draft CASCADE PURGE;",
    },
  ],
  visit: {
    Drop({ parts: { objectType, name, options } }, context) {
      if (objectType !== "TABLE") return;
      for (const option of options) {
        const written = option.parts.name;
        if (TAKEN.includes(written) || (written === "CASCADE CONSTRAINTS" && !context.lacks(CASCADE_CONSTRAINTS)))
          continue;
        context.report({
          at: option,
          problem: `Table ${name?.text} is dropped with ${written}, which the target does not take.`,
          convert: () => (option.firstToken.value === "CASCADE" ? [removeToken(option.lastToken)] : []),
        });
      }
    },
  },
});
