import { baseName, fullName } from "../syntax/names.js";
import type { Expression } from "../syntax/nodes/expressions.js";
import type { DeclaredType } from "../syntax/nodes/plsql.js";
import { resolveInScope } from "../syntax/scope.js";
import type { Token } from "../syntax/token.js";
import type { Node } from "../syntax/tree.js";
import type { Catalog } from "./catalog.js";
import { resolveColumn } from "./expression-types/columns.js";
import { Declarations } from "./expression-types/declared.js";
import { Memo } from "./expression-types/memo.js";
import {
  arithmeticResult,
  builtInResult,
  fixedResult,
  isBuiltInWithResult,
  textResult,
  typeOfEither,
} from "./expression-types/results.js";
import { type Column, rowOfQuery } from "./expression-types/rows.js";
import { builtInType, type ValueType } from "./expression-types/value-type.js";
import { findRoutine, findType, resolveDeclaration } from "./programs.js";

export { resolveColumn, type ResolvedColumn } from "./expression-types/columns.js";
export {
  type Column,
  commonTableNamed,
  exposedName,
  type Row,
  rowOfQuery,
  rowOfSource,
  rowOfTable,
  type Source,
  sourcesIn,
} from "./expression-types/rows.js";
export { type Family, isCharacterLob, isDatetime, isNumeric, type ValueType } from "./expression-types/value-type.js";

const ARITHMETIC = ["+", "-", "*", "/", "**", "MOD"];
const BOOLEAN: ValueType = { family: "boolean", name: "BOOLEAN" };
const types = new Memo<ValueType>();

/** The type that an expression has in Oracle, where it is declared or evident. NULL has none. */
export function typeOf(expression: Node, catalog: Catalog): ValueType | undefined {
  if (expression.kind === "Binary" && !types.has(expression)) typeChainFromLeft(expression, catalog);
  return types.get(expression, () => computeType(expression, catalog));
}

/** What a written type stands for, behind %TYPE, %ROWTYPE and subtypes. */
export function resolveType(type: DeclaredType, catalog: Catalog): ValueType | undefined {
  return declarations(catalog).ofType(type);
}

export function typeOfColumn(column: Column, catalog: Catalog): ValueType | undefined {
  return declarations(catalog).ofColumn(column);
}

export function typeOfDeclaration(declaration: Node, catalog: Catalog): ValueType | undefined {
  return declarations(catalog).ofDeclaration(declaration);
}

function declarations(catalog: Catalog): Declarations {
  return new Declarations(catalog, (expression) => typeOf(expression, catalog));
}

/** A chain nests to the left, so typing its innermost link first needs no recursion. */
function typeChainFromLeft(chain: Node<"Binary">, catalog: Catalog): void {
  const links: Node[] = [];
  for (let link = chain.parts.left; link.kind === "Binary" && !types.has(link); link = link.parts.left)
    links.push(link);
  for (const link of links.reverse()) types.get(link, () => computeType(link, catalog));
}

function computeType(node: Node, catalog: Catalog): ValueType | undefined {
  switch (node.kind) {
    case "Literal":
      return typeOfLiteral(node.parts.token);
    case "TypedLiteral":
      return builtInType(node.parts.type.value);
    case "IntervalLiteral":
    case "IntervalExpression":
      return { family: "interval" };
    case "ValueKeyword":
      return fixedResult(node.parts.token.value);
    case "Name":
      return typeOfName(node, catalog);
    case "Bind":
      return declarations(catalog).ofColumn(resolveColumn(node, catalog));
    case "Call":
      return typeOfCall(node, catalog);
    case "Member":
      return declarations(catalog).ofMember(typeOf(node.parts.object, catalog), baseName(node.parts.name));
    case "Subscript":
      return typeOfAggregated(node.parts.object, catalog);
    case "Attribute":
      return node.parts.attribute.value === "ROWCOUNT" ? builtInType("INTEGER") : undefined;
    case "Binary":
      return typeOfBinary(node, catalog);
    case "Unary":
      return node.parts.operator === "NOT" ? BOOLEAN : typeOf(node.parts.operand, catalog);
    case "OuterJoinOperand":
    case "Collated":
      return typeOf(node.parts.operand, catalog);
    case "Parenthesized":
      return typeOf(node.parts.expression, catalog);
    case "NamedArgument":
    case "NewObject":
      return typeOf(node.parts.value, catalog);
    case "Subquery":
      return declarations(catalog).ofColumn(onlyColumn(node, catalog));
    case "CaseExpression":
      return typeOfEither(caseResults(node), (result) => typeOf(result, catalog));
    case "Cast":
      return node.parts.keyword.value === "VALIDATE_CONVERSION"
        ? builtInType("INTEGER")
        : resolveType(node.parts.type, catalog);
    case "Extract":
      return { family: /^TIMEZONE_(REGION|ABBR)$/.test(node.parts.field.value) ? "text" : "number" };
    case "Trim":
      return textResult(typeOf(node.parts.source, catalog));
    case "AtTimeZone":
      return builtInType("TIMESTAMP WITH TIME ZONE");
    case "In":
    case "Between":
    case "Like":
    case "Is":
    case "IsOfType":
    case "IsDistinct":
    case "Membership":
    case "Exists":
      return BOOLEAN;
    default:
      return undefined;
  }
}

