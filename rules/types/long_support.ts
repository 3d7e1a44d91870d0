import { converts, defineRule, inCaseOf, rejected, replaceNode } from "../../src/rule/index.js";
import { LONG_TYPE } from "../../src/target/capabilities/types.js";

export default defineRule({
  id: "long_support",
  origin: "ugo",
  title: "The LONG type",
  description: `GaussDB has no LONG type. TEXT takes its place in columns, variables, parameters, return types,
    attributes and casts.`,
  advice: "Use TEXT or CLOB.",
  default: "text",
  values: {
    ignore: rejected(),
    text: converts("warning", "writes TEXT", "TEXT holds 1 GB, where LONG holds 2 GB."),
  },
  silentWith: [LONG_TYPE],
  examples: [
    {
      oracle: "CREATE TABLE memo (id NUMBER, body LONG);",
      gaussdb: "CREATE TABLE memo (id NUMBER, body TEXT);",
    },
  ],
  types: {
    LONG(type, context) {
      context.report({
        at: type,
        problem: "This is LONG, which GaussDB does not have.",
        convert: () => [replaceNode(type, inCaseOf(type.firstToken, "TEXT"))],
      });
    },
  },
});
