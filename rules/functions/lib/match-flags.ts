import { isCharacterLob, typeOf } from "../../../src/catalog/expression-types.js";
import { refuse, type RuleContext } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import type { Node } from "../../../src/syntax/tree.js";
import { REGEXP_LIKE_FLAGS } from "../../../src/target/capabilities/functions.js";
import { type Call, calledName, isNull, stringIn } from "./calls.js";
import { reportDifference, reportRejected } from "./outcome.js";
import { exceedsRepeats, isTranslated, readFlags, syntaxDifference, tokensOf, translate } from "./patterns.js";
import { joined, operand, sql, type Template } from "./template.js";

/** A string declared this long is taken to hold several lines. */
const LONG_TEXT = 1000;

/** Returns whether it reports something that is then converted, or an error. */
export function checkPattern(
  call: Call,
  subject: Node,
  pattern: Node,
  flagPosition: number,
  context: RuleContext,
): boolean {
  const { callee, arguments: values } = call.parts;
  const text = stringIn(pattern);
  const given = values[flagPosition];
  const flags = !given || isNull(given) ? "" : stringIn(given);
  if (flags === undefined || isTranslated(text ?? "")) return false;
  if (text !== undefined && exceedsRepeats(text)) {
    reportRejected(
      context,
      call,
      { at: pattern, problem: "GaussDB allows no bound above 255 in a pattern." },
      undefined,
    );
    return true;
  }

  const hasDot = tokensOf(text ?? "").includes(".") && !flags.includes("n");
  const mindsNewlines = flags.includes("m") || (hasDot && mayHoldLines(subject, context));
  const problem =
    (text === undefined ? undefined : syntaxDifference(text)) ??
    (given && misreadsFlags(call, flags, context)
      ? `GaussDB reads the match parameter ${given.text} differently.`
      : undefined) ??
    (mindsNewlines && hasDot ? "A dot matches a new line on GaussDB, and not in Oracle." : undefined);
  if (!problem) return false;

  const translated =
    text === undefined ? withOptions(pattern, flags) : [quoteString(translate(text, readFlags(flags), mindsNewlines))];
  const outcome =
    translated && sql`${callee}(${joined([subject, translated, ...values.slice(2, flagPosition)], ", ")})`;
  reportDifference(context, call, { at: pattern, problem }, outcome ?? refuse("its pattern is not a literal"));
  return true;
}

function misreadsFlags(call: Call, flags: string, context: RuleContext): boolean {
  if (calledName(call) !== "REGEXP_LIKE") return /[nmx]/.test(flags);
  return context.lacks(REGEXP_LIKE_FLAGS) ? !/^[ic]$/.test(flags) : flags.includes("x");
}

function withOptions(pattern: Node, flags: string): Template | undefined {
  if (/[mx]/.test(flags)) return undefined;
  // Joining with NULL would leave the options as a pattern that matches everything.
  const options = quoteString(translate("", readFlags(flags), false));
  return sql`NULLIF(${options} || ${operand(pattern)}, ${options})`;
}

function mayHoldLines(subject: Node, { catalog }: RuleContext): boolean {
  const type = typeOf(subject, catalog);
  const length = type?.family === "text" ? type.declaration?.parts.sizes[0]?.parts.value : undefined;
  return (
    isCharacterLob(type) ||
    (length ?? 0) >= LONG_TEXT ||
    /\n|CHR\s*\(\s*10\s*\)/i.test(subject.kind === "Call" ? "" : subject.text)
  );
}
