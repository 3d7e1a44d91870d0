import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { atInto, atReturning, parseInto, parseReturning } from "../dml/index.js";
import { parseExpression, parsePostfixExpression } from "../expressions/index.js";
import { atQuery, parseQuery } from "../queries/index.js";
import { parseParameterMode } from "./parameters.js";

export function parseOpen(p: Parser): Node<"OpenCursor" | "OpenFor"> {
  const start = p.position;
  p.advance();
  const cursor = parsePostfixExpression(p);
  if (!p.accept("FOR")) return p.finish("OpenCursor", start, { cursor });
  // GaussDB may write EXECUTE before the text of a query.
  if (p.at("EXECUTE") && p.peek().kind !== "Symbol") p.advance();
  const source = atQuery(p) ? parseQuery(p) : parseExpression(p);
  return p.finish("OpenFor", start, { cursor, source, using: parseUsing(p) });
}

export function parseFetch(p: Parser): Node<"FetchCursor"> {
  const start = p.position;
  p.advance();
  const cursor = parsePostfixExpression(p);
  const into = expectInto(p);
  const limitStart = p.position;
  const limit = p.accept("LIMIT") && p.finish("FetchLimit", limitStart, { count: parseExpression(p) });
  return p.finish("FetchCursor", start, { cursor, into, limit });
}

export function parseClose(p: Parser): Node<"CloseCursor"> {
  const start = p.position;
  p.advance();
  return p.finish("CloseCursor", start, { cursor: parsePostfixExpression(p) });
}

export function parsePipeRow(p: Parser): Node<"PipeRow"> {
  const start = p.position;
  p.expect("PIPE", "ROW", "(");
  const value = parseExpression(p);
  p.expect(")");
  return p.finish("PipeRow", start, { value });
}

export function parseExecuteImmediate(p: Parser): Node<"ExecuteImmediate"> {
  const start = p.position;
  p.expect("EXECUTE");
  p.accept("IMMEDIATE");
  const sql = parseExpression(p);
  const leadingInto = acceptInto(p);
  const using = parseUsing(p);
  const into = leadingInto ?? acceptInto(p);
  const returning = atReturning(p) ? parseReturning(p) : undefined;
  return p.finish("ExecuteImmediate", start, { sql, into, using, returning });
}

function acceptInto(p: Parser): Node<"Into"> | undefined {
  return atInto(p) ? parseInto(p) : undefined;
}

function expectInto(p: Parser): Node<"Into"> {
  return acceptInto(p) ?? p.fail("INTO");
}

function parseUsing(p: Parser): Node<"UsingArguments"> | undefined {
  const start = p.position;
  return p.accept("USING") && p.finish("UsingArguments", start, { arguments: p.list(parseUsingArgument) });
}

function parseUsingArgument(p: Parser): Node<"UsingArgument"> {
  const start = p.position;
  const mode = parseParameterMode(p);
  return p.finish("UsingArgument", start, { mode, value: parseExpression(p) });
}
