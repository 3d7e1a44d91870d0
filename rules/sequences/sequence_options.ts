import {
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  refuse,
  rejected,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { words } from "../../src/syntax/grammar/words.js";
import type { Node } from "../../src/syntax/tree.js";
import { ORACLE_SEQUENCE_OPTIONS } from "../../src/target/capabilities/sequences.js";
import { integerOf, optionNamed, type SequenceOption } from "../common/sequence-options.js";
import { describeSequence, listNames, removeOptions, type SequenceStatement } from "./lib/options.js";

const REMOVED = words("ORDER NOORDER KEEP NOKEEP SCALE NOSCALE SHARD NOSHARD GLOBAL SESSION PARTITION NOPARTITION");
/** They put a prefix before each number. */
const PREFIXING = words("SCALE SHARD PARTITION");

export default defineRule({
  id: "sequence_options",
  origin: "gaussdb",
  title: "Sequence options that GaussDB lacks",
  description: `GaussDB's sequences have no NOCACHE, ORDER, KEEP, SCALE, SHARD, SESSION, GLOBAL or SHARING, nor their
    opposites, and take no number with an exponent or a point.

    NOCACHE becomes CACHE 1. So does the cache of an ORDER sequence, because GaussDB caches for each session and only
    then gives numbers in order. The other options are removed. SCALE and SHARD get a warning, as the numbers lose their
    prefix. A SESSION sequence has no counterpart.`,
  advice: "Write CACHE 1 for NOCACHE or ORDER, and remove the other options.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "removes them, and writes CACHE 1 for NOCACHE", "The sequence gives the same numbers."),
  },
  silentWith: [ORACLE_SEQUENCE_OPTIONS],
  examples: [
    {
      oracle: "CREATE SEQUENCE ticket_ids START WITH 100 NOCACHE NOORDER NOCYCLE NOKEEP NOSCALE GLOBAL;",
      gaussdb: "CREATE SEQUENCE ticket_ids START WITH 100 CACHE 1 NOCYCLE;",
    },
  ],
  visit: { CreateSequence: check, AlterSequence: check },
});

function check(statement: SequenceStatement, context: RuleContext): void {
  const { options } = statement.parts;
  const sharing = statement.kind === "CreateSequence" && statement.parts.sharing ? [statement.parts.sharing] : [];
  const lacking = [...sharing, ...options.filter(({ parts }) => REMOVED.has(parts.name) || parts.name === "NOCACHE")];
  const [first] = lacking;
  if (first) {
    const losesPrefix = context.converts && options.some(({ parts }) => PREFIXING.has(parts.name));
    context.report({
      at: first,
      problem: `${describeSequence(statement)} has ${listNames(lacking)}, which GaussDB does not take.`,
      ...(losesPrefix
        ? { level: "warning", consequence: "New numbers have no prefix, so they are smaller than before." }
        : {}),
      convert: () => convert(statement, lacking, context),
    });
  }
  for (const option of options) checkNumber(statement, option, context);
}

function convert(statement: SequenceStatement, lacking: readonly Node[], context: RuleContext): Conversion {
  if (optionNamed(statement, "SESSION")) return refuse("GaussDB has no sequence that each session counts for itself");
  const uncached = uncachedOption(statement);
  const edits: Edit[] = uncached ? [replaceNode(uncached, inCaseOf(uncached.firstToken, "CACHE 1"))] : [];
  return [
    ...edits,
    ...removeOptions(
      statement,
      lacking.filter((option) => option !== uncached),
      context,
    ),
  ];
}

/** The option that has to become CACHE 1. A new sequence has that cache by default. */
function uncachedOption(statement: SequenceStatement): SequenceOption | undefined {
  const order = optionNamed(statement, "ORDER");
  const whenOrdered = optionNamed(statement, "CACHE") ?? (statement.kind === "AlterSequence" ? order : undefined);
  return optionNamed(statement, "NOCACHE") ?? (order && whenOrdered);
}

function checkNumber(statement: SequenceStatement, option: SequenceOption, context: RuleContext): void {
  const { value } = option.parts;
  const integer = integerOf(option);
  if (!value || integer === undefined || !/\D/.test(value.lastToken.text)) return;
  context.report({
    at: value,
    problem: `${describeSequence(statement)} has the ${option.parts.name} ${value.text}, where GaussDB takes only digits.`,
    convert: () => [replaceNode(value, String(integer))],
  });
}
