import type { Expression } from "../../nodes/expressions.js";
import type { Parser, Production } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseCaseChoice, parseExpression } from "../expressions/index.js";
import { isIdentifier, parseName, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { parseEndOf, THEN } from "./blocks.js";
import { atDirective, parseDirective } from "./conditional.js";
import { atRaiseMessage, parseRaiseMessage, parseReturnRows, atReturnRows } from "./gaussdb.js";
import { isOutdented } from "./landmarks.js";
import { complainOfBalance, complainOnce, parseHeader, recoverClause } from "./recovery.js";
import { parseStatements } from "./statements.js";

const WHEN = words("WHEN");

export function parseIf(p: Parser): Node<"If"> {
  const { position: start, token: opener } = p;
  const branches = [parseBranch(p, "IF", parseExpression)];
  for (let hasElse = false; p.at("ELSIF") || p.at("ELSE");) {
    if (hasElse) complainOfBalance(p, "END IF");
    if (hasElse && isOutdented(p.token, opener)) break;
    hasElse = p.at("ELSE");
    branches.push(parseBranch(p, "IF", parseExpression));
  }
  return p.finish("If", start, { branches, end: parseEndOf(p, "IF", opener) });
}

export function parseCase(p: Parser): Node<"CaseStatement"> {
  const start = p.position;
  const opener = p.advance();
  const selector = p.at("WHEN") || atDirective(p) ? undefined : recoverClause(p, parseSelector, WHEN);
  while (atDirective(p)) parseDirective(p, () => []);
  const branches: Node<"Branch">[] = [];
  while (p.at("WHEN")) branches.push(parseBranch(p, "CASE", selector ? parseChoices : parseExpression));
  if (branches.length === 0 && selector?.kind !== "Error") complainOnce(p, "WHEN");
  if (p.at("ELSE")) branches.push(parseBranch(p, "CASE", parseExpression));
  return p.finish("CaseStatement", start, { selector, branches, end: parseEndOf(p, "CASE", opener) });
}

export function parseLoopJump(p: Parser): Node<"LoopJump"> {
  const start = p.position;
  const keyword = p.advance();
  const label = atOperandName(p) ? parseSimpleName(p) : undefined;
  const condition = p.accept("WHEN") && parseExpression(p);
  return p.finish("LoopJump", start, { keyword, label, condition });
}

export function parseGoto(p: Parser): Node<"Goto"> {
  const start = p.position;
  p.advance();
  return p.finish("Goto", start, { label: parseSimpleName(p) });
}

export function parseNull(p: Parser): Node<"NullStatement"> {
  const start = p.position;
  p.advance();
  return p.finish("NullStatement", start, {});
}

export function parseReturn(p: Parser): Node<"Return"> {
  if (atReturnRows(p)) return parseReturnRows(p);
  const start = p.position;
  p.advance();
  const value = p.atStatementEnd || p.at("END") ? undefined : parseExpression(p);
  return p.finish("Return", start, { mode: undefined, value });
}

export function parseRaise(p: Parser): Node<"Raise" | "RaiseMessage"> {
  if (atRaiseMessage(p)) return parseRaiseMessage(p);
  const start = p.position;
  p.advance();
  return p.finish("Raise", start, { exception: atOperandName(p) ? parseName(p) : undefined });
}

function atOperandName(p: Parser): boolean {
  return isIdentifier(p.token) && !p.at("END") && !p.at("WHEN");
}

function parseBranch(
  p: Parser,
  owner: "IF" | "CASE",
  parseCondition: Production<Expression | Node<"CaseChoices">>,
): Node<"Branch"> {
  const start = p.position;
  const keyword = p.advance();
  const condition = keyword.value === "ELSE" ? undefined : parseHeader(p, parseCondition, THEN);
  return p.finish("Branch", start, { keyword, condition, statements: parseStatements(p, owner) });
}

function parseSelector(p: Parser): Expression {
  const selector = parseExpression(p);
  return p.at("WHEN") || p.at("$IF") || p.atBoundary ? selector : p.fail("WHEN");
}

function parseChoices(p: Parser): Expression | Node<"CaseChoices"> {
  const start = p.position;
  const choices: Node[] = p.list(parseCaseChoice);
  const isPlainValue = choices.length === 1 && choices[0]?.kind !== "DanglingPredicate";
  return isPlainValue ? (choices[0] as Expression) : p.finish("CaseChoices", start, { choices });
}
