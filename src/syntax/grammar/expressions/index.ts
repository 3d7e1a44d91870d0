import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseName } from "../names.js";

export function parseExpression(p: Parser): Node {
  return parseName(p);
}
