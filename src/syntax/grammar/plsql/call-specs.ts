import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { isIdentifier, parseName, parseNameList } from "../names.js";
import { words } from "../words.js";

const C_CLAUSES = words("NAME LIBRARY LANGUAGE AGENT WITH PARAMETERS CALLING");
const LANGUAGES = words("JAVA C");
/** The properties and C types that may follow a parameter's name. */
const PARAMETER_WORDS = words(`
  INDICATOR STRUCT TDO LENGTH DURATION MAXLEN CHARSETID CHARSETFORM BY REFERENCE VALUE NATIVE ARRAY UNSIGNED
`);

/** Just after IS, where `language` or `external` could also be a variable's name. */
export function atCallSpec(p: Parser): boolean {
  const next = p.peek().value;
  if (p.at("LANGUAGE")) return LANGUAGES.has(next);
  if (p.at("MLE")) return next === "MODULE" || next === "LANGUAGE";
  return p.at("EXTERNAL") && (next === ";" || C_CLAUSES.has(next));
}

export function parseCallSpec(p: Parser): Node<"CallSpec"> {
  const start = p.position;
  if (p.accept("MLE")) return p.finish("CallSpec", start, { language: "JAVASCRIPT", library: parseJavaScript(p) });
  if (p.accept("LANGUAGE", "JAVA")) {
    p.expect("NAME");
    expectString(p);
    return p.finish("CallSpec", start, { language: "JAVA", library: undefined });
  }
  p.accept("EXTERNAL");
  let library: Node<"Name"> | undefined;
  while (p.atAny(C_CLAUSES)) {
    if (p.accept("LIBRARY")) library = parseName(p);
    else parseCClause(p);
  }
  return p.finish("CallSpec", start, { language: "C", library });
}

function parseCClause(p: Parser): void {
  const { value } = p.advance();
  if (value === "NAME") expectForeignName(p);
  else if (value === "LANGUAGE") p.expect("C");
  else if (value === "WITH") p.expect("CONTEXT");
  else if (value === "PARAMETERS") p.bracketedList(parseExternalParameter);
  else if (value === "AGENT" && p.expect("IN")) parseNameList(p);
  else if (p.expect("STANDARD")) p.expectOneOf("C", "PASCAL");
}

function parseExternalParameter(p: Parser): void {
  if (!p.acceptOneOf("CONTEXT", "SELF", "RETURN")) parseName(p);
  while (p.atAny(PARAMETER_WORDS)) p.advance();
  if (isIdentifier(p.token)) p.advance();
}

function parseJavaScript(p: Parser): Node<"Name"> | undefined {
  if (p.accept("LANGUAGE")) {
    p.expect("JAVASCRIPT");
    p.accept("PURE");
    takeInlineScript(p);
    return undefined;
  }
  p.expect("MODULE");
  const module = parseName(p);
  if (p.accept("ENV")) parseName(p);
  p.expect("SIGNATURE");
  expectString(p);
  return module;
}

/** The script is a string, or stands between a run of punctuation such as `{{` and its mirror image. */
function takeInlineScript(p: Parser): void {
  if (p.token.kind === "String") return expectString(p);
  const { source, start } = p.token;
  const opener = /^[^\w\s]+/.exec(source.slice(start, start + 16))?.[0] ?? p.fail("JavaScript between delimiters");
  const closer = [...opener].map((character) => ")]}>"["([{<".indexOf(character)] ?? character).reverse();
  const end = source.indexOf(closer.join(""), start + opener.length);
  if (end < 0) p.fail("JavaScript between delimiters");
  p.takeText(end + opener.length);
}

function expectForeignName(p: Parser): void {
  if (isIdentifier(p.token)) p.advance();
  else expectString(p);
}

function expectString(p: Parser): void {
  if (p.token.kind !== "String") p.fail("a string");
  p.advance();
}
