import type { DeclaredType, TypeDefinition } from "../../nodes/plsql.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { parseExpression, parseValue } from "../expressions/index.js";
import { parseSimpleName } from "../names.js";
import { parseConditional, parseDirective } from "./conditional.js";
import { ofKind, parseMemberList } from "./member-list.js";
import { parseReturnClause } from "./parameters.js";

export function parseDeclaredType(p: Parser): DeclaredType {
  if (p.at("$IF")) return parseConditional(p, parseTypeArm);
  if (p.at("BEGIN") || p.at("END")) p.fail("a data type");
  const type = parseType(p);
  const rangeStart = p.position;
  if (p.accept("RANGE")) {
    const low = parseValue(p);
    p.expect("..");
    p.finish("RangeConstraint", rangeStart, { low, high: parseValue(p) });
  }
  return type;
}

export function parseNullability(p: Parser): Node<"Nullability"> | undefined {
  const start = p.position;
  const first = p.accept("NOT", "NULL") ?? p.accept("NULL");
  return first && p.finish("Nullability", start, { isNotNull: first.value === "NOT" });
}

export function parseInitialValue(p: Parser): Node<"InitialValue"> | undefined {
  const start = p.position;
  return (p.accept(":=") ?? p.accept("DEFAULT")) && p.finish("InitialValue", start, { value: parseExpression(p) });
}

/** What follows `TYPE name IS`. */
export function parseTypeDefinition(p: Parser): TypeDefinition {
  const start = p.position;
  if (p.accept("RECORD")) {
    return p.finish("RecordType", start, { fields: ofKind(parseMemberList(p, parseField), "FieldDefinition") });
  }
  if (p.accept("REF", "CURSOR")) return p.finish("RefCursorType", start, { returns: parseReturnClause(p) });
  return parseCollectionType(p) ?? p.fail("RECORD, TABLE, VARRAY or REF CURSOR");
}

export function parseCollectionType(p: Parser): Node<"TableType" | "VarrayType"> | undefined {
  const start = p.position;
  if (p.accept("TABLE")) {
    const element = parseElement(p);
    const indexStart = p.position;
    const indexBy = p.accept("INDEX", "BY") && p.finish("IndexBy", indexStart, { type: parseDeclaredType(p) });
    return p.finish("TableType", start, { ...element, indexBy });
  }
  if (!p.accept("VARYING", "ARRAY") && !p.acceptOneOf("VARRAY", "ARRAY")) return undefined;
  p.expect("(");
  const size = parseExpression(p);
  p.expect(")");
  return p.finish("VarrayType", start, { size, ...parseElement(p) });
}

export function parseField(p: Parser): Node<"FieldDefinition"> {
  const start = p.position;
  const name = parseSimpleName(p);
  const type = parseDeclaredType(p);
  if (p.accept("EXTERNAL", "NAME")) parseValue(p);
  const nullability = parseNullability(p);
  return p.finish("FieldDefinition", start, { name, type, nullability, initial: parseInitialValue(p) });
}

function parseElement(p: Parser): { element: DeclaredType; nullability: Node<"Nullability"> | undefined } {
  p.expect("OF");
  const isBracketed = p.accept("(");
  const element = parseDeclaredType(p);
  const nullability = parseNullability(p);
  if (isBracketed) p.expect(")");
  return { element, nullability };
}

function parseTypeArm(p: Parser): Node[] {
  return [p.at("$ERROR") ? parseDirective(p, parseTypeArm) : parseDeclaredType(p)];
}
