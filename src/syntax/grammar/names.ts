import type { Parser } from "../parser.js";
import type { Token } from "../token.js";
import type { Node } from "../tree.js";
import { RESERVED } from "./words.js";

/** Any word can follow a dot, as in `list.delete`. */
export function isWordOrName(token: Token): boolean {
  return token.kind === "Word" || token.kind === "QuotedName" || token.kind === "Placeholder";
}

export function isIdentifier(token: Token): boolean {
  if (token.kind !== "Word") return isWordOrName(token);
  // Directives such as $IF and $$flag are words too.
  return !RESERVED.has(token.value) && token.value[0] !== "$";
}

/** A name of one identifier. */
export function parseSimpleName(p: Parser): Node<"Name"> {
  const start = p.position;
  return p.finish("Name", start, { segments: [expectIdentifier(p)], link: undefined });
}

/** A dotted name, perhaps at a database link. It stops before a dot that no name follows, as in `t.*`. */
export function parseName(p: Parser): Node<"Name"> {
  const start = p.position;
  const segments = [expectIdentifier(p)];
  while (atMember(p)) {
    p.advance();
    segments.push(p.advance());
  }
  const link = p.at("@") && isWordOrName(p.peek()) ? parseDatabaseLink(p) : undefined;
  return p.finish("Name", start, { segments, link });
}

/** `(a, b, c)` */
export function parseNameList(p: Parser): Node<"Name">[] {
  return p.bracketedList(parseName);
}

function expectIdentifier(p: Parser): Token {
  return isIdentifier(p.token) ? p.advance() : p.fail("a name");
}

function parseDatabaseLink(p: Parser): Node<"DatabaseLink"> {
  const start = p.position;
  while ((p.at("@") || p.at(".")) && isWordOrName(p.peek())) {
    p.advance();
    p.advance();
  }
  return p.finish("DatabaseLink", start, {});
}

/** The name after a dot, which may be any word. The dot is consumed but is not part of the Name. */
export function parseMemberName(p: Parser): Node<"Name"> {
  p.expect(".");
  return followsDot(p.token, p.previous as Token) ? parseWordAsName(p) : p.fail("a name");
}

/** Takes the next token as a name, where the caller knows that even a reserved word is one. */
export function parseWordAsName(p: Parser): Node<"Name"> {
  return p.finish("Name", p.position, { segments: [p.advance()], link: undefined });
}

export function atMember(p: Parser): boolean {
  return p.at(".") && followsDot(p.peek(), p.token);
}

/** A reserved word must touch its dot, or the unfinished `SELECT t. FROM u` would pass. */
function followsDot(token: Token, dot: Token): boolean {
  return token.start === dot.end ? isWordOrName(token) : isIdentifier(token);
}
