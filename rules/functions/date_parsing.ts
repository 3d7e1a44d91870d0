import { isDatetime, typeOf } from "../../src/catalog/expression-types.js";
import { defineRule, leaves, refuse, type RuleContext } from "../../src/rule/index.js";
import { quoteString } from "../../src/syntax/literals.js";
import type { Node } from "../../src/syntax/tree.js";
import { UNSEPARATED_SHORT_YEARS } from "../../src/target/capabilities/functions.js";
import { type Call, calledName, isInPartitionClause, isNull, onCalls, stringIn } from "./lib/calls.js";
import { dateFormat } from "./lib/date-formats.js";
import { checkFormat, checkLiteral } from "./lib/date-reading.js";
import { Lossy, reportDifference, reportRejected, rewrites } from "./lib/outcome.js";
import { sql } from "./lib/template.js";

const PLAIN_FORMAT = /^'YYYY-MM-DD(?: HH24:MI:SS)?'$/;
const ISO_TEXT = /^\d{4}-\d\d?-\d\d?( \d\d?:\d\d:\d\d(\.\d+)?)?$/;
const STARTS_WITH_YEAR = /^\s*\d{4}/;
const AMERICAN_TEXT = /^\d\d?[-/ ][a-z]{3,9}[-/ ]\d{2,4}( \d\d?[.:]\d\d[.:]\d\d(\.\d+)? [ap]m)?$/i;

export default defineRule({
  id: "date_parsing",
  origin: "gaussdb",
  title: "Strings that TO_DATE and TO_TIMESTAMP read differently",
  description: `GaussDB reads the years 70 to 99 under YY as 1970 to 1999, where Oracle takes the current century. It takes no
    more than six fractional digits, no FF3 or X, and no month name of another length than its element. With no year in
    the format it takes 1 BC, and with no format at all it does not follow NLS_DATE_FORMAT. It reads months in English
    only, so the \`9月\` and \`下午\` of a Chinese export are translated.

    A literal is rewritten so that it gives Oracle's value. For a value that is not known until the statement runs, only
    the format can be changed, and what remains is a warning.`,
  advice: "Give a format with a four-digit year, a month and a day.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The target gives another date, or an error."),
    convert: rewrites("rewrites the string or its format"),
  },
  consults: [UNSEPARATED_SHORT_YEARS],
  examples: [
    {
      oracle: "SELECT TO_DATE('31-12-95', 'DD-MM-YY') FROM t;",
      gaussdb: "SELECT TO_DATE('31-12-2095', 'DD-MM-YYYY') FROM t;",
    },
    {
      oracle: "SELECT TO_TIMESTAMP('2024-05-01 10:00:00.250000000', 'YYYY-MM-DD HH24:MI:SS.FF9') FROM t;",
      gaussdb: "SELECT TO_TIMESTAMP('2024-05-01 10:00:00.250000', 'YYYY-MM-DD HH24:MI:SS.FF') FROM t;",
    },
  ],
  calls: onCalls("TO_DATE TO_TIMESTAMP", check),
});

function check(call: Call, context: RuleContext): void {
  const { arguments: values, options } = call.parts;
  const [value, format] = values;
  if (!value || values.length > 2 || options.length > 0) return;
  if (value.kind === "Literal" && format && PLAIN_FORMAT.test(format.text)) return;
  if (isNull(value) || isInPartitionClause(call)) return;

  const model = stringIn(format);
  if (isDatetime(typeOf(value, context.catalog))) reportDateAsText(call, value, context);
  else if (!format) checkWithoutFormat(call, value, context);
  else if (model !== undefined && !checkLiteral(call, dateFormat(model), context))
    checkFormat(call, format, dateFormat(model), context);
}

function reportDateAsText(call: Call, value: Node, context: RuleContext): void {
  const name = calledName(call);
  const problem = `${name} is given a date, which Oracle first turns into text in the session's format.`;
  const day = name === "TO_DATE" ? sql`TRUNC(${value})` : sql`CAST(TRUNC(${value}) AS TIMESTAMP)`;
  const keepsTime = name === "TO_TIMESTAMP" && typeOf(value, context.catalog)?.family === "timestamp";
  const readsTime = dateFormat(stringIn(call.parts.arguments[1]) ?? "").has(/^HH/);
  const dayOnly = readsTime
    ? refuse("the time of day is kept only if the session's format shows it")
    : new Lossy(day, "That drops the time of day, as Oracle does unless the session's format shows it.");
  const outcome = keepsTime && call.parts.arguments.length === 1 ? sql`CAST(${value} AS TIMESTAMP)` : dayOnly;
  reportDifference(
    context,
    call,
    { at: call.parts.callee, problem, advice: "Use the date itself, or TRUNC of it." },
    outcome,
  );
}

function checkWithoutFormat(call: Call, value: Node, context: RuleContext): void {
  const name = calledName(call);
  const text = stringIn(value);
  const [iso, isoTime] = ISO_TEXT.exec(text ?? "") ?? [];
  if ((iso && name === "TO_DATE") || typeOf(value, context.catalog)?.family !== "text") return;
  const [american, americanTime] = AMERICAN_TEXT.exec(text ?? "") ?? [];
  const report = { at: call.parts.callee, problem: `${name} has no format, and the target's default is not Oracle's.` };
  if (!iso && !american) {
    const isRefused = name === "TO_DATE" && text !== undefined && !STARTS_WITH_YEAR.test(text);
    return (isRefused ? reportRejected : reportDifference)(
      context,
      call,
      report,
      refuse("the format of the session is not known"),
    );
  }
  const model = iso
    ? `YYYY-MM-DD${isoTime ? " HH24:MI:SS.FF" : ""}`
    : `DD-MON-RRRR${americanTime ? " HH.MI.SS.FF AM" : ""}`;
  reportRejected(context, call, report, sql`${call.parts.callee}(${value}, ${quoteString(model)})`);
}
