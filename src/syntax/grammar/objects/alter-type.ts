import type { Parser, Production } from "../../parser.js";
import { parseType } from "../data-types.js";
import { parseName, parseSimpleName } from "../names.js";
import { parseField } from "../plsql/declared-types.js";
import { parseSubprogram } from "../plsql/index.js";
import { atSubprogram } from "../plsql/landmarks.js";
import { parseParameterList, parseReturnClause } from "../plsql/parameters.js";
import { words } from "../words.js";
import { expectNumber } from "./clauses.js";
import { acceptPhrase, phrases } from "./phrases.js";

const PROPERTIES = phrases("FINAL, INSTANTIABLE, NOT FINAL, NOT INSTANTIABLE, RESET, INVALIDATE");
const CASCADE_OPTIONS = phrases("INCLUDING TABLE DATA, NOT INCLUDING TABLE DATA, CONVERT TO SUBSTITUTABLE, FORCE");
const CHANGE_VERBS = ["ADD", "DROP", "MODIFY", "ALTER"];
const METHOD_MODIFIERS = words("CONSTRUCTOR FINAL INSTANTIABLE MAP MEMBER NOT ORDER OVERRIDING STATIC");

/** One change that only ALTER TYPE can make. Returns the words that name it. */
export function acceptTypeChange(p: Parser): string | undefined {
  if (p.accept("CASCADE")) {
    while (acceptPhrase(p, CASCADE_OPTIONS));
    if (p.accept("EXCEPTIONS", "INTO")) parseName(p);
    return "CASCADE";
  }
  if (p.accept("REPLACE")) {
    if (p.accept("AUTHID")) p.expectOneOf("CURRENT_USER", "DEFINER");
    p.expect("AS", "OBJECT");
    p.bracketedList(() => (atSubprogram(p) ? parseSubprogram(p) : parseField(p)));
    return "REPLACE";
  }
  const verb = p.acceptOneOf(...CHANGE_VERBS)?.value;
  if (verb === undefined) return acceptPhrase(p, PROPERTIES);
  const subject = parseChangedPart(p, verb);
  if (CHANGE_VERBS.some((next) => p.at(",", next))) p.advance();
  return `${verb} ${subject}`;
}

function parseChangedPart(p: Parser, verb: string): string {
  // GaussDB's way to change an attribute.
  if (verb === "ALTER") {
    p.expect("ATTRIBUTE");
    parseSimpleName(p);
    p.expect("TYPE");
    parseType(p);
    return "ATTRIBUTE";
  }
  if (p.accept("ATTRIBUTE")) {
    const parseItem: Production<unknown> = verb === "DROP" ? parseSimpleName : parseField;
    if (p.at("(")) p.bracketedList(parseItem);
    else parseItem(p);
    return "ATTRIBUTE";
  }
  if (p.accept("LIMIT")) {
    expectNumber(p);
    return "LIMIT";
  }
  if (p.accept("ELEMENT", "TYPE")) {
    parseType(p);
    return "ELEMENT TYPE";
  }
  parseMethodHeading(p);
  return "METHOD";
}

/** Unlike in a type's definition, further words may follow it. */
function parseMethodHeading(p: Parser): void {
  while (p.atAny(METHOD_MODIFIERS)) p.advance();
  const isFunction = p.expectOneOf("FUNCTION", "PROCEDURE").value === "FUNCTION";
  parseSimpleName(p);
  parseParameterList(p);
  if (isFunction && !parseReturnClause(p)) p.fail("RETURN");
  while (p.acceptOneOf("DETERMINISTIC", "PIPELINED", "PARALLEL_ENABLE", "RESULT_CACHE"));
}
