import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { REVERSE_INDEXES } from "../../src/target/capabilities/indexes.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, objectLabel } from "../common/subjects.js";

export default defineRule({
  id: "reverse_support",
  origin: "ugo",
  title: "Reverse-key indexes",
  description: `A reverse-key index spreads rising keys over many blocks. GaussDB has none; an ordinary index finds the
    same rows.`,
  advice: "Remove REVERSE. If inserts then contend for the last block, partition the table by hash.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments REVERSE out", "Concurrent inserts of rising keys meet in one index block."),
  },
  silentWith: [REVERSE_INDEXES],
  examples: [
    {
      oracle: "CREATE INDEX by_parent ON t (pid) REVERSE;",
      gaussdb: "CREATE INDEX by_parent ON t (pid) /* gaussdb-lint reverse_support: REVERSE */;",
    },
  ],
  visit: {
    PhysicalOption(option, context) {
      if (option.parts.name !== "REVERSE") return;
      context.report({
        at: option,
        problem: `${capitalized(objectLabel(option))} has a REVERSE key, which GaussDB does not have.`,
        convert: () => commentOutParts(context, [option]),
      });
    },
  },
});
