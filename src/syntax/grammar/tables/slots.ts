import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { parseExpression, parseValue } from "../expressions/index.js";
import { isIdentifier, parseName } from "../names.js";
import { parseQuery } from "../queries/index.js";
import { pattern, production, tokenWhere } from "./pattern.js";

// The grammar's modules import each other, so their productions are looked up when called, not while loading.
const identifier = tokenWhere("a name", isIdentifier);
const operand = tokenWhere("an expression", (token) => token.value !== ")" && token.value !== ";");

export const name = production(identifier, (p) => parseName(p));
export const names = pattern`( ${name},... )`;
export const expression = production(operand, (p) => parseExpression(p));
export const value = production(operand, (p) => parseValue(p));
export const query = production(pattern`SELECT | WITH | (`, (p) => parseQuery(p));
export const placeholder = tokenWhere("a placeholder", (token) => token.kind === "Placeholder");
export const number = tokenWhere("a number", (token) => token.kind === "Number" || token.kind === "Placeholder");
export const string = tokenWhere("a string", (token) => token.kind === "String" || token.kind === "Placeholder");
export const keyword = tokenWhere("a keyword", (token) => token.kind === "Word");
/** What is written like a name but names no object: a password, an annotation, an XML element. */
export const label = tokenWhere("a name", (token) =>
  ["Word", "QuotedName", "Placeholder", "String"].includes(token.kind),
);
export const size = pattern`${number} [K | M | G | T | P | E] | UNLIMITED`;
export const tablespace = production(pattern`TABLESPACE`, parseTablespace);
/** Text in brackets that the database hands on unread, such as an external table's access parameters. */
export const opaque = production(pattern`(`, readBalanced);

export function parseTablespace(p: Parser): Node<"Tablespace"> {
  const start = p.position;
  p.expect("TABLESPACE");
  if (p.at("SET") && isIdentifier(p.peek())) p.advance();
  return p.finish("Tablespace", start, { name: p.accept("DEFAULT") ? undefined : parseName(p) });
}

/** How far ahead of the parser a token is. */
export function distanceTo(token: Token, p: Parser): number {
  return token.index - p.position;
}

function readBalanced(p: Parser): void {
  p.expect("(");
  for (let depth = 1; depth > 0;) {
    if (p.atBoundary) p.fail('")"');
    const { value } = p.advance();
    if (value === "(") depth++;
    if (value === ")") depth--;
  }
}
