import type { NodeParts } from "../../nodes/index.js";
import type { FromItem } from "../../nodes/queries.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseExpression } from "../expressions/operators.js";
import { parseQueryPartition } from "../expressions/windows.js";
import { parseNameList } from "../names.js";
import { words } from "../words.js";
import { acceptReshaping } from "./reshaping.js";
import { parseTableReference } from "./tables.js";

const JOIN_OPENERS = words("JOIN INNER LEFT RIGHT FULL CROSS NATURAL OUTER");

/** Starts at FROM, or at the USING of a DELETE. */
export function parseFrom(p: Parser): Node<"From"> {
  const start = p.advance().index;
  const items: FromItem[] = [];
  do items.push(parseJoins(p, parseTableReference(p)));
  while (p.accept(","));
  return p.finish("From", start, { items });
}

/** Reads the joins and reshaping clauses that follow `first`. */
export function parseJoins(p: Parser, first: FromItem): FromItem {
  let item = parseReshapings(p, first);
  while (p.atAny(JOIN_OPENERS) || p.at("PARTITION", "BY")) item = parseReshapings(p, parseJoin(p, item));
  return item;
}

function parseReshapings(p: Parser, input: FromItem): FromItem {
  let item = input;
  for (let next = acceptReshaping(p, item); next; next = acceptReshaping(p, item)) item = next;
  return item;
}

function parseJoin(p: Parser, left: FromItem): Node<"Join"> {
  const partitions = p.at("PARTITION") ? [parseQueryPartition(p)] : [];
  const operator = parseJoinOperator(p);
  const { type, isNatural } = operator.parts;
  const needsCondition = !isNatural && !type.startsWith("CROSS") && type !== "OUTER APPLY";
  let right = parseReshapings(p, parseTableReference(p));
  if (p.at("PARTITION", "BY")) partitions.push(parseQueryPartition(p));
  if (needsCondition && p.atAny(JOIN_OPENERS)) {
    // `a JOIN b JOIN c ON … ON …`
    p.enter();
    right = parseJoins(p, right);
    p.leave();
  }
  const condition = needsCondition ? parseJoinCondition(p) : undefined;
  return p.finish("Join", left.tokenStart, { left, operator, right, partitions, condition });
}

function parseJoinOperator(p: Parser): Node<"JoinOperator"> {
  const start = p.position;
  const isNatural = p.accept("NATURAL") !== undefined;
  return p.finish("JoinOperator", start, { type: parseJoinType(p), isNatural });
}

function parseJoinType(p: Parser): NodeParts["JoinOperator"]["type"] {
  if (p.accept("CROSS", "APPLY")) return "CROSS APPLY";
  if (p.accept("OUTER", "APPLY")) return "OUTER APPLY";
  const type = (["LEFT", "RIGHT", "FULL", "CROSS", "INNER"] as const).find((word) => p.accept(word)) ?? "INNER";
  if (type !== "CROSS" && type !== "INNER") p.accept("OUTER");
  p.expect("JOIN");
  return type;
}

function parseJoinCondition(p: Parser): Node<"JoinOn" | "JoinUsing"> {
  if (p.at("USING")) return p.finish("JoinUsing", p.advance().index, { columns: parseNameList(p) });
  return p.at("ON") ? parseJoinOn(p) : p.fail("ON or USING");
}

export function parseJoinOn(p: Parser): Node<"JoinOn"> {
  return p.finish("JoinOn", p.expect("ON").index, { condition: parseExpression(p) });
}
