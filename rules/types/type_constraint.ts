import { commentOut, converts, defineRule, rejected, removeNode } from "../../src/rule/index.js";
import { TYPE_CONSTRAINTS } from "../../src/target/capabilities/types.js";
import { describeHolder } from "./lib/holders.js";

export default defineRule({
  id: "type_constraint",
  origin: "gaussdb",
  title: "RANGE and CHARACTER SET after a type",
  description: `PL/SQL can narrow an integer with RANGE, and let a parameter take either character set with CHARACTER SET
    ANY_CS or %CHARSET. GaussDB has neither clause.

    A database there has one character set, so that clause is removed without loss. A RANGE becomes a comment, with a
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
