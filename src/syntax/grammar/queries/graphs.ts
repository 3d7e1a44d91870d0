import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { closeBracket, openBracket } from "../expressions/brackets.js";
import { phrases } from "../expressions/phrase-patterns.js";
import { acceptPhrase } from "../expressions/phrases.js";
import { isIdentifier, parseName, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { parseAliasedValue } from "./aliases.js";
import { acceptRepetition } from "./match-recognize.js";
import { acceptWhere } from "./select.js";

const STEP_OPENERS = words("( - <");
const SNAPSHOTS = phrases("AS OF SCN|TIMESTAMP <value>");
const ROW_SHAPES = phrases("ONE ROW PER MATCH", "ONE ROW PER VERTEX|STEP ( <values> )");

export function parseGraphTable(p: Parser): Node<"GraphTable"> {
  const start = p.advance().index;
  openBracket(p);
  const graph = parseName(p);
  acceptPhrase(p, SNAPSHOTS);
  p.expect("MATCH");
  const elements: Node<"GraphElement">[] = [];
  do parsePath(p, elements);
  while (p.accept(","));
  const where = acceptWhere(p);
  acceptPhrase(p, ROW_SHAPES);
  p.expect("COLUMNS");
  const columns = p.bracketedList(parseAliasedValue);
  closeBracket(p);
  return p.finish("GraphTable", start, { graph, elements, where, columns });
}

function parsePath(p: Parser, elements: Node<"GraphElement">[]): void {
  if (p.peek().value === "=") {
    parseSimpleName(p);
    p.advance();
  }
  do {
    parseStep(p, elements);
    acceptRepetition(p);
  } while (p.atAny(STEP_OPENERS));
}

function parseStep(p: Parser, elements: Node<"GraphElement">[]): void {
  if (!p.at("(")) {
    parseEdge(p, elements);
  } else if (STEP_OPENERS.has(p.peek().value)) {
    openBracket(p);
    parsePath(p, elements);
    acceptWhere(p);
    closeBracket(p);
  } else {
    elements.push(parseElement(p, ")"));
  }
}

function parseEdge(p: Parser, elements: Node<"GraphElement">[]): void {
  p.accept("<");
  p.expect("-");
  if (p.at("[")) {
    elements.push(parseElement(p, "]"));
    p.expect("-");
  }
  p.accept(">");
}

function parseElement(p: Parser, closer: string): Node<"GraphElement"> {
  const start = p.advance().index;
  const variable = isIdentifier(p.token) ? parseSimpleName(p) : undefined;
  const labels: Node<"Name">[] = [];
  if (p.acceptOneOf("IS", ":")) {
    do labels.push(parseSimpleName(p));
    while (p.accept("|"));
  }
  const where = acceptWhere(p);
  p.expect(closer);
  return p.finish("GraphElement", start, { variable, labels, where });
}
