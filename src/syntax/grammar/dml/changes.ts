import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseConditionalList } from "../expressions/conditional.js";
import { parseExpression } from "../expressions/operators.js";
import { parsePostfixes } from "../expressions/postfix.js";
import { parseName, parseNameList } from "../names.js";
import { parseFrom } from "../queries/from.js";
import { acceptWhere } from "../queries/select.js";
import { parseTargetTable } from "../queries/tables.js";
import { acceptLogErrors, acceptReturning } from "./clauses.js";

export function parseUpdate(p: Parser): Node<"Update"> {
  return p.finish("Update", p.expect("UPDATE").index, {
    target: parseTargetTable(p),
    set: parseSetClause(p),
    from: p.at("FROM") ? parseFrom(p) : undefined,
    where: acceptRowChoice(p),
    returning: acceptReturning(p),
    logErrors: acceptLogErrors(p),
  });
}

export function parseDelete(p: Parser): Node<"Delete"> {
  return p.finish("Delete", p.expect("DELETE").index, {
    fromKeyword: p.accept("FROM"),
    target: parseTargetTable(p),
    from: p.at("FROM") || p.at("USING") ? parseFrom(p) : undefined,
    where: acceptRowChoice(p),
    returning: acceptReturning(p),
    logErrors: acceptLogErrors(p),
  });
}

export function parseSetClause(p: Parser): Node<"SetClause"> {
  const start = p.expect("SET").index;
  return p.finish("SetClause", start, {
    items: p.at("ROW", "=") ? [parseSetRow(p)] : parseConditionalList(p, parseSetItem),
  });
}

function parseSetRow(p: Parser): Node<"SetRow"> {
  return p.finish("SetRow", p.expect("ROW", "=").index, { record: parseExpression(p) });
}

function parseSetItem(p: Parser): Node<"SetItem"> {
  const start = p.position;
  const target = p.at("(")
    ? p.finish("ExpressionList", start, { items: parseNameList(p) })
    : parsePostfixes(p, parseName(p));
  p.expect("=");
  return p.finish("SetItem", start, { target, value: parseExpression(p) });
}

function acceptRowChoice(p: Parser): Node<"Where" | "WhereCurrentOf"> | undefined {
  const keyword = p.accept("WHERE", "CURRENT", "OF");
  return keyword ? p.finish("WhereCurrentOf", keyword.index, { cursor: parseName(p) }) : acceptWhere(p);
}
