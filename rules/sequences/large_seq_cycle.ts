import { converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { SEQUENCE_CYCLE } from "../../src/target/capabilities/sequences.js";
import { optionNamed } from "../common/sequence-options.js";
import { commentOutOption, describeSequence, type SequenceStatement } from "./lib/options.js";

export default defineRule({
  id: "large_seq_cycle",
  origin: "ugo",
  title: "CYCLE in a sequence",
  description: `The oldest targets have no sequence that starts again when it reaches its bound. NOCYCLE is not reported.`,
  advice: "Use a sequence with no bound, and take its value modulo the cycle's length.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments CYCLE out", "The sequence fails when it reaches its bound."),
  },
  silentWith: [SEQUENCE_CYCLE],
  examples: [
    {
      parameters: { gauss_version: "1.4", large_seq_cycle: "comment" },
      oracle: "CREATE SEQUENCE queue_numbers MAXVALUE 999 CYCLE;",
      gaussdb: "CREATE SEQUENCE queue_numbers MAXVALUE 999 /* gaussdb-lint large_seq_cycle: CYCLE */;",
    },
  ],
  visit: { CreateSequence: check, AlterSequence: check },
});

function check(statement: SequenceStatement, context: RuleContext): void {
  const cycle = optionNamed(statement, "CYCLE");
  if (!cycle) return;
  context.report({
    at: cycle,
    problem: `${describeSequence(statement)} has CYCLE.`,
    convert: () => commentOutOption(statement, cycle, context),
  });
}
