import { converts, defineRule, inCaseOf, rejected, replaceNode } from "../../src/rule/index.js";

export default defineRule({
  id: "drop_table_options",
  origin: "gaussdb",
  title: "CASCADE CONSTRAINT in DROP TABLE",
  description: `Oracle also takes CASCADE CONSTRAINTS without its last letter, and GaussDB does not.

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
      const option = options.find(({ parts }) => parts.name === "CASCADE CONSTRAINT");
      if (objectType !== "TABLE" || !option) return;
      context.report({
        at: option,
        problem: `Table ${name?.text} is dropped with CASCADE CONSTRAINT, which GaussDB spells with an S.`,
        convert: () => [replaceNode(option, inCaseOf(option.firstToken, "CASCADE CONSTRAINTS"))],
      });
    },
  },
});
