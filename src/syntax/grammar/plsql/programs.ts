import type { DeclarationItem, RoutineOption } from "../../nodes/plsql.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { words } from "../words.js";
import { parseBlock, parseEnd, parseLabels } from "./blocks.js";
import { parseDeclarations } from "./declarations.js";
import { atSubprogram, atUnitEnd } from "./landmarks.js";
import { parseOptions } from "./options.js";
import { complainOnce, isUnread, parseHeader } from "./recovery.js";
import { parseSubprogram } from "./subprograms.js";
import { parseOptionalUnitEnd, parseUnitEnd, parseUnitName } from "./unit.js";

const IS_OR_AS = words("IS AS");
const IMPLEMENTED_ELSEWHERE = words("AGGREGATE PIPELINED");

export function parseAnonymousBlock(p: Parser): Node<"AnonymousBlock"> {
  const start = p.position;
  const labels = parseLabels(p);
  if (!p.at("DECLARE") && !p.at("BEGIN")) p.fail("DECLARE or BEGIN");
  const block = parseBlock(p);
  parseUnitEnd(p);
  return p.finish("AnonymousBlock", start, { labels, block });
}

export function parseCreateRoutine(p: Parser, head: Node<"CreateHead">): Node<"CreateRoutine"> {
  const errorCount = p.tree.errors.length;
  const subprogram = parseSubprogram(p);
  const { name, body, options } = subprogram.parts;
  if (!body && !options.some(namesImplementation) && p.tree.errors.length === errorCount) complainOnce(p, "IS or AS");
  if (body?.kind === "Block") parseUnitEnd(p);
  else parseOptionalUnitEnd(p);
  return p.finish("CreateRoutine", head.tokenStart, { head, name, subprogram });
}

export function parseCreatePackage(p: Parser, head: Node<"CreateHead">): Node<"CreatePackage" | "CreatePackageBody"> {
  const isBody = p.peek().value === "BODY";
  const name = parseUnitName(p);
  const { options, is } = parseOptionsAndIs(p);
  const declarations = parseDeclarations(p, isBody ? "BODY" : "SPECIFICATION");
  if (!isBody && p.at("BEGIN")) complainOnce(p, "END");
  const initializer = parseInitializer(p, declarations);
  const end = initializer ? initializer.parts.end : parseEnd(p);
  parseUnitEnd(p);
  return isBody
    ? p.finish("CreatePackageBody", head.tokenStart, { head, name, is, declarations, initializer, end })
    : p.finish("CreatePackage", head.tokenStart, { head, name, options, is, declarations, end });
}

export function parseCreateTypeBody(p: Parser, head: Node<"CreateHead">): Node<"CreateTypeBody"> {
  const name = parseUnitName(p);
  const { is } = parseOptionsAndIs(p);
  const declarations = parseDeclarations(p, "BODY");
  const end = parseEnd(p);
  parseUnitEnd(p);
  return p.finish("CreateTypeBody", head.tokenStart, { head, name, is, declarations, end });
}

/** A block that more of the package follows is the body of a subprogram whose heading was lost. */
function parseInitializer(p: Parser, declarations: DeclarationItem[]): Node<"Block"> | undefined {
  while (p.at("BEGIN")) {
    const block = parseBlock(p);
    if (!p.at(";") || (!atSubprogram(p, 1) && p.peek().value !== "END")) return block;
    p.advance();
    if (p.tree.errors.length === 0) complainOnce(p, "the end of the package");
    for (const declaration of parseDeclarations(p, "BODY")) declarations.push(declaration);
  }
  return undefined;
}

function parseOptionsAndIs(p: Parser): { options: RoutineOption[]; is: Token | undefined } {
  if (atUnitEnd(p)) p.fail("IS or AS");
  const options = parseHeader(p, parseOptions, IS_OR_AS);
  const is = IS_OR_AS.has(p.previous?.value ?? "") ? p.previous : undefined;
  return { options: isUnread(options) ? [] : options, is };
}

/** `AGGREGATE USING type` and `PIPELINED USING type` stand in for a body. */
function namesImplementation(option: RoutineOption): boolean {
  return (
    option.kind === "RoutineOption" && IMPLEMENTED_ELSEWHERE.has(option.parts.name) && option.parts.names.length > 0
  );
}
