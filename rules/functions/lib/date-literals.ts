import type { DateFormat, Element } from "./date-formats.js";

const MONTHS = "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER".split(" ");
const MONTH_NAME = MONTHS.flatMap((month) => [month, month.slice(0, 3)]).join("|");
/** What a Chinese, Japanese or Korean session writes for MON and AM. A month of one digit is padded with a blank. */
const ASIAN_MONTH = "(?:1[0-2]|0?[1-9])[月월] ?";
const ASIAN_MERIDIANS: Readonly<Record<string, string>> = {
  上午: "AM",
  下午: "PM",
  午前: "AM",
  午後: "PM",
  오전: "AM",
  오후: "PM",
};
const MERIDIAN = ["[AP]M", ...Object.keys(ASIAN_MERIDIANS)].join("|");
const ANY_MONTH_NAME = new RegExp(MONTH_NAME, "i");
export const KEPT_DIGITS = 6;

const FIELDS: Readonly<Record<string, string>> = {
  YYYY: "\\d{1,4}",
  RRRR: "\\d{1,4}",
  YY: "\\d{1,4}",
  RR: "\\d{1,4}",
  MM: `\\d{1,2}|${MONTH_NAME}`,
  MON: `${MONTH_NAME}|${ASIAN_MONTH}`,
  MONTH: `${MONTH_NAME}|${ASIAN_MONTH}`,
  DD: "\\d{1,2}",
  HH: "\\d{1,2}",
  HH12: "\\d{1,2}",
  HH24: "\\d{1,2}",
  MI: "\\d{1,2}",
  SS: "\\d{1,2}",
  FF: "\\d{1,9}",
  AM: MERIDIAN,
  PM: MERIDIAN,
};

/** An element of a format, and the part of a string that it reads. */
export interface Field {
  readonly element: Element;
  readonly text: string;
  readonly start: number;
}

/** Splits a string as Oracle does. Nothing when it does not fit, or the format has an element that is not known here. */
export function readFields(text: string, { elements }: DateFormat): Field[] | undefined {
  const fields: Field[] = [];
  let position = 0;
  for (const [index, element] of elements.entries()) {
    if (element.text.startsWith('"')) position += element.text.length - 2;
    if (["", "X", "FM", "FX"].includes(element.name)) continue;
    while (/[^\p{L}\d]/u.test(text[position] ?? "0")) position++;
    if (position >= text.length) break;
    const isShortYear = /^(YY|RR)$/.test(element.name) && elements[index + 1]?.name;
    const pattern = isShortYear ? "\\d{1,2}" : FIELDS[element.name.replace(/^FF\d$/, "FF")];
    const [found] = (pattern && new RegExp(`^(?:${pattern})`, "i").exec(text.slice(position))) || [];
    if (found === undefined) return undefined;
    fields.push({ element, text: found, start: position });
    position += found.length;
  }
  return text.slice(position).trim() === "" ? fields : undefined;
}

/** The month element that fits what is written. Oracle accepts a name for MM, and either length for MON and MONTH. */
export function fittingMonth({ element, text }: Field): string | undefined {
  if (!/^(MM|MON|MONTH)$/.test(element.name) || /\d/.test(text)) return undefined;
  const fitting = text.length === 3 ? "MON" : "MONTH";
  const isMay = text.toUpperCase() === "MAY" && element.name !== "MM";
  return fitting === element.name || isMay ? undefined : fitting;
}

/** The English for a month or a half of the day that is written in another language. */
export function inEnglish({ element, text }: Field): string | undefined {
  if (!element.name.startsWith("MON")) return ASIAN_MERIDIANS[text];
  const month = MONTHS[Number.parseInt(text) - 1];
  return element.name === "MON" ? month?.slice(0, 3) : month;
}

export function hasEnglishMonth(text: string): boolean {
  return ANY_MONTH_NAME.test(text);
}

/** A fraction rounded to microseconds. One that would round up to the next second is cut short. */
export function microseconds(fraction: string): string {
  const rounded = Math.min(Math.round(Number(fraction.padEnd(9, "0")) / 1000), 999_999);
  return String(rounded).padStart(KEPT_DIGITS, "0");
}

/** The four digits that Oracle gives a year of two, in the first half of this century. */
export function fullYear({ element, text }: Field): string {
  const year = Number(text);
  return String(element.name === "RR" && year >= 50 ? 1900 + year : 2000 + year);
}

export function withField(text: string, field: Field, replacement: string): string {
  return text.slice(0, field.start) + replacement + text.slice(field.start + field.text.length);
}
