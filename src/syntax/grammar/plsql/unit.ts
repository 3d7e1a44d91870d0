import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseCreateHead } from "../create-head.js";
import { parseName } from "../names.js";
import { acceptExistenceCondition } from "../objects/clauses.js";
import { skipSplitEnd } from "./conditional.js";
import { atSplitEnd } from "./landmarks.js";
import { nestingOf } from "./nesting.js";
import { complainOnce, expectClosingSemicolon } from "./recovery.js";

const RUN_LINE = /[\r\n][ \t]*\/[ \t]*(?:[\r\n]|$)/g;

/** `parseUnit` reads on from the word after the head. */
export function parseStoredUnit(p: Parser, parseUnit: (p: Parser, head: Node<"CreateHead">) => Node): Node {
  const head = parseCreateHead(p);
  return atWrappedUnit(p) ? parseWrappedUnit(p, head) : parseUnit(p, head);
}

/** Reads the words that say what is created, such as PACKAGE BODY, and the name after them. */
export function parseUnitName(p: Parser): Node<"Name"> {
  p.advance();
  if (p.previous?.value !== "TRIGGER") p.accept("BODY");
  acceptExistenceCondition(p);
  return parseName(p);
}

/** A unit's last `;`, and the ends of the directives that are still open around it. */
export function parseUnitEnd(p: Parser): void {
  closeSplitDirectives(p);
  expectClosingSemicolon(p);
  closeSplitDirectives(p);
  if (nestingOf(p).directives.length > 0) complainOnce(p, "$END");
}

/** For the units that are not PL/SQL to their end, and so may do without the `;`. */
export function parseOptionalUnitEnd(p: Parser): void {
  if (!p.atBoundary) parseUnitEnd(p);
}

function closeSplitDirectives(p: Parser): void {
  while (atSplitEnd(p)) {
    const start = p.position;
    skipSplitEnd(p);
    p.finish("SplitDirective", start, { condition: undefined });
  }
}

function atWrappedUnit(p: Parser): boolean {
  let distance = p.peek().value === "BODY" ? 3 : 2;
  if (p.peek(distance).value === ".") distance += 2;
  return p.peek(distance).value === "WRAPPED";
}

function parseWrappedUnit(p: Parser, head: Node<"CreateHead">): Node<"WrappedUnit"> {
  const objectKind = p.peek().value === "BODY" ? `${p.token.value} BODY` : p.token.value;
  const name = parseUnitName(p);
  p.expect("WRAPPED");
  if (p.atBoundary) p.fail("the wrapped text");
  const { source, start } = p.token;
  RUN_LINE.lastIndex = start;
  const length = source.slice(start, RUN_LINE.exec(source)?.index).trimEnd().length;
  return p.finish("WrappedUnit", head.tokenStart, { head, objectKind, name, text: p.takeText(start + length) });
}
