import { converts, defineRule, inCaseOf, rejected, replaceNode } from "../../src/rule/index.js";

const TAKEN = ["CASCADE CONSTRAINTS", "CASCADE", "RESTRICT", "PURGE"];

export default defineRule({
  id: "drop_table_options",
  origin: "gaussdb",
  title: "The options of DROP TABLE",
  description: `Oracle also takes CASCADE CONSTRAINTS without its last letter, and GaussDB does not. Of the other options it has
    only PURGE.

    On GaussDB the option also drops the views on the table, which Oracle only marks as invalid.`,
  advice: "Write CASCADE CONSTRAINTS.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes CASCADE CONSTRAINTS", "The foreign keys to the table go with it."),
  },
  examples: [
    {
      oracle: "CREATE TABLE draft (id NUMBER);\nDROP TABLE draft CASCADE CONSTRAINT PURGE;",
      gaussdb: "CREATE TABLE draft (id NUMBER);\nDROP TABLE draft CASCADE CONSTRAINTS PURGE;",
    },
  ],
  visit: {
    Drop({ parts: { objectType, name, options } }, context) {
      if (objectType !== "TABLE") return;
      for (const option of options.filter(({ parts }) => !TAKEN.includes(parts.name))) {
        const isSingular = option.parts.name === "CASCADE CONSTRAINT";
        context.report({
          at: option,
          problem: `Table ${name?.text} is dropped with ${option.parts.name}, which GaussDB does not take.`,
          convert: () => (isSingular ? [replaceNode(option, inCaseOf(option.firstToken, "CASCADE CONSTRAINTS"))] : []),
        });
      }
    },
  },
});
