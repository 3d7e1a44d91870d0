import { resolveType, typeOf } from "../../../src/catalog/expression-types.js";
import { findType } from "../../../src/catalog/programs.js";
import { type Edit, inCaseOf, replace, type RuleContext } from "../../../src/rule/index.js";
import { spanning } from "../../../src/source/span.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";

/** The element types of the lists that Oracle defines. */
const SUPPLIED_LISTS: Readonly<Record<string, string>> = {
  ODCINUMBERLIST: "NUMERIC",
  ODCIVARCHAR2LIST: "TEXT",
  ODCIDATELIST: "DATE",
  DBMS_DEBUG_VC2COLL: "TEXT",
  KU$_VCNT: "TEXT",
  KU$_OBJNUMSET: "NUMERIC",
};
const ARRAY_ELEMENTS: Readonly<Record<string, string>> = {
  number: "NUMERIC",
  integer: "NUMERIC",
  text: "TEXT",
  date: "DATE",
};

/** Turns the constructor of a list of plain values into an array. GaussDB knows constructors only in PL/SQL. */
export function literalElements(collection: Expression, context: RuleContext): Edit[] | undefined {
  if (collection.kind !== "Call" || collection.parts.callee.kind !== "Name") return undefined;
  const { callee } = collection.parts;
  const element = SUPPLIED_LISTS[baseName(callee)] ?? declaredElement(collection, callee, context);
  if (!element) return undefined;
  const model = (collection.parent ?? callee).firstToken;
  return [
    replace(spanning(callee, callee.tokenAfter ?? callee), inCaseOf(model, "CAST(ARRAY[")),
    replace(collection.lastToken, inCaseOf(model, `] AS ${element}[])`)),
  ];
}

function declaredElement(constructor: Node<"Call">, name: Node<"Name">, context: RuleContext): string | undefined {
  const element = findType(context.catalog, name) && typeOf(constructor, context.catalog)?.element;
  const family = element && resolveType(element, context.catalog)?.family;
  return family && ARRAY_ELEMENTS[family];
}
