import { widthOf } from "../report/terminal.js";

/** The piece of a line that gsql shows with an error, cut at its caret. */
export interface Excerpt {
  readonly before: string;
  readonly after: string;
}

export interface ServerError {
  /** The line of the script that the client had reached: the statement's last. */
  readonly line: number;
  readonly sqlstate: string;
  readonly message: string;
  /** May quote the data, so it is never shown. */
  readonly detail?: string;
  readonly excerpt?: Excerpt;
}

export interface ClientMessage extends ServerError {
  /** The script's name, without its extension. */
  readonly script: string;
  /** `ERROR`, `NOTICE` and so on, or empty for the client's own complaint. */
  readonly severity: string;
}

const UNKNOWN_SQLSTATE = "XX000";
const ELLIPSIS = "...";

/** Reads gsql's verbose standard error. Script names start with the random `prefix`, so SQL cannot forge a message. */
export function readMessages(stderr: string, prefix: string): ClientMessage[] {
  const heading = new RegExp(String.raw`^[^\n]*${prefix}(\w+)\.sql:(\d+): (?:([A-Z]+\d?): +)?`, "gm");
  const headings = [...stderr.matchAll(heading)];
  return headings.map((match, index) => {
    const [text, script = "", line, severity = ""] = match;
    const body = stderr.slice(match.index + text.length, headings[index + 1]?.index);
    return { script, line: Number(line), severity, ...readBody(body.replaceAll("\r\n", "\n")) };
  });
}

/** openGauss gives the SQLSTATE a line of its own; older clients put it before the message. */
function readBody(body: string): Omit<ServerError, "line"> {
  const [, leadingState, message = ""] = /^\s*(?:([\dA-Z]{5}): )?(?:GAUSS-\d+: )?(.*)/.exec(body) ?? [];
  const sqlstate = leadingState ?? /^SQLSTATE: (\w{5})$/m.exec(body)?.[1] ?? UNKNOWN_SQLSTATE;
  return { sqlstate, message: message.trim(), detail: /^DETAIL: +(.*)/m.exec(body)?.[1], excerpt: readExcerpt(body) };
}

function readExcerpt(body: string): Excerpt | undefined {
  const [, label, shown, indent] = /^(LINE \d+: )(.*)\n( *)\^$/m.exec(body) ?? [];
  if (label === undefined || shown === undefined || indent === undefined) return undefined;
  const caret = offsetOfColumn(shown, indent.length - label.length);
  return {
    before: shown.slice(shown.startsWith(ELLIPSIS) ? ELLIPSIS.length : 0, caret),
    after: shown.slice(caret, shown.endsWith(ELLIPSIS) ? -ELLIPSIS.length : undefined),
  };
}

/** The caret is placed for a terminal, where a Chinese character takes two columns. */
function offsetOfColumn(text: string, column: number): number {
  let offset = 0;
  let width = 0;
  for (const character of text) {
    if (width >= column) break;
    width += widthOf(character);
    offset += character.length;
  }
  return offset;
}
