import { stringValue } from "../../../src/syntax/literals.js";
import type { Node } from "../../../src/syntax/tree.js";

const UNITS: Readonly<Record<string, readonly string[]>> = {
  NUMTOYMINTERVAL: ["YEAR", "MONTH"],
  NUMTODSINTERVAL: ["DAY", "HOUR", "MINUTE", "SECOND"],
};

export function isString(value: Node): boolean {
  return value.kind === "Literal" && value.parts.token.kind === "String";
}

/** An interval between partitions as GaussDB spells it, `1 month`, where it is a plain length of time. */
export function intervalText(value: Node): string | undefined {
  if (value.kind === "Parenthesized") return intervalText(value.parts.expression);
  if (value.kind === "IntervalLiteral") {
    const { value: amount, fields } = value.parts;
    const isPlain = amount.kind === "String" && fields && !fields.parts.trailing;
    return isPlain ? lengthOfTime(stringValue(amount), fields.parts.leading.value) : undefined;
  }
  if (value.kind !== "Call") return undefined;
  const [amount, unit] = value.parts.arguments;
  if (amount?.kind !== "Literal" || !unit || !isString(unit)) return undefined;
  const field = stringValue(unit.firstToken).trim().toUpperCase();
  if (!UNITS[value.firstToken.value]?.includes(field)) return undefined;
  return lengthOfTime(isString(amount) ? stringValue(amount.firstToken) : amount.text, field);
}

/** Oracle rounds a part of a month, and GaussDB turns it into days. */
function lengthOfTime(amount: string, field: string): string | undefined {
  const pattern = field === "YEAR" || field === "MONTH" ? /^\d+$/ : /^\d+(?:\.\d+)?$/;
  return pattern.test(amount.trim()) ? `${amount.trim()} ${field.toLowerCase()}` : undefined;
}
