import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExceptionSection } from "../plsql/blocks.js";
import { parsePlsqlStatement } from "../plsql/index.js";
import { commandLine } from "./command-line.js";

/** SQL*Plus runs the rest of the line as the body of a block. */
export function parseExecute(p: Parser): Node<"ExecuteCommand"> {
  const start = p.position;
  const { end, continuations } = commandLine(p.tree.source, p.token.end);
  p.lexer.readAsCommand(end);
  const keyword = p.advance();
  const statements: Node[] = [];
  do statements.push(p.recover(parsePlsqlStatement, skipLine));
  while (!p.atBoundary && !p.at("EXCEPTION", "WHEN"));
  const exceptions = p.atBoundary ? undefined : p.recover(parseFinalHandlers, skipLine);
  return p.finish("ExecuteCommand", start, { keyword, statements, exceptions, continuations });
}

function parseFinalHandlers(p: Parser): Node<"ExceptionSection"> {
  const section = parseExceptionSection(p);
  if (!p.atBoundary) p.fail("the end of the line");
  return section;
}

function skipLine(p: Parser): void {
  while (p.token.kind !== "End") p.advance();
}
