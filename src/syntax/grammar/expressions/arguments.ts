import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { isWordOrName, parseSimpleName, parseWordAsName } from "../names.js";
import { atQueryKeyword, parseQuery } from "../queries/query.js";
import { parseExpression, parseValue } from "./operators.js";
import { phrases } from "./phrase-patterns.js";
import { acceptPhrase, acceptPhrases } from "./phrases.js";

export type PlainArgument = Expression | Node<"NamedArgument" | "IndexedArgument" | "IteratorArgument">;

const ITERATOR_PHRASES = phrases(
  "VALUES|INDICES|PAIRS OF <value>",
  "REPEAT <value>",
  "SEQUENCE",
  "..|BY|INDEX <value>",
  "WHILE|WHEN <condition>",
);

/** An argument of an ordinary routine or of a qualified expression. */
export function parseArgument(p: Parser): PlainArgument {
  if (p.peek().value === "=>" && isWordOrName(p.token)) return parseNamedArgument(p);
  if (p.at("*")) return parseStar(p);
  if (p.at("FOR")) return parseIterator(p);
  if (atQueryKeyword(p) && p.previous?.value === "(") return parseBareSubquery(p);
  const value = parseExpression(p);
  return p.at("=>") || p.at("..") || p.at("|") ? parseIndexedArgument(p, value) : value;
}

export function parseStar(p: Parser): Node<"Star"> {
  return p.finish("Star", p.expect("*").index, { qualifier: undefined });
}

/** A query that is a function's only argument needs no brackets of its own. */
export function parseBareSubquery(p: Parser): Node<"Subquery"> {
  return p.finish("Subquery", p.position, { query: parseQuery(p) });
}

function parseNamedArgument(p: Parser): Node<"NamedArgument"> {
  const name = parseWordAsName(p);
  p.expect("=>");
  return p.finish("NamedArgument", name.tokenStart, { name, value: parseExpression(p) });
}

function parseIndexedArgument(p: Parser, first: Expression): Node<"IndexedArgument"> {
  const indexes = [first];
  while (p.acceptOneOf("..", "|")) indexes.push(parseValue(p));
  p.expect("=>");
  return p.finish("IndexedArgument", first.tokenStart, { indexes, value: parseExpression(p) });
}

function parseIterator(p: Parser): Node<"IteratorArgument"> {
  const start = p.expect("FOR").index;
  const variables = p.list(parseSimpleName);
  p.expect("IN");
  const controls: Node[] = [];
  do {
    p.accept("REVERSE");
    controls.push(acceptPhrase(p, ITERATOR_PHRASES) ?? parseValue(p));
    controls.push(...acceptPhrases(p, ITERATOR_PHRASES));
  } while (p.accept(","));
  p.expect("=>");
  return p.finish("IteratorArgument", start, { variables, controls, value: parseExpression(p) });
}
