import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveColumn, sourcesIn } from "../../../src/catalog/expression-types.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { resolveInScope } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";
import { calledName, isNull } from "./calls.js";

const NEVER_NULL = words("COUNT ROW_NUMBER RANK DENSE_RANK");
const NULL_ONLY_FOR_NULL = words(
  "ABS ADD_MONTHS CEIL FLOOR GREATEST LAST_DAY LEAST LENGTH LOWER MOD POWER ROUND SIGN TO_DATE TO_NUMBER TRUNC UPPER",
);

/** The smallest parts of an expression whose being NULL makes it NULL. None when it is never NULL. */
export function nullableParts(expression: Node, catalog: Catalog): Node[] {
  const nullable: Node[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const operands = strictOperands(node);
    if (operands) pending.push(...operands.toReversed());
    else if (!isNeverNull(node, catalog)) nullable.push(node);
  }
  return nullable;
}

function strictOperands(node: Node): readonly Node[] | undefined {
  if (node.kind === "Parenthesized") return [node.parts.expression];
  if (node.kind === "Unary" && node.parts.operator === "-") return [node.parts.operand];
  if (node.kind === "Binary" && "+-*/".includes(node.parts.operator)) return [node.parts.left, node.parts.right];
  return node.kind === "Call" && node.parts.options.length === 0 && NULL_ONLY_FOR_NULL.has(calledName(node))
    ? node.parts.arguments
    : undefined;
}

function isNeverNull(node: Node, catalog: Catalog): boolean {
  switch (node.kind) {
    case "Literal":
      return !isNull(node);
    case "TypedLiteral":
    case "IntervalLiteral":
    case "ValueKeyword":
      return true;
    case "Name":
      return isRequired(node, catalog);
    case "Call": {
      const name = calledName(node);
      const hasFallback = name === "NVL" || name === "COALESCE";
      return (
        NEVER_NULL.has(name) ||
        (hasFallback && node.parts.arguments.some((value) => nullableParts(value, catalog).length === 0))
      );
    }
    default:
      return false;
  }
}

function isRequired(name: Node<"Name">, catalog: Catalog): boolean {
  const column = resolveColumn(name, catalog);
  if (column) return column.facts?.isNullable === false && !mayBePadded(column.source);
  const { declaration, rest } = resolveInScope(name) ?? {};
  if (rest?.length !== 0) return false;
  if (declaration?.kind !== "VariableDeclaration") return declaration?.kind === "Iterand";
  const { nullability, constant, initial } = declaration.parts;
  return (
    nullability?.parts.isNotNull ??
    (constant !== undefined && initial?.parts.value.kind === "Literal" && !isNull(initial.parts.value))
  );
}

/** Outer joins and ROLLUP make NULLs of columns that hold none. */
function mayBePadded(source: Node | undefined): boolean {
  if (source?.kind === "TableReference" && source.parts.source.kind !== "Name") return true;
  const select = source?.ancestor("Select");
  if (!select) return false;
  const { from, where, groupBy } = select.parts;
  if (groupBy?.parts.items.some(({ kind }) => kind === "Grouping")) return true;
  if (sourcesIn(from).length === 1) return false;
  const hasOuterJoin = from
    ?.descendants("JoinOperator")
    .some(({ parts }) => parts.type !== "INNER" && parts.type !== "CROSS");
  return hasOuterJoin === true || (where?.descendants("OuterJoinOperand").length ?? 0) > 0;
}
