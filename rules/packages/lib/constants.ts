import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveType, typeOf } from "../../../src/catalog/expression-types.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { fullName } from "../../../src/syntax/names.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";
import { callOf, memberUse, portableText } from "./uses.js";

const PURE_FUNCTIONS = words(`
  ABS ACOS ASCII ATAN CEIL CHR CONCAT EXP FLOOR HEXTORAW LENGTH LN LOWER LPAD LTRIM MOD NUMTODSINTERVAL NUMTOYMINTERVAL
  NVL POWER REPLACE ROUND RPAD RTRIM SQRT SUBSTR TO_CHAR TO_DATE TO_NUMBER TO_TIMESTAMP TRIM TRUNC UNISTR UPPER
`);
const IMPURE_KINDS = ["ValueKeyword", "Bind", "Inquiry", "Subquery", "ConditionalExpression", "Attribute"] as const;
const COMPOSITE_FAMILIES = ["record", "object", "collection", "cursor"];
const MAX_DEPTH = 20;

/** The value of a scalar constant that is the same whenever it is computed. Anything else is package state. */
export function fixedValueOf(declaration: Node, catalog: Catalog, depth = 0): Expression | undefined {
  if (declaration.kind !== "VariableDeclaration" || depth > MAX_DEPTH) return undefined;
  const { constant, type, initial } = declaration.parts;
  if (!constant || !initial || type.kind === "Conditional") return undefined;
  if (COMPOSITE_FAMILIES.includes(resolveType(type, catalog)?.family ?? "")) return undefined;
  const isFixed =
    initial.descendants(...IMPURE_KINDS).length === 0 &&
    initial.descendants("Name").every((name) => {
      const use = memberUse(name, catalog);
      if (use) return fixedValueOf(use.declaration, catalog, depth + 1) !== undefined;
      return callOf(name) !== undefined && PURE_FUNCTIONS.has(fullName(name));
    });
  return isFixed ? initial.parts.value : undefined;
}

/** A constant's value as an operand, cast where its declared type would round, pad or convert it. */
export function inlinedValue(declaration: Node<"VariableDeclaration">, catalog: Catalog): string | undefined {
  const value = fixedValueOf(declaration, catalog);
  if (!value) return undefined;
  const text = portableText(value, catalog);
  const type = resolveType(declaration.parts.type, catalog)?.declaration;
  if (type && changesValue(type, value, catalog)) return `CAST(${text} AS ${type.text})`;
  return value.kind === "Literal" || value.kind === "Name" ? text : `(${text})`;
}

function changesValue({ parts: { name, sizes } }: Node<"DataType">, value: Expression, catalog: Catalog): boolean {
  const token = value.kind === "Literal" ? value.parts.token : undefined;
  if (name === "BOOLEAN" || token?.value === "NULL") return false;
  if (name.startsWith("VARCHAR")) return (typeOf(value, catalog)?.family ?? "text") !== "text";
  if (name === "CHAR") return token?.kind !== "String" || token.text.length - 2 !== (sizes[0]?.parts.value ?? 1);
  if (token?.kind !== "Number") return name !== "NUMBER" || sizes.length > 0 || token !== undefined;
  const isWhole = /^\d+$/.test(token.text) && (sizes[1]?.parts.value ?? 0) >= 0;
  return !isWhole && (name !== "NUMBER" || sizes.length > 0);
}
