import type { Expression } from "../../nodes/expressions.js";
import type { QueryOperand } from "../../nodes/queries.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { closeBracket, openBracket, parseExpressionList } from "../expressions/brackets.js";
import { phrases } from "../expressions/phrase-patterns.js";
import { acceptPhrase } from "../expressions/phrases.js";
import { parsePostfixExpression } from "../expressions/postfix.js";
import { words } from "../words.js";
import { acceptForUpdate, acceptRowLimit, parseOrderBy } from "./ordering.js";
import { parseSelect } from "./select.js";
import { parseWith } from "./with.js";

const SET_OPERATORS = words("UNION INTERSECT MINUS EXCEPT");
const AFTER_FIRST_OPERAND = words("UNION INTERSECT MINUS EXCEPT ORDER FETCH OFFSET LIMIT )");
const RESTRICTIONS = phrases(
  "WITH READ ONLY CONSTRAINT <name>",
  "WITH READ ONLY",
  "WITH CHECK OPTION CONSTRAINT <name>",
  "WITH CHECK OPTION",
);

/** Whether a query starts here, perhaps inside brackets. */
export function atQuery(p: Parser): boolean {
  let distance = 0;
  while (p.peek(distance).value === "(") distance++;
  return atQueryKeyword(p, distance);
}

export function atQueryKeyword(p: Parser, distance = 0): boolean {
  const { value } = p.peek(distance);
  return value === "SELECT" || value === "WITH";
}

/** At a bracket that a query's first keyword follows. */
export function atSubquery(p: Parser): boolean {
  return p.at("(") && (atQueryKeyword(p, 1) || p.at("(", "VALUES", "("));
}

export function parseQuery(p: Parser): Node<"Query"> {
  const withClause = p.at("WITH") ? parseWith(p) : undefined;
  return finishQuery(p, withClause, p.at("SELECT") ? parseSelect(p) : parseOperand(p));
}

/** A query with its brackets. */
export function parseSubquery(p: Parser): Node<"Subquery"> {
  const start = openBracket(p);
  return closeSubquery(p, start, parseQuery(p));
}

/** Whether `first`, read just after a bracket, turns out to be the start of a query. */
export function continuesSubquery(p: Parser, first: Node): first is Node<"Subquery"> {
  return first.kind === "Subquery" && p.atAny(AFTER_FIRST_OPERAND);
}

/** Reads the rest of a subquery whose bracket at `start` is open and whose first operand has been read. */
export function finishSubquery(p: Parser, start: number, first: Node<"Subquery">): Node<"Subquery"> {
  return closeSubquery(p, start, finishQuery(p, undefined, first));
}

function closeSubquery(p: Parser, start: number, query: Node<"Query">): Node<"Subquery"> {
  acceptPhrase(p, RESTRICTIONS);
  closeBracket(p);
  return p.finish("Subquery", start, { query });
}

function finishQuery(p: Parser, withClause: Node<"With"> | undefined, first: QueryOperand): Node<"Query"> {
  const body = p.atAny(SET_OPERATORS) ? parseSetOperation(p, first) : first;
  // Oracle takes FOR UPDATE on either side of ORDER BY.
  const earlyLock = acceptForUpdate(p);
  const orderBy = p.at("ORDER") ? parseOrderBy(p) : undefined;
  const rowLimit = acceptRowLimit(p);
  const forUpdate = earlyLock ?? acceptForUpdate(p);
  return p.finish("Query", (withClause ?? first).tokenStart, { with: withClause, body, orderBy, rowLimit, forUpdate });
}

function parseSetOperation(p: Parser, first: QueryOperand): Node<"SetOperation"> {
  const operands = [first];
  const operators: Node<"SetOperator">[] = [];
  while (p.atAny(SET_OPERATORS)) {
    const keyword = p.advance();
    const isAll = p.acceptOneOf("ALL", "DISTINCT")?.value === "ALL";
    operators.push(p.finish("SetOperator", keyword.index, { keyword, isAll }));
    operands.push(parseOperand(p));
  }
  return p.finish("SetOperation", first.tokenStart, { operands, operators });
}

function parseOperand(p: Parser): QueryOperand {
  if (p.at("(")) return parseSubquery(p);
  return p.at("VALUES") ? parseValues(p) : parseSelect(p);
}

export function parseValues(p: Parser): Node<"Values"> {
  const start = p.expect("VALUES").index;
  const rows: Expression[] = p.at("(") ? p.list(parseExpressionList) : [parsePostfixExpression(p)];
  return p.finish("Values", start, { rows });
}
