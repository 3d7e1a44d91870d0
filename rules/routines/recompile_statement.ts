import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { words } from "../../src/syntax/grammar/words.js";
import { ALTER_FUNCTION_COMPILE } from "../../src/target/capabilities/routines.js";

const UNITS = words("FUNCTION PROCEDURE TRIGGER");
const ACTIONS = words("COMPILE EDITIONABLE NONEDITIONABLE");

export default defineRule({
  id: "recompile_statement",
  origin: "gaussdb",
  title: "Recompiling a routine or trigger",
  description: `GaussDB compiles a routine when a session first calls it, and has no editions. Only the plain
    ALTER FUNCTION … COMPILE of 8.1 is left as it is.`,
  advice: "Remove the statement.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("note", "comments the statement out", "The routine is compiled when it is called."),
  },
  consults: [ALTER_FUNCTION_COMPILE],
  examples: [
    {
      oracle: "ALTER PROCEDURE tidy COMPILE;",
      gaussdb: "/* gaussdb-lint recompile_statement: ALTER PROCEDURE tidy COMPILE; */",
    },
  ],
  visit: {
    AlterObject(statement, context) {
      const { objectType, name, actions } = statement.parts;
      const [action] = actions;
      if (!action || !UNITS.has(objectType) || !actions.every(({ parts }) => ACTIONS.has(parts.action))) return;
      const isPlain = objectType === "FUNCTION" && statement.lastToken.value === "COMPILE";
      if (isPlain && !context.lacks(ALTER_FUNCTION_COMPILE)) return;
      context.report({
        at: action,
        problem: `The target has no ALTER ${objectType} … ${action.parts.action} for ${name.text}.`,
        convert: () => [commentOut(context, statement)],
      });
    },
  },
});
