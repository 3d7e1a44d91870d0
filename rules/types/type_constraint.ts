import { commentOut, commentOutTokens, converts, defineRule, rejected, removeNode } from "../../src/rule/index.js";
import { TYPE_CONSTRAINTS } from "../../src/target/capabilities/types.js";
import { describeHolder } from "./lib/holders.js";

export default defineRule({
  id: "type_constraint",
  origin: "gaussdb",
  title: "RANGE, CHARACTER SET and JSON modifiers after a type",
  description: `PL/SQL can narrow an integer with RANGE, and let a parameter take either character set with CHARACTER SET
    ANY_CS or %CHARSET. Oracle 23ai can narrow JSON, as in \`JSON (OBJECT)\`. GaussDB has none of these.

    A database there has one character set, so that clause is removed without loss. The others become comments, with a
    warning.`,
  advice: "Remove the clause. Test a range in code.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "removes the clause", "All text on GaussDB is in one character set."),
  },
  silentWith: [TYPE_CONSTRAINTS],
  examples: [
    {
      oracle:
        "CREATE FUNCTION shout(words VARCHAR2 CHARACTER SET ANY_CS) RETURN VARCHAR2 IS\nBEGIN\n  RETURN UPPER(words);\nEND;\n/",
      gaussdb: "CREATE FUNCTION shout(words VARCHAR2) RETURN VARCHAR2 IS\nBEGIN\n  RETURN UPPER(words);\nEND;\n/",
    },
  ],
  types: {
    JSON(type, context) {
      const bracket = type.parts.sizes[0]?.tokenBefore;
      if (!bracket) return;
      context.report({
        at: type,
        problem: `${describeHolder(type)} has a modifier after JSON, which GaussDB does not take.`,
        ...(context.converts ? { level: "warning", consequence: "Any JSON value is taken." } : {}),
        convert: () => [commentOutTokens(context, bracket, type.lastToken)],
      });
    },
  },
  visit: {
    CharacterSet(clause, context) {
      context.report({
        at: clause,
        problem: `${describeHolder(clause.parent ?? clause)} has a CHARACTER SET clause, which GaussDB does not take.`,
        convert: () => [removeNode(clause)],
      });
    },
    RangeConstraint(range, context) {
      context.report({
        at: range,
        problem: `${describeHolder(range)} has a RANGE, which GaussDB does not take.`,
        ...(context.converts ? { level: "warning", consequence: "Values outside it are no longer refused." } : {}),
        convert: () => [commentOut(context, range)],
      });
    },
  },
});
