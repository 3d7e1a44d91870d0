import {
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertBefore,
  refuse,
  rejected,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { LARGE_SEQUENCES, WIDE_SEQUENCE_BOUNDS } from "../../src/target/capabilities/sequences.js";
import { integerOf, type SequenceOption } from "../common/sequence-options.js";
import { findCreation, isInCatalog } from "./lib/creations.js";
import { describeSequence, type SequenceStatement } from "./lib/options.js";

const HIGHEST = 2n ** 63n - 1n;
const LOWEST = -(2n ** 63n);
const CLAMPED = "The sequence ends, or cycles, at the limit of 64 bits.";

export default defineRule({
  id: "seq_max_min_value",
  origin: "ugo",
  title: "Sequence bounds beyond 64 bits",
  description: `Oracle's sequences have 28 digits, and DBMS_METADATA prints that limit as each one's MAXVALUE. GaussDB's
    have 64 bits. Where the target has LARGE SEQUENCE, \`auto\` writes that, and adds LARGE to each ALTER and DROP of the
    sequence in every file. Elsewhere it lowers the bound to the limit, as \`clamp\` does. SQL that is put together at run
    time is not followed: choose \`clamp\` if scripts drop or alter sequences in that way.

    A bound that only ALTER raises is always clamped. A START WITH beyond the limit cannot be clamped. A sequence with no
    MAXVALUE is not reported, though it too ends at 2^63 - 1.`,
  advice: "Use NOMAXVALUE and NOMINVALUE, or bounds that fit 64 bits.",
  default: "auto",
  values: {
    ignore: rejected(),
    auto: converts(
      "note",
      "writes LARGE SEQUENCE where the target has it, and clamps elsewhere",
      "A LARGE SEQUENCE holds it.",
    ),
    clamp: converts("warning", "writes the nearest bound that fits", CLAMPED),
  },
  silentWith: [WIDE_SEQUENCE_BOUNDS],
  consults: [LARGE_SEQUENCES],
  examples: [
    {
      parameters: { deployment_type: "centralized" },
      oracle: "CREATE SEQUENCE order_ids MAXVALUE 9999999999999999999999999999;\nDROP SEQUENCE order_ids;",
      gaussdb: "CREATE LARGE SEQUENCE order_ids MAXVALUE 9999999999999999999999999999;\nDROP LARGE SEQUENCE order_ids;",
    },
    {
      parameters: { seq_max_min_value: "clamp" },
      oracle: "CREATE SEQUENCE order_ids MAXVALUE 9999999999999999999999999999;",
      gaussdb: "CREATE SEQUENCE order_ids MAXVALUE 9223372036854775807;",
    },
  ],
  visit: {
    CreateSequence(creation, context) {
      const [first] = tooWide(creation);
      if (!first || saysLarge(creation)) return;
      if (!writesLarge(context) || !isInCatalog(context.catalog, creation)) return reportClamp(creation, context);
      context.report({ at: first, problem: problemWith(creation, first), convert: () => addLarge(creation) });
    },
    AlterSequence(alteration, context) {
      if (!alteration.parts.large && !followCreation(alteration, context)) reportClamp(alteration, context);
    },
    Drop(drop, context) {
      if (drop.parts.objectType === "SEQUENCE" && drop.parts.modifiers.length === 0) followCreation(drop, context);
    },
  },
});

function tooWide(statement: SequenceStatement): SequenceOption[] {
  return statement.parts.options.filter((option) => {
    const value = integerOf(option) ?? 0n;
    return value > HIGHEST || value < LOWEST;
  });
}

function saysLarge(creation: Node<"CreateSequence">): boolean {
  return creation.parts.head.parts.modifiers.some(({ value }) => value === "LARGE");
}

function writesLarge(context: RuleContext): boolean {
  return context.value === "auto" && context.target.has(LARGE_SEQUENCES);
}

function problemWith(statement: SequenceStatement, option: SequenceOption): string {
  return `${describeSequence(statement)} has a ${option.parts.name} beyond 64 bits.`;
}

function addLarge(statement: Node): Edit[] {
  const keyword = statement.tokens.find(({ value }) => value === "SEQUENCE");
  return keyword ? [insertBefore(keyword, inCaseOf(keyword, "LARGE "))] : [];
}

/** Adds LARGE to a statement about a sequence that becomes a large one, and says whether it did. */
function followCreation(statement: Node<"AlterSequence" | "Drop">, context: RuleContext): boolean {
  const { name } = statement.parts;
  const creation = name && writesLarge(context) ? findCreation(context.catalog, name) : undefined;
  if (!name || !creation || (tooWide(creation.body).length === 0 && !saysLarge(creation.body))) return false;
  context.report({
    at: name,
    problem: `Sequence ${name.text} is created as a LARGE SEQUENCE.`,
    consequence: "Each ALTER and DROP of it must say LARGE too.",
    related: [creation.locate(creation.body.parts.name, "It is created here.")],
    convert: () => addLarge(statement),
  });
  return true;
}

function reportClamp(statement: SequenceStatement, context: RuleContext): void {
  const options = tooWide(statement);
  const [first] = options;
  if (!first) return;
  context.report({
    at: first,
    problem: problemWith(statement, first),
    ...(context.converts ? { level: "warning", consequence: CLAMPED } : {}),
    convert: () => clamp(options),
  });
}

function clamp(options: readonly SequenceOption[]): Conversion {
  const edits: Edit[] = [];
  for (const option of options) {
    const { name, value } = option.parts;
    const isHigh = (integerOf(option) ?? 0n) > 0n;
    if (!value || name !== (isHigh ? "MAXVALUE" : "MINVALUE"))
      return refuse(`no ${name} that fits gives the same numbers`);
    edits.push(replaceNode(value, String(isHigh ? HIGHEST : LOWEST)));
  }
  return edits;
}
