import type { TypeNode } from "../../nodes/common.js";
import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { words } from "../words.js";
import { parseBracketedList } from "./brackets.js";
import { parseValue } from "./operators.js";
import { phrases } from "./phrase-patterns.js";
import { acceptPhrases } from "./phrases.js";

const IS_TESTS = words("NULL NAN INFINITE EMPTY JSON TRUE FALSE UNKNOWN DANGLING PRESENT ANY LEAF");
const IS_JSON_OPTIONS = phrases(
  "FORMAT JSON|OSON",
  "STRICT|LAX|VALUE|ARRAY|OBJECT|SCALAR",
  "( STRICT|LAX|VALUE|ARRAY|OBJECT|SCALAR )",
  "ALLOW|DISALLOW SCALARS",
  "WITH|WITHOUT UNIQUE KEYS?",
  "VALIDATE CAST? USING? <value>",
);

/** Reads what follows the left side of IS, IN, BETWEEN, LIKE, MEMBER or SUBMULTISET. */
export function parsePredicate(p: Parser, operand: Expression): Expression {
  if (p.accept("IS")) return parseIs(p, operand);
  const start = operand.tokenStart;
  const isNegated = p.accept("NOT") !== undefined;
  const keyword = p.advance();
  switch (keyword.value) {
    case "IN":
      return p.finish("In", start, { operand, isNegated, set: p.at("(") ? parseBracketedList(p) : parseValue(p) });
    case "BETWEEN": {
      const low = parseValue(p);
      p.expect("AND");
      return p.finish("Between", start, { operand, isNegated, low, high: parseValue(p) });
    }
    case "MEMBER":
    case "SUBMULTISET":
      p.accept("OF");
      return p.finish("Membership", start, { operand, isNegated, keyword, collection: parseValue(p) });
    default: {
      const pattern = parseValue(p);
      const escape = p.accept("ESCAPE") && parseValue(p);
      return p.finish("Like", start, { operand, isNegated, keyword, pattern, escape });
    }
  }
}

function parseIs(p: Parser, operand: Expression): Node<"Is" | "IsOfType" | "IsDistinct"> {
  const start = operand.tokenStart;
  const isNegated = p.accept("NOT") !== undefined;
  if (p.accept("OF")) {
    p.accept("TYPE");
    return p.finish("IsOfType", start, { operand, isNegated, types: p.bracketedList(parseTestedType) });
  }
  if (p.accept("DISTINCT")) {
    p.expect("FROM");
    return p.finish("IsDistinct", start, { left: operand, isNegated, right: parseValue(p) });
  }
  const test = parseIsTest(p);
  const options = test === "JSON" ? acceptPhrases(p, IS_JSON_OPTIONS) : [];
  return p.finish("Is", start, { operand, isNegated, test, options });
}

function parseIsTest(p: Parser): string {
  if (p.atAny(IS_TESTS)) return p.advance().value;
  if (p.accept("A", "SET")) return "A SET";
  const end = p.accept("SOURCE", "OF") ?? p.accept("DESTINATION", "OF") ?? p.fail("NULL");
  parseValue(p);
  return `${end.value} OF`;
}

function parseTestedType(p: Parser): TypeNode {
  p.accept("ONLY");
  return parseType(p);
}
