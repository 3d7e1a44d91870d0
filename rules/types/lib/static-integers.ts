import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveDeclaration } from "../../../src/catalog/programs.js";
import { fullName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

/** Constants that Oracle defines. */
const PREDEFINED = new Map([
  ["ORA_MAX_NAME_LEN", 128],
  ["DBMS_STANDARD.ORA_MAX_NAME_LEN", 128],
]);

/** Far more than real code needs; it ends a cycle of constants. */
const MAX_DEPTH = 32;

const OPERATIONS: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "**": (left, right) => left ** right,
};

/** The value of an expression made of whole numbers, constants and arithmetic. */
export function staticInteger(expression: Node | undefined, catalog: Catalog, depth = 0): number | undefined {
  if (!expression || depth > MAX_DEPTH) return undefined;
  const value = evaluate(expression, catalog, (inner) => staticInteger(inner, catalog, depth + 1));
  return Number.isSafeInteger(value) ? value : undefined;
}

function evaluate(
  node: Node,
  catalog: Catalog,
  valueOf: (inner: Node | undefined) => number | undefined,
): number | undefined {
  switch (node.kind) {
    case "Literal":
      return Number(node.text);
    case "Parenthesized":
      return valueOf(node.parts.expression);
    case "Unary":
      return OPERATIONS[node.parts.operator]?.(0, valueOf(node.parts.operand) ?? NaN);
    case "Binary":
      return OPERATIONS[node.parts.operator]?.(valueOf(node.parts.left) ?? NaN, valueOf(node.parts.right) ?? NaN);
    case "Name": {
      const found = resolveDeclaration(catalog, node);
      if (!found) return PREDEFINED.get(fullName(node));
      const { declaration, candidates } = found;
      const isConstant = declaration.kind === "VariableDeclaration" && declaration.parts.constant;
      // Several candidates stand in the arms of a $IF, and may differ.
      return isConstant && candidates.length === 1 ? valueOf(declaration.parts.initial?.parts.value) : undefined;
    }
    default:
      return undefined;
  }
}
