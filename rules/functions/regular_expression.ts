import { isCharacterLob, typeOf } from "../../src/catalog/expression-types.js";
import { defineRule, leaves, refuse, type RuleContext } from "../../src/rule/index.js";
import { quoteString } from "../../src/syntax/literals.js";
import type { Node } from "../../src/syntax/tree.js";
import { REGEXP_LIKE_FLAGS } from "../../src/target/capabilities/functions.js";
import { type Call, calledName, isNull, numberIn, onCalls, stringIn } from "./lib/calls.js";
import { type Outcome, reportDifference, reportRejected, rewrites } from "./lib/outcome.js";
import {
  exceedsRepeats,
  isTranslated,
  mixesGreed,
  readFlags,
  syntaxDifference,
  tokensOf,
  translate,
} from "./lib/patterns.js";
import { joined, operand, sql, type Template } from "./lib/template.js";

/** Where each function takes its match parameter. A subexpression's number comes next. */
const FLAG_POSITIONS: Readonly<Record<string, number>> = {
  REGEXP_LIKE: 2,
  REGEXP_COUNT: 3,
  REGEXP_SUBSTR: 4,
  REGEXP_INSTR: 5,
  REGEXP_REPLACE: 5,
};
/** A string declared this long is taken to hold several lines. */
const LONG_TEXT = 1000;

export default defineRule({
  id: "regular_expression",
  origin: "gaussdb",
  title: "Regular expressions that match differently",
  description: `With two or three arguments, GaussDB's REGEXP_REPLACE replaces the first match, where Oracle's replaces all.
    It gets the flag \`g\`.

    A literal pattern is translated where GaussDB reads it differently: a backslash in brackets, escapes such as \`\\b\` that
    Oracle takes for the letter, and the match parameters n, m and x. A dot matches a new line on GaussDB, so it is
    translated too when the string is a CLOB or is declared with 1000 characters or more.

    The subexpression argument of REGEXP_SUBSTR becomes a REGEXP_REPLACE of the match. That of REGEXP_INSTR, and a
    bound above 255, are errors. A pattern that mixes lazy and greedy quantifiers is a warning.`,
  advice: "Rewrite the call for POSIX regular expressions, and compare the results.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The target gives another result."),
    convert: rewrites("adds the flag or translates the pattern"),
  },
  consults: [REGEXP_LIKE_FLAGS],
  examples: [
    {
      oracle: "SELECT REGEXP_REPLACE(name, '[0-9]', '#') FROM t;",
      gaussdb: "SELECT REGEXP_REPLACE(name, '[0-9]', '#', 'g') FROM t;",
    },
  ],
  calls: onCalls(Object.keys(FLAG_POSITIONS).join(" "), check),
});

function check(call: Call, context: RuleContext): void {
  const name = calledName(call);
  const { callee, arguments: values } = call.parts;
  const [subject, pattern, replacement] = values;
  const flagPosition = FLAG_POSITIONS[name] ?? 0;
  if (!subject || !pattern || values.some(({ kind }) => kind === "NamedArgument")) return;
  if (name !== "REGEXP_LIKE" && mixesGreed(stringIn(pattern) ?? "")) {
    const problem = "This pattern has lazy and greedy quantifiers, and GaussDB follows the first for the whole match.";
    const advice = "Replace the lazy part with a negated class, such as [^,]*.";
    reportDifference(context, call, { at: pattern, problem, advice });
  }
  const group = values[flagPosition + 1];
  const hasTargetFlags = name === "REGEXP_REPLACE" && /[a-z]/i.test(stringIn(values[3]) ?? "");

  if (group) {
    const problem = `GaussDB's ${name} takes no subexpression.`;
    reportRejected(
      context,
      call,
      { at: group, problem },
      subexpression(call, values.slice(0, flagPosition + 1), group),
    );
  } else if (hasTargetFlags || checkPattern(call, subject, pattern, flagPosition, context)) {
    return;
  } else if (name === "REGEXP_REPLACE" && values.length <= 3) {
    const problem = "REGEXP_REPLACE replaces every match in Oracle, and only the first on GaussDB.";
    reportDifference(
      context,
      call,
      { at: callee, problem },
      sql`${callee}(${subject}, ${pattern}, ${replacement ?? "''"}, 'g')`,
    );
  }
}

/** Returns whether it reports something that is then converted, or an error. */
function checkPattern(call: Call, subject: Node, pattern: Node, flagPosition: number, context: RuleContext): boolean {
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

function subexpression(call: Call, others: readonly Node[], group: Node): Outcome {
  const { callee } = call.parts;
  const [, pattern, , , flags] = others;
  const number = numberIn(group);
  const match = sql`${callee}(${joined(others, ", ")})`;
  if (number === 0) return match;
  if (calledName(call) !== "REGEXP_SUBSTR" || !pattern || !flags) return undefined;
  if (number === undefined || number > 9) return refuse("its number is not a literal up to 9");
  return sql`REGEXP_REPLACE(${match}, ${pattern}, ${`'\\${number}'`}, 1, 1${isNull(flags) ? [] : sql`, ${flags}`})`;
}
