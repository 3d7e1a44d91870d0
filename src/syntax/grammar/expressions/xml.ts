import type { Argument } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { isWordOrName, parseSimpleName } from "../names.js";
import { parseAliasedValue } from "../queries/aliases.js";
import { XML_COLUMN_OPTIONS } from "./call-options.js";
import { parseValue } from "./operators.js";
import { acceptPhrases, atPhrase } from "./phrases.js";

/** An argument of XMLELEMENT or XMLPI. The first gives the tag, unless the tag is left out. */
export function parseXmlElementArgument(p: Parser, index: number): Argument {
  if (index > 0) return parseAliasedValue(p);
  p.acceptOneOf("ENTITYESCAPING", "NOENTITYESCAPING");
  if (p.at("NAME") && isWordOrName(p.peek())) p.advance();
  const isTag = isWordOrName(p.token) && [",", ")"].includes(p.peek().value);
  if (isTag) return p.finish("XmlTag", p.position, { token: p.advance() });
  p.accept("EVALNAME");
  return parseValue(p);
}

/** The argument of XMLPARSE or XMLSERIALIZE. */
export function parseXmlContent(p: Parser): Argument {
  p.expectOneOf("DOCUMENT", "CONTENT");
  return parseValue(p);
}

export function parseXmlNamespace(p: Parser): Argument {
  return p.accept("DEFAULT") ? parseValue(p) : parseAliasedValue(p);
}

export function parseXmlColumns(p: Parser): Node<"ProjectedColumns"> {
  const start = p.expect("COLUMNS").index;
  return p.finish("ProjectedColumns", start, { columns: p.list(parseXmlColumn) });
}

function parseXmlColumn(p: Parser): Node<"ProjectedColumn"> {
  const name = parseSimpleName(p);
  const hasType = isWordOrName(p.token) && !atPhrase(p, XML_COLUMN_OPTIONS);
  const type = hasType ? parseType(p) : undefined;
  return p.finish("ProjectedColumn", name.tokenStart, { name, type, options: acceptPhrases(p, XML_COLUMN_OPTIONS) });
}
