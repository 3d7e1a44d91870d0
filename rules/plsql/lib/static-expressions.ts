import { findPackage } from "../../../src/catalog/programs.js";
import type { Catalog } from "../../../src/catalog/catalog.js";
import { stringValue } from "../../../src/syntax/literals.js";
import { baseName, qualifierOf, storedName } from "../../../src/syntax/names.js";
import { resolveInScope } from "../../../src/syntax/scope.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";

export type StaticValue = boolean | number | string | null;

export interface OracleVersion {
  readonly version: number;
  readonly release: number;
}

export interface StaticScope {
  readonly catalog: Catalog;
  readonly oracle: OracleVersion;
  /** The value of `$$flag`. */
  inquire(flag: Token): StaticValue;
}

/** An expression whose value cannot be worked out from the files. */
export class NotStatic extends Error {}

const MAX_CONSTANT_DEPTH = 20;

type Operator = (left: NonNullable<StaticValue>, right: NonNullable<StaticValue>) => StaticValue;

const OPERATORS: Readonly<Record<string, Operator>> = {
  "=": (left, right) => left === right,
  "<>": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "+": (left, right) => Number(left) + Number(right),
  "-": (left, right) => Number(left) - Number(right),
  "*": (left, right) => Number(left) * Number(right),
};

/** Evaluates a condition of `$IF` as Oracle's compiler does, with NULL for unknown. Throws `NotStatic`. */
export function evaluate(node: Node, scope: StaticScope, depth = 0): StaticValue {
  const valueOf = (part: Node): StaticValue => evaluate(part, scope, depth);
  switch (node.kind) {
    case "Literal":
      return literalValue(node.parts.token);
    case "Inquiry":
      return scope.inquire(node.parts.token);
    case "Name":
      return constantValue(node, scope, depth);
    case "Parenthesized":
      return valueOf(node.parts.expression);
    case "Unary": {
      const value = valueOf(node.parts.operand);
      if (node.parts.operator === "NOT") return value === null ? null : !value;
      return node.parts.operator === "-" && value !== null ? -value : value;
    }
    case "Is":
      if (node.parts.test !== "NULL") break;
      return (valueOf(node.parts.operand) === null) !== node.parts.isNegated;
    case "Binary":
      return binaryValue(node, valueOf(node.parts.left), valueOf(node.parts.right));
  }
  throw new NotStatic(node.text);
}

function literalValue(token: Token): StaticValue {
  if (token.kind === "Number") return Number(token.text);
  if (token.kind === "String") return stringValue(token) || null;
  return token.value === "NULL" ? null : token.value === "TRUE";
}

function binaryValue(node: Node<"Binary">, left: StaticValue, right: StaticValue): StaticValue {
  const { operator } = node.parts;
  const isUnknown = left === null || right === null;
  if (operator === "AND" || operator === "OR") {
    const decisive = operator === "OR";
    if (left === decisive || right === decisive) return decisive;
    return isUnknown ? null : !decisive;
  }
  const apply = OPERATORS[operator];
  if (!apply) throw new NotStatic(node.text);
  return isUnknown ? null : apply(left, right);
}

function constantValue(name: Node<"Name">, scope: StaticScope, depth: number): StaticValue {
  const owner = qualifierOf(name);
  if (owner === "DBMS_DB_VERSION") return versionConstant(name, scope.oracle);
  const schema = name.parts.segments.at(-3);
  const declared =
    owner === undefined
      ? resolveInScope(name)?.candidates
      : findPackage(scope.catalog, { name: owner, schema: schema && storedName(schema) })?.publicMembers(
          baseName(name),
        );
  const [constant, another] = declared ?? [];
  const initial = constant?.kind === "VariableDeclaration" && constant.parts.constant && constant.parts.initial;
  if (!initial || another || depth > MAX_CONSTANT_DEPTH) throw new NotStatic(name.text);
  return evaluate(initial.parts.value, scope, depth + 1);
}

function versionConstant(name: Node<"Name">, { version, release }: OracleVersion): StaticValue {
  const constant = baseName(name);
  if (constant === "VERSION") return version;
  if (constant === "RELEASE") return release;
  const [, major, minor] = /^VER_LE_(\d+)(?:_(\d+))?$/.exec(constant) ?? [];
  if (major === undefined) throw new NotStatic(name.text);
  return version < Number(major) || (version === Number(major) && release <= Number(minor ?? Infinity));
}
