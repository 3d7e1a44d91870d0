/** Control characters, line separators, the marks that reorder text, and bytes that were no character. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const PLAIN_ASCII = /^[ -~]*$/;

/** Text that cannot move the cursor, colour the screen or start a new line: such characters are spelled out. */
export function printable(text: string): string {
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (/\p{Cs}/u.test(character)) return "\ufffd";
    return code < 0x100 ? `\\x${hex(code, 2)}` : `\\u${hex(code, 4)}`;
  });
}

/** A message on one line. */
export function printableProse(text: string): string {
  return printable(text.replace(/[\t\r\n]\s*/g, " "));
}

/** JSON that is also safe on a terminal: `JSON.stringify` escapes only the first 32 characters. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value);
  return PLAIN_ASCII.test(json)
    ? json
    : json.replace(UNPRINTABLE, (character) => `\\u${hex(character.charCodeAt(0), 4)}`);
}

/** A JSON array with an item on each line, from items that are JSON already. */
export function* jsonArray(items: Iterable<string>, indent = ""): Generator<string> {
  let separator = "[";
  for (const item of items) {
    yield `${separator}\n${indent}  ${item}`;
    separator = ",";
  }
  yield separator === "[" ? "[]" : `\n${indent}]`;
}

/** Keeps a CI runner from reading log lines as its own commands: `::` at the start, or `##[` anywhere. */
export function withoutRunnerCommands(lines: string): string {
  return lines.replaceAll("##[", "## [").replace(/^([^\S\n]*):(?=:)/gm, "$1: ");
}

export function shortened(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, "0");
}
