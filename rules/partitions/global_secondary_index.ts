import { commentOut, converts, defineRule, inCaseOf, insertBefore, rejected } from "../../src/rule/index.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import { GLOBAL_SECONDARY_INDEXES } from "../../src/target/capabilities/partitions.js";
import { asUniqueKey } from "../common/unique-keys.js";
import uniqueInDistributedEnv, { gapOf, getsSecondaryIndex } from "./unique_in_distributed_env.js";

const ACCOUNT = "CREATE TABLE account (id NUMBER PRIMARY KEY, iban VARCHAR2(34));\n";

export default defineRule({
  id: "global_secondary_index",
  origin: "gaussdb",
  title: "Unique indexes that must be global secondary ones",
  description: `From 3.2, distributed GaussDB gives a unique constraint without the distribution key a global secondary index
    by itself. CREATE UNIQUE INDEX has to ask for one with the word GLOBAL. \`unique_in_distributed_env\` reports its limits.`,
  advice: "Write CREATE GLOBAL UNIQUE INDEX, or add a unique constraint instead.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes CREATE GLOBAL UNIQUE INDEX", "The key stays unique across all nodes."),
  },
  consults: [GLOBAL_SECONDARY_INDEXES],
  examples: [
    {
      oracle: `${ACCOUNT}CREATE UNIQUE INDEX by_iban ON account (iban);`,
      gaussdb: `${ACCOUNT}CREATE GLOBAL UNIQUE INDEX by_iban ON account (iban);`,
    },
  ],
  visit: {
    CreateIndex(index, context) {
      const { head, name, partitioning } = index.parts;
      const [key, keyword] = [asUniqueKey(index), modifierOf(head, "UNIQUE")];
      if (!key || !keyword || modifierOf(head, "GLOBAL") || !context.target.has(GLOBAL_SECONDARY_INDEXES)) return;
      const gap = context.stateOf(uniqueInDistributedEnv).isForced ? undefined : gapOf(key, context);
      if (!gap || !getsSecondaryIndex(key, gap, context)) return;
      context.report({
        at: name,
        problem: `Unique index ${name.text} spans the nodes, which GaussDB must be told.`,
        convert: () => [
          insertBefore(keyword, inCaseOf(keyword, "GLOBAL ")),
          ...(partitioning && !partitioning.parts.method ? [commentOut(context, partitioning)] : []),
        ],
      });
    },
  },
});
