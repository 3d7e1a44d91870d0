import { typeOf } from "../../src/catalog/expression-types.js";
import { defineRule, isMarked, leaves, markOf, refuse, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { type Call, calledName, onCalls, stringIn } from "./lib/calls.js";
import { checkCounts, checkRoundedQuotients } from "./lib/fractions.js";
import { reportDifference, rewrites } from "./lib/outcome.js";
import { compound, sql } from "./lib/template.js";

const MONTH_STARTS = /^(MM|MON|MONTH|Q|S?Y+|S?YEAR)$/i;

export default defineRule({
  id: "function_result",
  origin: "gaussdb",
  title: "Built-in functions with another result",
  description: `These run on the target, and give another answer:

    - CURRENT_DATE has no time of day. It becomes SYSDATE, which on GaussDB is in the session's time zone.
    - SUBSTR, LPAD, RPAD and ADD_MONTHS round a fractional count, where Oracle truncates it. A quotient gets TRUNC.
    - A quotient of integers is a float, so ROUND(5 / 2) is 2 and FLOOR(29 / 100 * 100) is 28. The dividend
      becomes NUMERIC.
    - A timestamp that is cast to DATE is rounded to a second, where Oracle cuts the fraction off. It gets DATE_TRUNC.
    - STDDEV and VARIANCE of one row are NULL, not 0.
    - USER is in lower case. Compared with an upper-case name, it gets UPPER.
    - ADD_MONTHS does not take the last day of a short month to the last day of a longer one. This stays a warning.`,
  advice: "Rewrite the expression, and compare the results.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The target gives another result."),
    convert: rewrites("writes an expression that gives Oracle's result"),
  },
  examples: [
    {
      oracle: "SELECT CURRENT_DATE, SUBSTR(name, 1, LENGTH(name) / 2) FROM t;",
      gaussdb: "SELECT SYSDATE, SUBSTR(name, 1, TRUNC(LENGTH(name) / 2)) FROM t;",
    },
    { oracle: "SELECT ADD_MONTHS(d, 1) FROM t;" },
  ],
  calls: {
    ...onCalls("SUBSTR SUBSTRB LPAD RPAD", checkCounts),
    ...onCalls("STDDEV VARIANCE", checkSpread),
    ...onCalls("CEIL FLOOR ROUND TRUNC", checkRoundedQuotients),
    ADD_MONTHS(call, context) {
      checkCounts(call, context);
      checkMonthEnd(call, context);
    },
  },
  visit: {
    Cast: checkCastToDate,
    ValueKeyword(keyword, context) {
      const { value } = keyword.parts.token;
      if (value === "USER") checkUser(keyword, context);
      if (value !== "CURRENT_DATE") return;
      reportDifference(
        context,
        keyword,
        { at: keyword, problem: "CURRENT_DATE has no time of day on GaussDB." },
        sql`SYSDATE`,
      );
    },
  },
});

function checkCastToDate({ parts: { operand, type } }: Node<"Cast">, context: RuleContext): void {
  if (type.kind !== "DataType" || type.parts.name !== "DATE" || calledName(operand) === "DATE_TRUNC") return;
  if (typeOf(operand, context.catalog)?.family !== "timestamp") return;
  const problem = "A cast to DATE cuts off the fraction of a second in Oracle, and rounds it on GaussDB.";
  reportDifference(context, operand, { at: type, problem }, sql`DATE_TRUNC('second', ${operand})`);
}

function checkSpread(call: Call, context: RuleContext): void {
  const {
    callee,
    arguments: [value],
    quantifier,
    over,
    keep,
  } = call.parts;
  if (!value || keep || isMarked(context, callee.lastToken)) return;
  const rest = sql`(${quantifier ? `${quantifier.text} ` : ""}${value})${over ? sql` ${over}` : []}`;
  const guarded = sql`CASE WHEN COUNT${rest} = 1 THEN 0 ELSE ${callee} ${markOf(context)}${rest} END`;
  const problem = `${calledName(call)} of one row is 0 in Oracle, and NULL on GaussDB.`;
  const isWholeAggregate = call.parent?.kind === "Pivot" || call.parent?.kind === "AliasedValue";
  reportDifference(context, call, { at: callee, problem }, isWholeAggregate ? undefined : compound(call, guarded));
}

function checkUser(user: Node, context: RuleContext): void {
  const { parent } = user;
  const others =
    parent?.kind === "In"
      ? parent.parts.set.children
      : parent?.kind === "Binary" && ["=", "<>"].includes(parent.parts.operator)
        ? parent.children
        : [];
  if (!others.some((other) => /^[^a-z]*[A-Z][^a-z]*$/.test(stringIn(other) ?? ""))) return;
  reportDifference(
    context,
    user,
    { at: user, problem: "USER is in lower case on GaussDB, and is compared with an upper-case name." },
    sql`UPPER(${user})`,
  );
}

function checkMonthEnd(call: Call, context: RuleContext): void {
  const [start] = call.parts.arguments;
  const outer = call.parent?.kind === "Call" ? call.parent : undefined;
  if (!start || isEarlyInMonth(start) || calledName(outer) === "LAST_DAY" || (outer && isEarlyInMonth(outer))) return;
  const problem = "ADD_MONTHS takes 30 April to 31 May in Oracle, and to 30 May on GaussDB.";
  const advice = "Add end_month_calculate to the database's behavior_compat_options.";
  reportDifference(
    context,
    call,
    { at: call.parts.callee, problem, advice },
    refuse("a setting of the database is the simpler cure"),
  );
}

function isEarlyInMonth(date: Node): boolean {
  if (date.kind === "TypedLiteral") return /^'\d+-\d+-([01]?\d|2[0-7])\b/.test(date.parts.value.text);
  return (
    date.kind === "Call" && calledName(date) === "TRUNC" && MONTH_STARTS.test(stringIn(date.parts.arguments[1]) ?? "")
  );
}
