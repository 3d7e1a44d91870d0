import type { AuthenticationMethod } from "../../nodes/objects.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { parseName } from "../names.js";
import { words } from "../words.js";
import { expectString } from "./clauses.js";

const OTHER_METHODS = words("EXTERNALLY GLOBALLY USING");
const UNQUOTED_PASSWORD = /[^\s;,'"]+/y;

export function acceptAuthentication(p: Parser): Node<"Authentication"> | undefined {
  const start = p.position;
  const method = acceptMethod(p);
  if (method === undefined) return undefined;
  const password = method === "PASSWORD" || method === "HASH" ? parsePassword(p) : undefined;
  const oldPassword = password && p.accept("REPLACE") ? parsePassword(p) : undefined;
  return p.finish("Authentication", start, { method, password, oldPassword });
}

function acceptMethod(p: Parser): AuthenticationMethod | undefined {
  if (p.accept("NOT", "IDENTIFIED") ?? p.accept("NO", "AUTHENTICATION")) return "NONE";
  if (p.at("PASSWORD", "EXPIRE") || p.at("PASSWORD", "EXPIRED")) return undefined;
  if (p.accept("PASSWORD") ?? p.accept("ENCRYPTED", "PASSWORD") ?? p.accept("IDENTIFIED", "BY")) {
    if (p.accept("DISABLE")) return "DISABLE";
    return p.accept("VALUES") ? "HASH" : "PASSWORD";
  }
  if (!p.at("IDENTIFIED")) return undefined;
  // Fails before the next word: with BY missing it is the password, which no error may quote.
  if (!OTHER_METHODS.has(p.peek().value)) p.fail("IDENTIFIED BY, IDENTIFIED EXTERNALLY or IDENTIFIED GLOBALLY");
  p.advance();
  if (p.accept("USING")) {
    parseName(p);
    return "PACKAGE";
  }
  const method = p.advance().value === "EXTERNALLY" ? "EXTERNALLY" : "GLOBALLY";
  if (p.accept("AS")) expectQuoted(p);
  if (p.accept("WITH", "THUMBPRINT")) expectQuoted(p);
  return method;
}

function expectQuoted(p: Parser): Token {
  return p.token.kind === "QuotedName" ? p.advance() : expectString(p);
}

/** An unquoted password is always one token, whatever is in it, so that no error quotes a piece of it. */
export function parsePassword(p: Parser): Token {
  const { kind, source, start, end } = p.token;
  if (kind === "String" || kind === "QuotedName") return p.advance();
  UNQUOTED_PASSWORD.lastIndex = start;
  if (p.atBoundary || !UNQUOTED_PASSWORD.test(source)) p.fail("a password");
  return UNQUOTED_PASSWORD.lastIndex > end ? p.takeText(UNQUOTED_PASSWORD.lastIndex) : p.advance();
}
