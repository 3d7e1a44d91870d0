import { typeOf } from "../../../src/catalog/expression-types.js";
import type { RuleContext } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { unbracketed } from "../../common/expressions.js";
import { type Call, calledName, numberIn } from "./calls.js";
import { reportDifference } from "./outcome.js";
import { sql } from "./template.js";

export function checkCounts(call: Call, context: RuleContext): void {
  const counts = call.parts.arguments.slice(1, calledName(call).startsWith("SUBSTR") ? 3 : 2);
  for (const count of counts.filter(mayBeFractional)) {
    const problem = `${calledName(call)} truncates a fraction in Oracle, and rounds it on GaussDB.`;
    reportDifference(context, count, { at: count, problem }, [...sql`TRUNC(`, count, ")"]);
  }
}

function mayBeFractional(count: Node): boolean {
  const pending = [count];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unbracketed(next);
    if (!Number.isInteger(numberIn(node) ?? 0)) return true;
    if (node.kind !== "Binary" || node.parts.operator === "||") continue;
    if (node.parts.operator === "/") return true;
    pending.push(node.parts.left, node.parts.right);
  }
  return false;
}

/** In binary arithmetic 29 / 100 * 100 is just under 29. A quotient alone is exact enough for all but ROUND. */
export function checkRoundedQuotients(call: Call, context: RuleContext): void {
  const [value, digits] = call.parts.arguments;
  if (!value || digits) return;
  const name = calledName(call);
  for (const quotient of quotientsIn(value)) {
    const { left, right } = quotient.parts;
    if (name !== "ROUND" && quotient === unbracketed(value)) continue;
    if ([right, left].some((side) => typeOf(side, context.catalog)?.family !== "integer")) continue;
    const problem = `A quotient of integers is a float on GaussDB, so ${name} may be off by one.`;
    reportDifference(context, left, { at: call.parts.callee, problem }, sql`CAST(${left} AS NUMERIC)`);
  }
}

function quotientsIn(arithmetic: Node): Node<"Binary">[] {
  const quotients: Node<"Binary">[] = [];
  const pending = [arithmetic];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unbracketed(next);
    if (node.kind !== "Binary" || node.parts.operator === "||") continue;
    if (node.parts.operator === "/") quotients.push(node);
    pending.push(node.parts.left, node.parts.right);
  }
  return quotients;
}
