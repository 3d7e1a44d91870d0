import { defineRule, isMarked, leaves, markOf, refuse, type RuleContext } from "../../src/rule/index.js";
import { type Call, calledName, isInGroupedQuery, isNull, isSameText, onCalls } from "./lib/calls.js";
import { nullableParts } from "./lib/nullability.js";
import { reportDifference, rewrites } from "./lib/outcome.js";
import { isRepeatable } from "./lib/purity.js";
import { compound, joined, operand, sql } from "./lib/template.js";

export default defineRule({
  id: "greatest_least_null",
  origin: "gaussdb",
  title: "GREATEST and LEAST with NULL",
  description: `Oracle's GREATEST and LEAST are NULL when any argument is. GaussDB's skip NULL arguments, unless its
    compatibility settings are on. The call is put in a CASE that tests the values that can be NULL. Literals, NOT NULL
    columns and NVL with a fallback need no test.`,
  advice: "Test the arguments for NULL first, or give each a fallback with NVL.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The target gives a value where Oracle gives NULL."),
    convert: rewrites("tests the arguments for NULL first"),
  },
  examples: [
    {
      oracle: "SELECT GREATEST(n, 0) FROM t;",
      gaussdb: "SELECT CASE WHEN n IS NOT NULL THEN GREATEST /* gaussdb-lint greatest_least_null */(n, 0) END FROM t;",
    },
  ],
  calls: onCalls("GREATEST LEAST", check),
});

function check(call: Call, context: RuleContext): void {
  const { callee, arguments: values } = call.parts;
  if (values.length < 2 || isMarked(context, callee.lastToken) || call.parent?.kind === "Subscript") return;
  const nullable = isInGroupedQuery(call)
    ? values.filter((value) => nullableParts(value, context.catalog).length > 0)
    : nullableParts(call, context.catalog);
  if (nullable.length === 0) return;

  const report = {
    at: callee,
    problem: `${calledName(call)} is NULL in Oracle when an argument is, and skips that argument on GaussDB.`,
  };
  if (!isRepeatable(call, context.catalog)) {
    return reportDifference(context, call, report, refuse("that would evaluate an argument twice"));
  }
  const tested = nullable.filter((part, index) => nullable.findIndex((other) => isSameText(other, part)) === index);
  const tests = tested.some(isNull)
    ? sql`1 = 0`
    : joined(
        tested.map((part) => sql`${operand(part)} IS NOT NULL`),
        " AND ",
      );
  const guarded = sql`CASE WHEN ${tests} THEN ${callee} ${markOf(context)}(${joined(values, ", ")}) END`;
  reportDifference(context, call, report, compound(call, guarded));
}
