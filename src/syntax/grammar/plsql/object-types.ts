import type { PlsqlParts } from "../../nodes/plsql.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseValue } from "../expressions/index.js";
import { parseName } from "../names.js";
import { parsePragma } from "./declarations.js";
import { parseCollectionType, parseField } from "./declared-types.js";
import { atSubprogram } from "./landmarks.js";
import { ofKind, parseMemberList } from "./member-list.js";
import { parseOptions } from "./options.js";
import { parseCreateTypeBody } from "./programs.js";
import { recoverClause } from "./recovery.js";
import { parseSubprogram } from "./subprograms.js";
import { parseOptionalUnitEnd, parseUnitName } from "./unit.js";

export function parseCreateType(p: Parser, head: Node<"CreateHead">): Node<"CreateType" | "CreateTypeBody"> {
  if (p.peek().value === "BODY") return parseCreateTypeBody(p, head);
  const name = parseUnitName(p);
  const options = parseOptions(p);
  const definition = p.atStatementEnd ? undefined : recoverClause(p, parseDefinition, new Set());
  options.push(...parseOptions(p));
  parseOptionalUnitEnd(p);
  return p.finish("CreateType", head.tokenStart, { head, name, options, definition });
}

function parseDefinition(p: Parser): PlsqlParts["CreateType"]["definition"] {
  if (!p.at("UNDER")) p.expectOneOf("IS", "AS");
  const start = p.position;
  if (p.at("OBJECT") || p.at("UNDER")) return parseObjectType(p);
  if (p.accept("ENUM")) return p.finish("EnumType", start, { labels: p.bracketedList(parseValue) });
  if (!p.at("(")) return parseCollectionType(p) ?? p.fail("OBJECT, TABLE or VARRAY");
  return p.finish("CompositeType", start, { attributes: ofKind(parseMemberList(p, parseField), "FieldDefinition") });
}

function parseObjectType(p: Parser): Node<"ObjectType"> {
  const start = p.position;
  const keyword = p.advance();
  const supertype = keyword.value === "UNDER" ? parseName(p) : undefined;
  parseJavaMapping(p);
  const members = p.at("(") && !p.accept("(", ")") ? parseMemberList(p, parseMember, true) : [];
  const attributes = ofKind(members, "FieldDefinition");
  return p.finish("ObjectType", start, { keyword, supertype, attributes, methods: ofKind(members, "Subprogram") });
}

function parseJavaMapping(p: Parser): void {
  if (!p.accept("EXTERNAL", "NAME")) return;
  parseValue(p);
  p.expect("LANGUAGE", "JAVA", "USING");
  p.expectOneOf("SQLDATA", "CUSTOMDATUM", "ORADATA");
}

function parseMember(p: Parser): Node {
  if (atSubprogram(p)) return parseSubprogram(p);
  return p.at("PRAGMA") ? parsePragma(p) : parseField(p);
}
