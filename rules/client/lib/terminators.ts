import { type Edit, insertAfter, replace } from "../../../src/rule/index.js";
import { endsLine, isLineEnd, startsLine } from "../../../src/syntax/characters.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node, Tree } from "../../../src/syntax/tree.js";

/** Whether gsql reads this statement up to a line with a `/`, rather than up to its first `;`. */
export function endsAtSlash(body: Node): boolean {
  switch (body.kind) {
    case "AnonymousBlock":
    case "CreatePackage":
    case "CreatePackageBody":
    case "CreateTypeBody":
      return true;
    case "CreateRoutine":
      return body.parts.subprogram.parts.body?.kind !== "DollarBody";
    case "CreateTrigger":
      return body.parts.body.kind !== "ExecuteProcedure";
    case "TemplateStatement":
      return body.lastToken.value === ";";
    default:
      return false;
  }
}

/** Puts a line with a `/` after the statement and the comment on its last line. */
export function addSlash({ source, end }: Tree): Edit {
  const at = { start: end, end };
  if (isLineEnd(source.charCodeAt(end - 1))) return replace(at, "/\n");
  return replace(at, end === source.length ? "\n/" : "\n/\n");
}

/** Replaces a terminator with a `/` that has its line to itself. */
export function asLoneSlash(terminator: Token): Edit {
  const { source, start, end } = terminator;
  return replace(terminator, `${startsLine(source, start) ? "" : "\n"}/${endsLine(source, end) ? "" : "\n"}`);
}

/** Ends a statement with `;` in the place of its terminator. Comments before the terminator stay. */
export function asSemicolon(body: Node, terminator: Token): Edit[] {
  const semicolon = body.lastToken.value === ";" ? "" : ";";
  const isNext = terminator.source.slice(body.end, terminator.start).trim() === "";
  if (isNext) return [{ start: body.end, end: terminator.end, text: semicolon }];
  const removal = removeTerminator(terminator, body.tree);
  return semicolon ? [insertAfter(body, semicolon), removal] : [removal];
}

/** Takes the line along when nothing else is on it. */
export function removeTerminator(terminator: Token, tree: Tree): Edit {
  const { source, start, end } = terminator;
  const hasOwnLine = isLineEnd(source.charCodeAt(start - 1)) || start === 0;
  return { start, end: hasOwnLine && source.slice(end, tree.end).trim() === "" ? tree.end : end, text: "" };
}
