import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { COMPILE_STATEMENT } from "../../src/target/capabilities/packages.js";

const HOUSEKEEPING = ["COMPILE", "EDITIONABLE", "NONEDITIONABLE"];

export default defineRule({
  id: "package_compile",
  origin: "gaussdb",
  title: "ALTER PACKAGE and ALTER TYPE … COMPILE",
  description: `GaussDB compiles a package in each session that uses it, and has no editions, so these statements have
    nothing to do. It takes ALTER PACKAGE … COMPILE only with \`plpgsql_dependency\` in \`behavior_compat_options\`.`,
  advice: "Leave the statement out.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("note", "comments the statement out", "It is commented out, since the target has no use for it."),
  },
  silentWith: [COMPILE_STATEMENT],
  examples: [
    {
      oracle: "ALTER PACKAGE pay COMPILE BODY;",
      gaussdb: "/* gaussdb-lint package_compile: ALTER PACKAGE pay COMPILE BODY; */",
    },
  ],
  visit: {
    AlterObject(alter, context) {
      const { objectType, name, actions } = alter.parts;
      const [first] = actions;
      if (objectType !== "PACKAGE" && objectType !== "TYPE") return;
      if (!first || !actions.every(({ parts }) => HOUSEKEEPING.includes(parts.action))) return;
      context.report({
        at: first.firstToken,
        problem: `The target has no ${first.parts.action} for the ${objectType.toLowerCase()} ${name.text}.`,
        convert: () => [commentOut(context, alter)],
      });
    },
  },
});
