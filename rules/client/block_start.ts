import { converts, defineRule, inCaseOf, insertAfter, rejected } from "../../src/rule/index.js";

/** GaussDB compares only the first letters of the next word with the options of BEGIN TRANSACTION. */
const TRANSACTION_OPTION = /^(?:DEFERRABLE|ISOLATION|NOT|READ|TRANSACTION|WORK)/;

export default defineRule({
  id: "block_start",
  origin: "gaussdb",
  title: "A BEGIN that is taken for the start of a transaction",
  description: `In an anonymous block, GaussDB takes BEGIN for BEGIN TRANSACTION when the next word merely starts with
    DEFERRABLE, ISOLATION, NOT, READ, TRANSACTION or WORK, as \`notify_all\` and \`work_queue\` do.`,
  advice: "Put NULL; after BEGIN.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "puts NULL; after BEGIN", "The block does the same."),
  },
  examples: [
    {
      oracle: "DECLARE worked NUMBER; BEGIN worked := 1; END;\n/",
      gaussdb: "DECLARE worked NUMBER; BEGIN NULL; worked := 1; END;\n/",
    },
  ],
  visit: {
    Block({ parts: { begin }, tree }, context) {
      if (!begin || tree.body?.kind !== "AnonymousBlock") return;
      const next = tree.tokens[begin.index + 1];
      if (!next || !TRANSACTION_OPTION.test(next.value)) return;
      context.report({
        at: next,
        problem: `GaussDB takes BEGIN ${next.text} for the start of a transaction.`,
        convert: () => [insertAfter(begin, inCaseOf(begin, " NULL;"))],
      });
    },
  },
});
