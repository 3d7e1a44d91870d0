/** One element of a date format, or the punctuation or quoted text between elements. */
export interface Element {
  /** In upper case. Empty for punctuation and quoted text. */
  readonly name: string;
  readonly text: string;
}

export interface DateFormat {
  readonly elements: readonly Element[];
  has(names: RegExp): boolean;
}

const ELEMENT =
  /("[^"]*")|(S?YYYY|Y,YYY|S?YEAR|IYYY|IYY|RRRR|YYY|YY|RR|MONTH|MON|MM|MI|RM|DDD|DD|DAY|DY|DS|DL|HH24|HH12|HH|SSSSS|SS|FF[1-9]?|FM|FX|[AP]\.M\.|[AP]M|B\.C\.|A\.D\.|BC|AD|TZ[HMRD]|TS|SPTH|THSP|SP|TH|S?CC|IW|IY|WW|EE|[DEIJQWXY])|[^]/gi;
const MOST_REMEMBERED = 1000;
const known = new Map<string, DateFormat>();

/** Data scripts repeat a few formats many thousand times, so each is read once. */
export function dateFormat(model: string): DateFormat {
  let format = known.get(model);
  if (!format) {
    const elements = Array.from(model.matchAll(ELEMENT), ([text, , name]) => ({
      name: name?.toUpperCase() ?? "",
      text,
    }));
    format = { elements, has: (names) => elements.some(({ name }) => names.test(name)) };
    if (known.size < MOST_REMEMBERED) known.set(model, format);
  }
  return format;
}

export function isNumberFormat(model: string): boolean {
  return /^(fm)?(tm[9e]?|rn|[$0-9,.bcdglsuvx ]*[09x][$0-9,.cdglsuvx]*(eeee)?(mi|pr|s)?)$/i.test(model);
}

export function spelled(
  elements: readonly Element[],
  spell: (element: Element, index: number) => string | undefined,
): string {
  return elements.map((element, index) => spell(element, index) ?? element.text).join("");
}

export const NAMED_ELEMENTS = /^(MONTH|MON|DAY|DY|[AP]\.?M\.?|B\.?C\.?|A\.?D\.?|DL|DS|TS|EE?)$/;
export const YEAR_ELEMENTS = /^(S?Y+|Y,YYY|R{2,4}|IY*|J)$/;
