import type { Expression } from "../../nodes/expressions.js";
import type { NodeParts } from "../../nodes/index.js";
import type { Parser } from "../../parser.js";
import type { Node, SyntaxNode } from "../../tree.js";
import { atInto, parseInto } from "../dml/clauses.js";
import { parseStar } from "../expressions/arguments.js";
import { closeList, openBracket } from "../expressions/brackets.js";
import { parseExpression } from "../expressions/operators.js";
import { parseWindowSpecification } from "../expressions/windows.js";
import { parseSimpleName } from "../names.js";
import { acceptAlias } from "./aliases.js";
import { parseFrom } from "./from.js";
import { parseModel } from "./model.js";

type SelectParts = NodeParts["Select"];

export function parseSelect(p: Parser): Node<"Select"> {
  const start = p.expect("SELECT").index;
  const quantifier = p.acceptOneOf("DISTINCT", "UNIQUE", "ALL");
  const parts: SelectParts = {
    quantifier,
    list: parseSelectList(p),
    into: atInto(p) ? parseInto(p) : undefined,
    from: p.at("FROM") ? parseFrom(p) : undefined,
    where: acceptWhere(p),
    startWith: undefined,
    connectBy: undefined,
    groupBy: undefined,
    having: undefined,
    model: undefined,
    window: undefined,
    qualify: undefined,
  };
  while (acceptLaterClause(p, parts));
  return p.finish("Select", start, parts);
}

/** Oracle takes these clauses in more than one order, but each only once. */
function acceptLaterClause(p: Parser, parts: SelectParts): Node | undefined {
  switch (p.token.value) {
    case "START":
      return parts.startWith ? undefined : (parts.startWith = parseStartWith(p));
    case "CONNECT":
      return parts.connectBy ? undefined : (parts.connectBy = parseConnectBy(p));
    case "GROUP":
      return parts.groupBy ? undefined : (parts.groupBy = parseGroupBy(p));
    case "HAVING":
      return parts.having ? undefined : (parts.having = parseConditionClause(p, "Having"));
    case "QUALIFY":
      return parts.qualify ? undefined : (parts.qualify = parseConditionClause(p, "Qualify"));
    case "MODEL":
      return parts.model ? undefined : (parts.model = parseModel(p));
    case "WINDOW":
      return parts.window ? undefined : (parts.window = parseWindowClause(p));
    default:
      // Scripts pass whole clauses in variables.
      return p.token.kind === "Placeholder" ? parseSimpleName(p) : undefined;
  }
}

function parseSelectList(p: Parser): Node<"SelectList"> {
  const start = p.position;
  const items: Node<"SelectItem">[] = [];
  do {
    const expression = p.at("*") ? parseStar(p) : parseExpression(p);
    const alias = expression.kind === "Star" ? undefined : acceptAlias(p);
    items.push(p.finish("SelectItem", expression.tokenStart, { expression, alias }));
  } while (p.accept(",") || p.at("$IF"));
  return p.finish("SelectList", start, { items });
}

export function acceptWhere(p: Parser): Node<"Where"> | undefined {
  if (!p.at("WHERE")) return undefined;
  return p.finish("Where", p.advance().index, { condition: parseExpression(p) });
}

function parseConditionClause<Kind extends "Having" | "Qualify">(p: Parser, kind: Kind): SyntaxNode<Kind> {
  return p.finish(kind, p.advance().index, { condition: parseExpression(p) });
}

function parseStartWith(p: Parser): Node<"StartWith"> {
  return p.finish("StartWith", p.expect("START", "WITH").index, { condition: parseExpression(p) });
}

function parseConnectBy(p: Parser): Node<"ConnectBy"> {
  const start = p.expect("CONNECT", "BY").index;
  return p.finish("ConnectBy", start, { noCycle: p.accept("NOCYCLE"), condition: parseExpression(p) });
}

function parseGroupBy(p: Parser): Node<"GroupBy"> {
  const start = p.expect("GROUP", "BY").index;
  return p.finish("GroupBy", start, { items: p.accept("ALL") ? [] : p.list(parseGroupingItem) });
}

function parseGroupingItem(p: Parser): Expression | Node<"Grouping"> {
  const start = p.position;
  if (p.accept("(", ")")) return p.finish("ExpressionList", start, { items: [] });
  const keyword = p.at("ROLLUP", "(") || p.at("CUBE", "(") ? p.advance() : p.accept("GROUPING", "SETS");
  if (!keyword) return parseExpression(p);
  openBracket(p);
  const items = p.list(parseGroupingItem);
  closeList(p);
  return p.finish("Grouping", start, { keyword, items });
}

function parseWindowClause(p: Parser): Node<"WindowClause"> {
  return p.finish("WindowClause", p.expect("WINDOW").index, { windows: p.list(parseNamedWindow) });
}

function parseNamedWindow(p: Parser): Node<"NamedWindow"> {
  const name = parseSimpleName(p);
  p.expect("AS");
  return p.finish("NamedWindow", name.tokenStart, { name, window: parseWindowSpecification(p) });
}
