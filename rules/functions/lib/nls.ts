import { refuse } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type Call, calledName, stringIn } from "./calls.js";
import { dateFormat, isNumberFormat, NAMED_ELEMENTS } from "./date-formats.js";
import type { Outcome } from "./outcome.js";
import { sql } from "./template.js";

/** The settings in an NLS argument, by name in upper case. Nothing when it is not a literal. */
export function nlsSettings(argument: Node | undefined): Map<string, string> | undefined {
  const settings = stringIn(argument)?.matchAll(/(NLS_\w+)\s*=\s*(?:'([^']*)'|"([^"]*)"|(.*?)(?=\s+NLS_|\s*$))/gi);
  return (
    settings &&
    new Map(Array.from(settings, ([, name = "", ...values]) => [name.toUpperCase(), values.join("").toUpperCase()]))
  );
}

export function otherCalendar({ parts }: Call): string | undefined {
  const calendar = nlsSettings(parts.arguments[2])?.get("NLS_CALENDAR");
  return calendar === "GREGORIAN" ? undefined : calendar;
}

/** The call without its third argument, where the result stays the same. */
export function withoutNls(call: Call, value: Node, format: Node, nls: Node): Outcome {
  const settings = nlsSettings(nls);
  const model = stringIn(format);
  if (!settings) return refuse("its NLS argument is not a literal");
  const separators = settings.get("NLS_NUMERIC_CHARACTERS");
  const language = settings.get("NLS_DATE_LANGUAGE") ?? "AMERICAN";
  const isEnglish = language === "AMERICAN" || language === "ENGLISH";
  const hasNames = model === undefined || (!isNumberFormat(model) && dateFormat(model).has(NAMED_ELEMENTS));
  if (hasNames && !isEnglish) return refuse("GaussDB reads and writes the names of months and days in English");
  if ([...settings.keys()].some((name) => name.endsWith("CURRENCY")))
    return refuse("GaussDB takes the currency from the session");
  if (separators === undefined) return sql`${call.parts.callee}(${value}, ${format})`;
  if (model === undefined || separators.length !== 2) return refuse("its format is not a literal");
  if (!isNumberFormat(model) || !/[DG]/i.test(model)) return sql`${call.parts.callee}(${value}, ${format})`;

  const fixed = quoteString(model.replace(/D/gi, ".").replace(/G/gi, ","));
  const { callee } = call.parts;
  if (separators === ".,") return sql`${callee}(${value}, ${fixed})`;
  return calledName(call) === "TO_CHAR"
    ? sql`TRANSLATE(${callee}(${value}, ${fixed}), '.,', ${quoteString(separators)})`
    : sql`${callee}(TRANSLATE(${value}, ${quoteString(separators)}, '.,'), ${fixed})`;
}
