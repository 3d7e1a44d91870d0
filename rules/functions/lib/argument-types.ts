import { isNumeric, typeOf } from "../../../src/catalog/expression-types.js";
import { decodeResults } from "../../../src/catalog/expression-types/results.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { type Call, calledName, isNull, stringIn } from "./calls.js";
import { reportRejected } from "./outcome.js";
import { likeFirst } from "./scalar-rewrites.js";
import { sql } from "./template.js";

export function checkZonedDate(call: Call, context: RuleContext): void {
  const [moment] = call.parts.arguments;
  if (!moment || !typeOf(moment, context.catalog)?.name?.endsWith("TIME ZONE")) return;
  const problem = `GaussDB's ${calledName(call)} takes no time with a zone.`;
  reportRejected(context, moment, { at: moment, problem }, sql`CAST(DATE_TRUNC('second', ${moment}) AS DATE)`);
}

export function checkDefault(call: Call, context: RuleContext): void {
  const [value, , fallback] = call.parts.arguments;
  if (!value || !fallback || !call.parts.over || isNull(fallback) || stringIn(fallback) !== undefined) return;
  const [wanted, found] = [typeOf(value, context.catalog), typeOf(fallback, context.catalog)];
  const isLiteral =
    fallback.kind === "Literal" || (fallback.kind === "Unary" && fallback.parts.operand.kind === "Literal");
  if (!isNumeric(found) || !(isLiteral || (wanted?.family === "number" && found?.family === "integer"))) return;
  // A string takes the type of the first argument, whatever that is.
  const outcome = isLiteral
    ? [`'${fallback.tokens.map(({ text }) => text).join("")}'`]
    : sql`CAST(${fallback} AS NUMERIC)`;
  reportRejected(
    context,
    fallback,
    { at: fallback, problem: `The default of ${calledName(call)} must have exactly the type of its value.` },
    outcome,
  );
}

export function checkDecode(call: Call, context: RuleContext): void {
  const [first, ...others] = decodeResults(call.parts.arguments).filter((result) => !isNull(result));
  if (!first) return;
  for (const result of others) {
    const converted = likeFirst(first, result, context);
    if (converted)
      reportRejected(
        context,
        result,
        { at: result, problem: "This result of DECODE has another type than the first." },
        converted,
      );
  }
}
