import { isDatetime, isNumeric, typeOf } from "../../src/catalog/expression-types.js";
import { defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { ORACLE_FUNCTIONS } from "../../src/target/capabilities/functions.js";
import { type Call, calledName, forEach, onCalls, stringIn } from "./lib/calls.js";
import { Lossy, type Outcome, reportDifference, reportRejected, rewrites } from "./lib/outcome.js";
import { compound, operand, sql, type Template } from "./lib/template.js";

/** Oracle's units, each under one spelling. */
const UNITS: Readonly<Record<string, string>> = {
  ...forEach("SYYYY YYYY YEAR SYEAR YYY YY Y", "YYYY"),
  ...forEach("IYYY IYY IY I", "IYYY"),
  ...forEach("MONTH MON MM RM", "MM"),
  ...forEach("DDD DD J", "DD"),
  ...forEach("DAY DY D", "DAY"),
  ...forEach("HH HH12 HH24", "HH"),
  ...forEach("CC SCC", "CC"),
  Q: "Q",
  WW: "WW",
  IW: "IW",
  W: "W",
  MI: "MI",
};
const SHARED_SPELLINGS = ["CC", "YYYY", "YEAR", "Y", "Q", "MONTH", "MON", "MM", "DDD", "DD", "J", "HH", "MI"];
/** The target takes these too, for the day itself and for its Monday. */
const MISREAD_SPELLINGS = ["DAY", "D", "W"];
const SUNDAY = "The week is taken to start on Sunday, as it does where NLS_TERRITORY is AMERICA.";

export default defineRule({
  id: "date_unit",
  origin: "gaussdb",
  title: "TRUNC and ROUND of a date",
  description: `openGauss and GaussDB before 8.1 cannot round a date, and lack units such as HH24, IW and WW in TRUNC. They
    take DAY and D for the day itself and W for its Monday, where Oracle goes to the start of the week or to the weekday
    of the first of the month. Each is rewritten with the units that the target has.`,
  advice: "Use TRUNC with YYYY, Q, MM, DD, HH or MI, and add an interval to round.",
  default: "convert",
  values: { ignore: rejected(), convert: rewrites("writes TRUNC with a unit that the target has") },
  silentWith: [ORACLE_FUNCTIONS],
  examples: [
    {
      oracle: "SELECT TRUNC(d, 'HH24'), ROUND(SYSDATE) FROM t;",
      gaussdb: "SELECT TRUNC(d, 'HH'), TRUNC(SYSDATE + INTERVAL '12' HOUR) FROM t;",
      parameters: { gauss_version: "opengauss-6" },
    },
  ],
  calls: onCalls("TRUNC ROUND", check),
});

function check(call: Call, context: RuleContext): void {
  const [value, format] = call.parts.arguments;
  const isRound = calledName(call) === "ROUND";
  const spelling = format ? stringIn(format)?.trim().toUpperCase() : "DD";
  const unit = UNITS[spelling ?? ""];
  if (!value || (!isRound && (!spelling || !unit || SHARED_SPELLINGS.includes(spelling)))) return;
  const type = typeOf(value, context.catalog);
  if (!isDatetime(type) && (isNumeric(type) || !format || !unit)) return;

  const problem = isRound
    ? `${context.target.subject} cannot round a date.`
    : `TRUNC on ${context.target.label} does not take ${spelling} as Oracle does.`;
  const template = unit && (isRound ? rounded(value, unit) : truncated(call, value, unit));
  const outcome: Outcome = template
    ? unit === "DAY"
      ? new Lossy(template, SUNDAY)
      : template
    : refuse("this unit has no equivalent");
  if (isRound || !MISREAD_SPELLINGS.includes(spelling ?? ""))
    reportRejected(context, call, { at: call.parts.callee, problem }, outcome);
  else
    reportDifference(
      context,
      call,
      { at: call.parts.callee, problem, level: "warning", consequence: "It gives another day." },
      outcome,
    );
}

function truncated(call: Call, value: Node, unit: string): Template {
  const backToWeekday = (field: Template): Template =>
    compound(call, sql`TRUNC(${value}) - MOD(CAST(EXTRACT(${field} FROM ${value}) AS BINARY_INTEGER) - 1, 7)`);
  switch (unit) {
    case "IW":
      return sql`TRUNC(${value}, 'WEEK')`;
    case "DAY":
      return compound(call, sql`TRUNC(${operand(value)} + INTERVAL '1' DAY, 'WEEK') - INTERVAL '1' DAY`);
    case "WW":
      return backToWeekday(sql`DOY`);
    case "W":
      return backToWeekday(sql`DAY`);
    case "IYYY":
      // A week belongs to the year of its Thursday, and the first week holds 4 January.
      return sql`TRUNC(TRUNC(TRUNC(${value}, 'WEEK') + INTERVAL '3' DAY, 'YYYY') + INTERVAL '3' DAY, 'WEEK')`;
    default:
      return sql`TRUNC(${value}, ${`'${unit}'`})`;
  }
}

function rounded(value: Node, unit: string): Template | undefined {
  const moment = operand(value);
  switch (unit) {
    case "MI":
      return sql`TRUNC(${moment} + INTERVAL '30' SECOND, 'MI')`;
    case "HH":
      return sql`TRUNC(${moment} + INTERVAL '30' MINUTE, 'HH')`;
    case "DD":
      return sql`TRUNC(${moment} + INTERVAL '12' HOUR)`;
    case "IW":
      return sql`TRUNC(${moment} + INTERVAL '84' HOUR, 'WEEK')`;
    case "DAY":
      return sql`(TRUNC(${moment} + INTERVAL '108' HOUR, 'WEEK') - INTERVAL '1' DAY)`;
    case "MM":
      return sql`TRUNC(${moment} - INTERVAL '15' DAY + INTERVAL '1' MONTH, 'MM')`;
    case "Q":
      return sql`TRUNC(${moment} - INTERVAL '15' DAY + INTERVAL '2' MONTH, 'Q')`;
    case "YYYY":
      return sql`TRUNC(${moment} + INTERVAL '6' MONTH, 'YYYY')`;
    default:
      return undefined;
  }
}