export function caseResults({ parts: { branches, otherwise } }: Node<"CaseExpression">): Expression[] {
  const results = branches.map(({ parts }) => parts.result);
  return otherwise ? [...results, otherwise] : results;
}

/** Conversions pick a value out of `ARRAY_AGG(value)`, and it keeps its type. */
function typeOfAggregated(array: Node, catalog: Catalog): ValueType | undefined {
  if (array.kind === "Parenthesized") return typeOfAggregated(array.parts.expression, catalog);
  const [first] = array.kind === "Call" ? array.parts.arguments : [];
  if (array.firstToken.value === "ARRAY_REMOVE") return first && typeOfAggregated(first, catalog);
  return array.firstToken.value === "ARRAY_AGG" ? first && typeOf(first, catalog) : undefined;
}

function onlyColumn(subquery: Node<"Subquery">, catalog: Catalog): Column | undefined {
  const { columns } = rowOfQuery(subquery, catalog);
  return columns.length === 1 ? columns[0] : undefined;
}

function typeOfLiteral(token: Token): ValueType | undefined {
  if (token.kind === "String") return { family: "text" };
  if (token.kind !== "Number") return token.value === "NULL" ? undefined : BOOLEAN;
  if (/[fd]$/i.test(token.text)) return { family: "float" };
  return { family: /^\d+$/.test(token.text) ? "integer" : "number" };
}

function typeOfBinary({ parts: { left, operator, right } }: Node<"Binary">, catalog: Catalog): ValueType | undefined {
  if (operator === "||") return textResult(typeOf(left, catalog), typeOf(right, catalog));
  if (ARITHMETIC.includes(operator)) return arithmeticResult(operator, typeOf(left, catalog), typeOf(right, catalog));
  return operator.startsWith("MULTISET") ? typeOf(left, catalog) : BOOLEAN;
}

function typeOfName(name: Node<"Name">, catalog: Catalog): ValueType | undefined {
  const column = resolveColumn(name, catalog);
  if (column) return typeOfColumn(column, catalog);
  const resolved = resolveDeclaration(catalog, name);
  if (resolved) return declarations(catalog).ofResolution(resolved);
  if (name.parts.segments.length === 1)
    return /^SQL(CODE|ERRM)$/.test(baseName(name)) ? fixedResult(baseName(name)) : undefined;
  return /^(NEXT|CURR)VAL$/.test(baseName(name)) ? builtInType("INTEGER") : fixedResult(builtInName(name));
}

function typeOfCall(call: Node<"Call">, catalog: Catalog): ValueType | undefined {
  const { callee } = call.parts;
  if (callee.kind !== "Name") return resolveElement(typeOf(callee, catalog), catalog);
  const name = builtInName(callee);
  if (isBuiltInWithResult(name) && !resolveInScope(callee)) {
    const values = call.parts.arguments.map((argument) =>
      argument.kind === "NamedArgument" ? argument.parts.value : argument,
    );
    return builtInResult(name, values as Expression[], (value) => typeOf(value, catalog));
  }
  const resolved = resolveDeclaration(catalog, callee);
  if (!resolved) {
    const stored = findRoutine(catalog, callee)?.body.parts.subprogram ?? findType(catalog, callee)?.body;
    return declarations(catalog).ofDeclaration(stored);
  }
  const type = declarations(catalog).ofResolution(resolved);
  const isInvoked = ["Subprogram", "TypeDeclaration", "CursorDeclaration"].includes(resolved.declaration.kind);
  return isInvoked ? type : resolveElement(type, catalog);
}

function resolveElement(collection: ValueType | undefined, catalog: Catalog): ValueType | undefined {
  return collection?.element && resolveType(collection.element, catalog);
}

function builtInName(name: Node<"Name">): string {
  return fullName(name).replace(/^(SYS\.)?(STANDARD\.)?/, "");
}
