import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { NCLOB_TYPE } from "../../src/target/capabilities/types.js";
import { replacedBy } from "./lib/type-handlers.js";

export default defineRule({
  id: "nclob_support",
  origin: "ugo",
  title: "The NCLOB type",
  description: `GaussDB has no NCLOB type. TEXT takes its place in columns, variables, parameters, return types,
    attributes and casts. TEXT is stored in the database's encoding, as there is no national character set.`,
  advice: "Use TEXT or CLOB.",
  default: "text",
  values: {
    ignore: rejected(),
    text: converts("warning", "writes TEXT", "TEXT holds 1 GB, where NCLOB holds 4 GB or more."),
  },
  silentWith: [NCLOB_TYPE],
  examples: [
    {
      oracle: "CREATE TABLE article (id NUMBER, body NCLOB);",
      gaussdb: "CREATE TABLE article (id NUMBER, body TEXT);",
    },
  ],
  types: { NCLOB: replacedBy("TEXT") },
});
