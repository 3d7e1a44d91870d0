import { refuse, type RuleContext } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import type { Node } from "../../../src/syntax/tree.js";
import { UNSEPARATED_SHORT_YEARS } from "../../../src/target/capabilities/functions.js";
import { type Call, calledName, stringIn } from "./calls.js";
import { type DateFormat, spelled, YEAR_ELEMENTS } from "./date-formats.js";
import {
  fittingMonth,
  fullYear,
  hasEnglishMonth,
  inEnglish,
  KEPT_DIGITS,
  microseconds,
  readFields,
  withField,
} from "./date-literals.js";
import { Lossy, reportDifference, reportRejected } from "./outcome.js";
import { sql } from "./template.js";

const FIRST_YEAR_OF_LAST_CENTURY = 70;

/** Returns whether the literal could be read, so that nothing is left to doubt. */
export function checkLiteral(call: Call, format: DateFormat, context: RuleContext): boolean {
  const [value] = call.parts.arguments;
  const written = stringIn(value);
  const fields = written === undefined || !format.has(YEAR_ELEMENTS) ? undefined : readFields(written, format);
  if (!value || written === undefined || !fields) return false;

  let text = written;
  const respelled = new Map(format.elements.map((element) => [element, portableElement(element.name)]));
  let [isRounded, hasOtherCentury] = [false, false];
  for (const field of fields.toReversed()) {
    const { element } = field;
    const english = inEnglish(field);
    const isShortYear = /^(YY|RR)$/.test(element.name) && field.text.length <= 2;
    const isOtherCentury = isShortYear && element.name === "YY" && Number(field.text) >= FIRST_YEAR_OF_LAST_CENTURY;
    if (isOtherCentury || (isShortYear && misreadsShortYear(format, context))) {
      text = withField(text, field, fullYear(field));
      respelled.set(element, "YYYY");
      hasOtherCentury = isOtherCentury;
    } else if (english) {
      text = withField(text, field, english);
    } else if (element.name.startsWith("FF") && field.text.length > KEPT_DIGITS) {
      text = withField(text, field, microseconds(field.text));
      isRounded = Number(field.text.slice(KEPT_DIGITS)) > 0;
    } else respelled.set(element, fittingMonth(field) ?? respelled.get(element));
  }
  if (text === written && ![...respelled.values()].some(Boolean)) return true;

  const model = spelled(format.elements, (element) => respelled.get(element));
  const template = sql`${call.parts.callee}(${text === written ? value : quoteString(text)}, ${quoteString(model)})`;
  const problem = hasOtherCentury
    ? `Oracle reads the year of ${value.text} in this century, and GaussDB in the last.`
    : `GaussDB cannot read ${value.text} in this format.`;
  const outcome = isRounded ? new Lossy(template, "The time is rounded to microseconds.") : template;
  (hasOtherCentury ? reportDifference : reportRejected)(context, call, { at: value, problem }, outcome);
  return true;
}

export function checkFormat(call: Call, at: Node, format: DateFormat, context: RuleContext): void {
  const name = calledName(call);
  const warn = (problem: string): void =>
    reportDifference(context, call, { at, problem }, refuse("the string is not known, or has no year"));
  const [value] = call.parts.arguments;
  const written = stringIn(value);
  if (value && written && format.has(/^MON/) && !hasEnglishMonth(written)) {
    const problem = `GaussDB reads only English names of months, and ${value.text} has none.`;
    const advice = "Write the month as a number, with MM.";
    reportRejected(context, call, { at: value, problem, advice }, refuse("the session's language is not known"));
  } else if (format.elements.some((element) => portableElement(element.name))) {
    const model = spelled(format.elements, (element) => portableElement(element.name));
    const outcome = new Lossy([quoteString(model)], "A string with more than six fractional digits raises an error.");
    reportRejected(
      context,
      at,
      { at, problem: `${name} on GaussDB takes plain FF for a fraction, and no X.` },
      outcome,
    );
  } else if (!format.has(YEAR_ELEMENTS)) {
    warn(`This format has no year. Oracle takes the current year and month, and GaussDB January of 1 BC.`);
  } else if (misreadsShortYear(format, context)) {
    warn(`${context.target.subject} may read four digits for this format's two-digit year.`);
  } else if (format.has(/^YY$/)) {
    warn("Oracle reads the years 70 to 99 under YY in this century, and GaussDB in the last.");
  }
}

function portableElement(name: string): string | undefined {
  if (name === "X") return ".";
  return /^FF\d$/.test(name) ? "FF" : undefined;
}

function misreadsShortYear({ elements }: DateFormat, context: RuleContext): boolean {
  const isUnseparated = elements.some(({ name }, index) => /^(YY|RR)$/.test(name) && elements[index + 1]?.name);
  return isUnseparated && context.lacks(UNSEPARATED_SHORT_YEARS);
}
