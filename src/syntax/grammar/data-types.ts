import { fullName } from "../names.js";
import type { TypeNode } from "../nodes/common.js";
import type { Parser } from "../parser.js";
import type { Node } from "../tree.js";
import { parseExpression } from "./expressions/index.js";
import { isIdentifier, parseName } from "./names.js";
import { INTERVAL_FIELDS, words } from "./words.js";

const BUILT_IN_TYPES = words(`
  BFILE BINARY_DOUBLE BINARY_FLOAT BINARY_INTEGER BLOB BOOLEAN CHAR CHARACTER CLOB DATE DEC DECIMAL DOUBLE FLOAT INT
  INTEGER INTERVAL JSON LONG NATIONAL NATURAL NATURALN NCHAR NCLOB NUMBER NUMERIC NVARCHAR2 PLS_INTEGER POSITIVE
  POSITIVEN RAW REAL ROWID SIGNTYPE SIMPLE_DOUBLE SIMPLE_FLOAT SIMPLE_INTEGER SMALLINT STRING SYS_REFCURSOR TIME
  TIMESTAMP UROWID VARCHAR VARCHAR2 VECTOR
  BIGINT BIGSERIAL BYTEA SERIAL SMALLSERIAL TEXT
`);
const CHARACTER_TYPES = words("CHAR CHARACTER NCHAR NATIONAL");

export function parseType(p: Parser): TypeNode {
  const start = p.position;
  const ref = p.at("REF") && isIdentifier(p.peek()) ? p.advance() : undefined;
  const sizes: Node<"TypeSize">[] = [];
  if (atBuiltInType(p)) {
    const name = parseBuiltInType(p, sizes);
    return p.finish("DataType", start, { name, userType: undefined, sizes, ref, characterSet: parseCharacterSet(p) });
  }
  if (!isIdentifier(p.token)) p.fail("a data type");
  const userType = parseName(p);
  if (p.accept("%")) {
    return p.finish("AnchoredType", start, { anchor: userType, attribute: p.expectOneOf("TYPE", "ROWTYPE") });
  }
  // A subtype may be given a size; any other bracket after a type's name belongs to the caller.
  if (p.peek().kind === "Number") parseSizes(p, sizes);
  const name = fullName(userType);
  return p.finish("DataType", start, { name, userType, sizes, ref, characterSet: parseCharacterSet(p) });
}

function atBuiltInType(p: Parser): boolean {
  if (!p.atAny(BUILT_IN_TYPES)) return false;
  const next = p.peek().value;
  return next !== "." && next !== "%";
}

function parseBuiltInType(p: Parser, sizes: Node<"TypeSize">[]): string {
  const first = p.advance().value;
  let name = first;
  const acceptWord = (word: string): void => {
    if (p.accept(word)) name += ` ${word}`;
  };
  if (first === "INTERVAL") return parseIntervalFields(p, sizes);
  if (first === "LONG") {
    acceptWord("RAW");
    acceptWord("VARCHAR");
  }
  if (first === "DOUBLE") acceptWord("PRECISION");
  if (first === "NATIONAL") name += ` ${p.expectOneOf("CHAR", "CHARACTER").value}`;
  if (CHARACTER_TYPES.has(first)) acceptWord("VARYING");
  parseSizes(p, sizes);
  return first === "TIMESTAMP" || first === "TIME" ? name + parseTimeZone(p) : name;
}

function parseTimeZone(p: Parser): string {
  if (p.accept("WITH", "TIME", "ZONE")) return " WITH TIME ZONE";
  if (p.accept("WITHOUT", "TIME", "ZONE")) return "";
  if (!p.accept("WITH", "LOCAL")) return "";
  p.expect("TIME", "ZONE");
  return " WITH LOCAL TIME ZONE";
}

function parseIntervalFields(p: Parser, sizes: Node<"TypeSize">[]): string {
  if (!p.atAny(INTERVAL_FIELDS)) return "INTERVAL";
  const leading = p.advance().value;
  parseSizes(p, sizes);
  if (!p.accept("TO")) return `INTERVAL ${leading}`;
  const trailing = p.expectOneOf(...INTERVAL_FIELDS).value;
  parseSizes(p, sizes);
  return `INTERVAL ${leading} TO ${trailing}`;
}

function parseSizes(p: Parser, sizes: Node<"TypeSize">[]): void {
  if (p.at("(")) sizes.push(...p.bracketedList(parseSize));
}

function parseSize(p: Parser): Node<"TypeSize"> {
  const start = p.position;
  const isStar = p.accept("*") !== undefined;
  const value = isStar ? undefined : parseSizeValue(p);
  return p.finish("TypeSize", start, { value, isStar, unit: p.acceptOneOf("BYTE", "CHAR") });
}

/** PL/SQL allows a constant expression where SQL allows only a number. */
function parseSizeValue(p: Parser): number | undefined {
  const signLength = p.at("-") ? 1 : 0;
  const after = p.peek(signLength + 1);
  const standsAlone = after.value === ")" || after.value === "," || after.kind === "Word";
  if (p.peek(signLength).kind !== "Number" || !standsAlone) {
    parseExpression(p);
    return undefined;
  }
  const sign = p.accept("-") ? -1 : 1;
  return sign * Number(p.advance().text);
}

function parseCharacterSet(p: Parser): Node<"CharacterSet"> | undefined {
  const start = p.position;
  if (!p.accept("CHARACTER", "SET")) return undefined;
  parseName(p);
  if (p.accept("%")) p.expect("CHARSET");
  return p.finish("CharacterSet", start, {});
}
