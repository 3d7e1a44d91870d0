import { converts, defineRule, markAfter, rejected, removeToken } from "../../src/rule/index.js";
import { LOCAL_TIME_ZONE_TYPE } from "../../src/target/capabilities/types.js";
import { missingType } from "./lib/type-handlers.js";

export default defineRule({
  id: "local_time_zone",
  origin: "gaussdb",
  title: "TIMESTAMP WITH LOCAL TIME ZONE",
  description: `GaussDB has this type under another name. Its TIMESTAMP WITH TIME ZONE stores an instant and shows it in
    the session's zone, as Oracle's LOCAL type does. A comment marks the result, so that \`stored_time_zone\` does not
    take it for Oracle's type of that name.`,
  advice: "Use TIMESTAMP WITH TIME ZONE.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "removes LOCAL", "GaussDB's TIMESTAMP WITH TIME ZONE behaves the same."),
  },
  silentWith: [LOCAL_TIME_ZONE_TYPE],
  examples: [
    {
      oracle: "CREATE TABLE visit (id NUMBER, seen_at TIMESTAMP WITH LOCAL TIME ZONE);",
      gaussdb: "CREATE TABLE visit (id NUMBER, seen_at TIMESTAMP WITH TIME ZONE /* gaussdb-lint local_time_zone */);",
    },
  ],
  types: {
    "TIMESTAMP WITH LOCAL TIME ZONE"(type, context) {
      const local = type.tokens.filter(({ value }) => value === "LOCAL");
      context.report({
        at: type,
        problem: missingType(type),
        convert: () => [...local.map(removeToken), markAfter(context, type.lastToken)],
      });
    },
  },
});
