import { isDatetime } from "../../src/catalog/expression-types.js";
import { converts, defineRule, leaves, refuse, replace, type Report, type RuleContext } from "../../src/rule/index.js";
import { quoteString, stringValue } from "../../src/syntax/literals.js";
import type { Token } from "../../src/syntax/token.js";
import { dateFormat } from "../functions/lib/date-formats.js";
import {
  type Field,
  fullYear,
  hasEnglishMonth,
  inEnglish,
  KEPT_DIGITS,
  microseconds,
  readFields,
} from "../functions/lib/date-literals.js";
import { expectedType } from "./lib/expected-type.js";

const STARTS_WITH_DAY = /'\d\d?[-/. ]/y;
const ORACLE_DEFAULT = dateFormat("DD-MON-RR HH.MI.SS.FF AM");
const WITHOUT_FRACTION = dateFormat("DD-MON-RR HH.MI.SS AM");
const ALL_NUMBERS = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)( [\d:.]+)?$/;
/** Oracle's RR puts these years in the last century, and GaussDB in this one. */
const DISPUTED_YEAR = /^[56]\d$/;
const MONTHS_IN_YEAR = 12;

export default defineRule({
  id: "implicit_date",
  origin: "gaussdb",
  title: "A string used as a date",
  description: `A string that is stored in a date, or compared with one, is read in the session's format on Oracle.
    GaussDB has rules of its own: \`'17-DEC-60'\` is in 2060, \`'07/12/2011'\` is in July, and \`'17/12/2011'\`,
    \`'17-12月-11'\` and a time with dots are errors.

    A string with a month's name is taken to be in Oracle's default format, DD-MON-RR. One of numbers alone is rewritten
    only when it can be read in just one way.`,
  advice: "Write TO_DATE with a format, or a DATE literal.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The target gives another date, or an error."),
    convert: converts(
      "note",
      "writes the date so that GaussDB reads it alike",
      "The converted text gives the date that Oracle reads.",
    ),
  },
  examples: [
    {
      oracle: "CREATE TABLE staff (born DATE);\nINSERT INTO staff VALUES ('17-DEC-60');",
      gaussdb: "CREATE TABLE staff (born DATE);\nINSERT INTO staff VALUES ('17-DEC-1960');",
    },
  ],
  visit: {
    Literal(literal, context) {
      const { token } = literal.parts;
      STARTS_WITH_DAY.lastIndex = token.start;
      if (token.kind !== "String" || !STARTS_WITH_DAY.test(token.source)) return;
      const report = withNamedMonth(token, context) ?? withNumbersAlone(token, context);
      if (report && isDatetime(expectedType(literal, context.catalog))) context.report(report);
    },
  },
});

function withNamedMonth(token: Token, context: RuleContext): Report | undefined {
  const text = stringValue(token);
  const [day, month, year, ...time] = readFields(text, ORACLE_DEFAULT) ?? readFields(text, WITHOUT_FRACTION) ?? [];
  if (!day || !month || !year) return undefined;
  const isRejected = !hasEnglishMonth(text) || (time.length > 0 && !/ \d+:\d+(:[\d.]+)?( [ap]m)?$/i.test(text));
  if (!isRejected && !DISPUTED_YEAR.test(year.text)) return undefined;
  const date = [day.text, inEnglish(month) ?? month.text, year.text.length > 2 ? year.text : fullYear(year)].join("-");
  const isRounded = Number(fieldOf(time, "FF")?.text.slice(KEPT_DIGITS)) > 0;
  return {
    at: token,
    problem: isRejected
      ? `GaussDB cannot read ${token.text} as a date.`
      : `Oracle reads the year of ${token.text} in the last century, and GaussDB in this one.`,
    ...(isRejected && !context.converts && { level: "error" }),
    ...(isRounded && context.converts && { level: "warning", consequence: "The time is rounded to microseconds." }),
    convert: () => [replace(token, quoteString(date + timeOfDay(time)))],
  };
}

function fieldOf(fields: readonly Field[], name: string): Field | undefined {
  return fields.find(({ element }) => element.name === name);
}

function timeOfDay(fields: readonly Field[]): string {
  const [hour, minute, second, fraction, meridian] = ["HH", "MI", "SS", "FF", "AM"].map((name) =>
    fieldOf(fields, name),
  );
  if (!hour) return "";
  const clock = ` ${hour.text}:${minute?.text ?? "00"}:${second?.text ?? "00"}`;
  return (
    clock +
    (fraction ? `.${microseconds(fraction.text)}` : "") +
    (meridian ? ` ${inEnglish(meridian) ?? meridian.text}` : "")
  );
}

function withNumbersAlone(token: Token, context: RuleContext): Report | undefined {
  const [, first, second, year, time = ""] = ALL_NUMBERS.exec(stringValue(token)) ?? [];
  if (!first || !second || !year) return undefined;
  const hasFullYear = year.length > 2;
  if (hasFullYear && (Number(second) > MONTHS_IN_YEAR || Number(first) === Number(second))) return undefined;
  const isRejected = Number(first) > MONTHS_IN_YEAR;
  const level = isRejected ? "error" : "warning";
  const isCertain = isRejected && hasFullYear;
  return {
    at: token,
    problem: `GaussDB takes the first number of ${token.text} for the month.`,
    ...(!(isCertain && context.converts) && { level }),
    convert: () =>
      isCertain
        ? [replace(token, quoteString(`${year}-${second}-${first}${time}`))]
        : refuse("the format of the session is not known", level),
  };
}
