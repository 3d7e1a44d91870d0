import type { Node } from "../../../src/syntax/tree.js";
import { calledName, numberIn } from "./calls.js";

/** `ROUND(x, 2)`, which GaussDB writes with both decimals whatever they are. */
export function isRoundedToDecimals(value: Node): boolean {
  if (value.kind !== "Call" || !["ROUND", "TRUNC"].includes(calledName(value))) return false;
  return (numberIn(value.parts.arguments[1]) ?? 0) > 0;
}
