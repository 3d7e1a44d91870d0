import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { LONG_TYPE } from "../../src/target/capabilities/types.js";
import { holderOf } from "./lib/holders.js";
import { forTypes, missingType, retype } from "./lib/type-handlers.js";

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
  types: forTypes(["LONG", "LONG VARCHAR"], (type, context) => {
    // The key of a collection cannot be TEXT.
    const replacement = holderOf(type)?.kind === "IndexBy" ? "VARCHAR2" : "TEXT";
    context.report({ at: type, problem: missingType(type), convert: () => [retype(type, replacement)] });
  }),
});
