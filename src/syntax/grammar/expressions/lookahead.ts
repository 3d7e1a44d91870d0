import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import { isIdentifier } from "../names.js";
import { words } from "../words.js";

const OPERAND_OPENERS = words("( + - : ? NULL $IF");
const ARM_ENDINGS = words("$ELSIF $ELSE $END");

/** Whether a value can start with this token. It tells a keyword that takes an operand from a name spelled alike. */
export function startsValue(token: Token): boolean {
  return startsTerm(token) || OPERAND_OPENERS.has(token.value);
}

/** Like `startsValue`, without the symbols that could as well continue an expression. */
export function startsTerm(token: Token): boolean {
  return token.kind === "String" || token.kind === "Number" || isIdentifier(token) || isInquiry(token);
}

export function isInquiry(token: Token): boolean {
  return token.value.startsWith("$$");
}

/** Whether this token ends an arm of `$IF`. */
export function endsArm(token: Token): boolean {
  return ARM_ENDINGS.has(token.value);
}

export function atOuterJoinMarker(p: Parser): boolean {
  return p.at("(", "+", ")");
}
