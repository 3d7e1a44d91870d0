import type { TypeNode } from "../../nodes/common.js";
import type { Parser, Production } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { isIdentifier, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { acceptPhrase, type Phrases } from "./phrases.js";

const SECOND_WORDS_OF_TYPES = words("PRECISION VARYING RAW CHAR CHARACTER WITHOUT YEAR DAY");

/** Items for as long as `acceptItem` finds one. */
export function repeated<Item>(p: Parser, acceptItem: Production<Item | undefined>): Item[] {
  const items: Item[] = [];
  for (let item = acceptItem(p); item !== undefined; item = acceptItem(p)) items.push(item);
  return items;
}

export function acceptExistenceCondition(p: Parser): Node<"ExistenceCondition"> | undefined {
  const start = p.position;
  const found = p.accept("IF", "EXISTS") ?? p.accept("IF", "NOT", "EXISTS");
  return found && p.finish("ExistenceCondition", start, {});
}

export function acceptOption(p: Parser, choices: Phrases): Node<"ObjectOption"> | undefined {
  const start = p.position;
  const name = acceptPhrase(p, choices);
  return name === undefined ? undefined : p.finish("ObjectOption", start, { name });
}

export function acceptSharing(p: Parser): Node<"ObjectOption"> | undefined {
  const start = p.position;
  if (!p.accept("SHARING", "=")) return undefined;
  p.expectOneOf("METADATA", "DATA", "NONE");
  return p.finish("ObjectOption", start, { name: "SHARING" });
}

export function acceptSignature(p: Parser): Node<"RoutineSignature"> | undefined {
  const start = p.position;
  if (!p.at("(")) return undefined;
  const types = p.accept("(", ")") ? [] : p.bracketedList(parseArgumentType);
  return p.finish("RoutineSignature", start, { types });
}

/** A type, perhaps after a name and a mode in either order. */
function parseArgumentType(p: Parser): TypeNode {
  skipModes(p);
  const next = p.peek();
  if ((isIdentifier(next) && !SECOND_WORDS_OF_TYPES.has(next.value)) || next.value === "IN") parseSimpleName(p);
  skipModes(p);
  return parseType(p);
}

function skipModes(p: Parser): void {
  while (p.acceptOneOf("IN", "OUT", "INOUT", "NOCOPY", "VARIADIC"));
}

export function expectString(p: Parser): Token {
  return p.token.kind === "String" || p.token.kind === "Placeholder" ? p.advance() : p.fail("a string");
}

export function expectNumber(p: Parser): Token {
  return p.token.kind === "Number" || p.token.kind === "Placeholder" ? p.advance() : p.fail("a number");
}

/** `UNLIMITED`, or a number with an optional unit. */
export function parseSize(p: Parser): void {
  if (p.accept("UNLIMITED")) return;
  expectNumber(p);
  p.acceptOneOf("K", "M", "G", "T", "P", "E");
}
