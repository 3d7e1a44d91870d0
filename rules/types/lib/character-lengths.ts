import { type Edit, markAfter, refuse, removeToken, replace, type RuleContext } from "../../../src/rule/index.js";
import type { Span } from "../../../src/source/span.js";
import { bytesPerCharacter, storesRawBytes } from "../../../src/target/character-sets.js";
import { targetCharacterSet } from "./character-set-options.js";
import { holderOf, isUnconstrained } from "./holders.js";
import { type DataType, rename } from "./type-handlers.js";

const PADDED_TYPES = ["CHAR", "CHARACTER"];
const PADDED_NATIONAL_TYPES = ["NCHAR", "NATIONAL CHAR", "NATIONAL CHARACTER"];

/** The types whose lengths count bytes unless CHAR follows them. */
export const CHARACTER_TYPES = [...PADDED_TYPES, "VARCHAR2", "VARCHAR", "CHAR VARYING", "CHARACTER VARYING", "STRING"];
/** With NVARCHAR2, the types whose lengths always count characters. */
export const NATIONAL_TYPES = PADDED_NATIONAL_TYPES.flatMap((name) => [name, `${name} VARYING`]);

export const PADDING_LOST =
  "NVARCHAR2 does not pad shorter values with blanks, and trailing blanks count when it is compared.";
export const PADDING_GROWS = "Values are padded with blanks to the new length.";

export function isPadded({ parts: { name } }: DataType): boolean {
  return PADDED_TYPES.includes(name) || PADDED_NATIONAL_TYPES.includes(name);
}

/** Missing for a length in characters, and for a type that has none. */
export function lengthInBytes(type: DataType): number | undefined {
  const [size] = type.parts.sizes;
  if (!size) return isPadded(type) && !isUnconstrained(type) ? 1 : undefined;
  return size.parts.unit?.value === "CHAR" ? undefined : size.parts.value;
}

/** A length of one is never padded, because an empty string is NULL. */
export function losesPadding(type: DataType): boolean {
  const [size] = type.parts.sizes;
  return isPadded(type) && size !== undefined && size.parts.value !== 1;
}

/** NVARCHAR2 is the one type that counts characters. It cannot index a collection. */
export function canCountCharacters(type: DataType, context: RuleContext): boolean {
  return holderOf(type)?.kind !== "IndexBy" && !storesRawBytes(context.option(targetCharacterSet));
}

export function toNational(type: DataType): Edit[] {
  const [size] = type.parts.sizes;
  if (!size) return [rename(type, "NVARCHAR2(1)")];
  const { unit } = size.parts;
  return [rename(type, "NVARCHAR2"), ...(unit ? [removeToken(unit)] : [])];
}

/** Gives a type a new length in bytes. */
export function toBytes(type: DataType, bytes: number, context: RuleContext): Edit[] {
  const [size] = type.parts.sizes;
  const mark = markAfter(context, type.lastToken);
  if (!size) return [{ ...mark, text: `(${bytes})${mark.text}` }];
  const { unit } = size.parts;
  return [replace(size.firstToken, String(bytes)), ...(unit ? [removeToken(unit)] : []), mark];
}

/** Reports a length in characters. The rule's value is `convert`, for NVARCHAR2, or `widen`, for room in bytes. */
export function reportCharacterLength(type: DataType, context: RuleContext, at: Span, problem: string): void {
  if (!context.converts) return context.report({ at, problem });
  if (context.value === "convert" && canCountCharacters(type, context)) {
    const loss = losesPadding(type) ? ({ level: "warning", consequence: PADDING_LOST } as const) : {};
    return context.report({ at, problem, ...loss, convert: () => toNational(type) });
  }
  const [size] = type.parts.sizes;
  const length = size ? size.parts.value : 1;
  if (length === undefined) {
    // A length given by a constant comes back here once it is a number.
    if (size?.firstToken.kind !== "Placeholder") return;
    return context.report({ at, problem, convert: () => refuse("its length is not a plain number") });
  }
  const bytes = length * bytesPerCharacter(context.option(targetCharacterSet));
  const consequence = `With ${bytes} bytes it also takes longer values.${isPadded(type) ? ` ${PADDING_GROWS}` : ""}`;
  context.report({ at, problem, level: "warning", consequence, convert: () => toBytes(type, bytes, context) });
}
