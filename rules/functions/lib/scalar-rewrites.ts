import { isDatetime, isNumeric, typeOf } from "../../../src/catalog/expression-types.js";
import { refuse, type RuleContext } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import type { Node } from "../../../src/syntax/tree.js";
import { unbracketed } from "../../common/expressions.js";
import { type Call, forEach, stringIn } from "./calls.js";
import { Lossy, type Outcome, type Rewriter, taking } from "./outcome.js";
import { compound, joined, keywords, operand, sql, type Template } from "./template.js";

export const EMPTY_CLOB = sql`CAST(RAWTOHEX(EMPTY_BLOB()) AS CLOB)`;

function renamedTo(name: string): Rewriter {
  return ({ parts }) => sql`${keywords(name)}(${joined(parts.arguments, ", ")})`;
}

/** Oracle converts later results to the type of the first, where CASE and DECODE on GaussDB refuse to mix them. */
export function likeFirst(first: Node, later: Node, { catalog }: RuleContext): Template | undefined {
  const wanted = typeOf(first, catalog);
  const found = typeOf(later, catalog);
  if (wanted?.family === "text" && (isNumeric(found) || isDatetime(found))) return sql`TO_CHAR(${later})`;
  return isNumeric(wanted) && found?.family === "text" && later.kind !== "Literal"
    ? sql`TO_NUMBER(${later})`
    : undefined;
}

/** The string that literals joined with `||` make. */
function constantText(node: Node): string | undefined {
  const pieces: (string | undefined)[] = [];
  let rest = unbracketed(node);
  for (; rest.kind === "Binary" && rest.parts.operator === "||"; rest = rest.parts.left)
    pieces.push(stringIn(rest.parts.right));
  pieces.push(stringIn(rest));
  return pieces.includes(undefined) ? undefined : pieces.reverse().join("");
}

/** Escapes become UTF-8 bytes, which mean the same whatever the encodings of the file and the database. */
function unicodeLiteral(node: Node): Outcome {
  const escaped = constantText(node);
  if (escaped === undefined) return refuse("its argument is not a literal");
  const parts: string[] = escaped.match(/(?:\\[\da-f]{4})+|(?:[^\\]|\\\\)+|\\/gi) ?? [];
  if (parts.includes("\\")) return refuse("it has an incomplete escape");
  const pieces = parts.map((part) => {
    if (!/^\\[\da-f]/i.test(part)) return [quoteString(part.replaceAll("\\\\", "\\"))];
    const text = Buffer.from(part.replaceAll("\\", ""), "hex").swap16().toString("utf16le");
    return sql`CONVERT_FROM(DECODE(${quoteString(Buffer.from(text).toString("hex"))}, 'hex'), 'UTF8')`;
  });
  return pieces.length > 1 ? sql`(${joined(pieces, " || ")})` : (pieces[0] ?? sql`NULL`);
}

function remainder(call: Call, dividend: Node, divisor: Node): Template {
  const [a, b] = [sql`CAST(${dividend} AS NUMERIC)`, operand(divisor)];
  // Oracle takes the even quotient when two are equally near.
  const isTowardZero = sql`ABS(MOD(${a}, 2 * ${b})) * 2 = ABS(${divisor})`;
  return compound(
    call,
    sql`${a} - ${b} * CASE WHEN ${isTowardZero} THEN TRUNC(${a} / ${b}) ELSE ROUND(${a} / ${b}) END`,
  );
}

function binaryToNumber(call: Call): Template {
  const bits = call.parts.arguments;
  const terms = bits.map((bit, index) => sql`${operand(bit)} * ${String(2n ** BigInt(bits.length - 1 - index))}`);
  return compound(call, joined(terms, " + "));
}

function standardHash({ parts }: Call, { catalog }: RuleContext): Outcome {
  const [value, method] = parts.arguments;
  const isText = value && typeOf(value, catalog)?.family === "text";
  if (!isText || stringIn(method)?.toUpperCase() !== "MD5") return refuse("only the MD5 of a string has an equivalent");
  return new Lossy(sql`HEXTORAW(MD5(${value}))`, "The hash of NULL is then NULL.");
}

export const SCALAR_REWRITES: Record<string, Rewriter> = {
  NVL2: taking(3, ({ call, context }, test, ifSet, ifNull) => {
    const otherwise = likeFirst(ifSet, ifNull, context) ?? ifNull;
    return compound(call, sql`CASE WHEN ${operand(test)} IS NOT NULL THEN ${ifSet} ELSE ${otherwise} END`);
  }),
  LNNVL: taking(1, ({ call }, condition) => compound(call, sql`(${condition}) IS NOT TRUE`)),
  EMPTY_CLOB: taking(0, () => EMPTY_CLOB),
  SYS_GUID: taking(0, () => sql`HEXTORAW(MD5(CONCAT(RANDOM(), CLOCK_TIMESTAMP(), PG_BACKEND_PID())))`),
  UNISTR: taking(1, (_, text) => unicodeLiteral(text)),
  NCHR: taking(1, (_, code) => sql`CHR(${code})`),
  TO_NCHAR: renamedTo("TO_CHAR"),
  TO_NCLOB: renamedTo("TO_CLOB"),
  RAWTONHEX: renamedTo("RAWTOHEX"),
  ...forEach("LENGTHC LENGTH4", renamedTo("LENGTH")),
  ...forEach("SUBSTRC SUBSTR4", renamedTo("SUBSTR")),
  ...forEach("INSTRC INSTR4", renamedTo("INSTR")),
  NLS_UPPER: taking(1, (_, text) => sql`UPPER(${text})`),
  NLS_LOWER: taking(1, (_, text) => sql`LOWER(${text})`),
  NLS_INITCAP: taking(1, (_, text) => sql`INITCAP(${text})`),
  TO_BINARY_DOUBLE: taking(1, (_, value) => sql`CAST(${value} AS BINARY_DOUBLE)`),
  TO_BLOB: taking(1, (_, bytes) => sql`CAST(${bytes} AS BLOB)`),
  TO_LOB: taking(1, (_, column) => operand(column)),
  VSIZE: taking(1, ({ context }, value) =>
    typeOf(value, context.catalog)?.family === "text"
      ? sql`LENGTHB(${value})`
      : refuse("only strings take the same room on the target"),
  ),
  NANVL: taking(2, ({ call }, value, other) =>
    compound(call, sql`CASE WHEN CAST(${value} AS BINARY_DOUBLE) = 'NaN' THEN ${other} ELSE ${value} END`),
  ),
  SINH: taking(1, ({ call }, x) => compound(call, sql`(EXP(${x}) - EXP(-${operand(x)})) / 2`)),
  COSH: taking(1, ({ call }, x) => compound(call, sql`(EXP(${x}) + EXP(-${operand(x)})) / 2`)),
  TANH: taking(1, ({ call }, x) => compound(call, sql`1 - 2 / (EXP(2 * ${operand(x)}) + 1)`)),
  REMAINDER: taking(2, ({ call }, dividend, divisor) => remainder(call, dividend, divisor)),
  CARDINALITY: taking(1, ({ call }, list) =>
    compound(call, sql`CASE WHEN ${operand(list)} IS NOT NULL THEN COALESCE(ARRAY_LENGTH(${list}, 1), 0) END`),
  ),
  BIN_TO_NUM: binaryToNumber,
  STANDARD_HASH: standardHash,
  GROUPING_ID: renamedTo("GROUPING"),
};
