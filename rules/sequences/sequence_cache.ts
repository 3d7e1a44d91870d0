import { converts, defineRule, leaves, replaceNode } from "../../src/rule/index.js";
import { SHARED_SEQUENCE_CACHE } from "../../src/target/capabilities/sequences.js";
import { integerOf, optionNamed } from "../common/sequence-options.js";
import { describeSequence } from "./lib/options.js";

export default defineRule({
  id: "sequence_cache",
  origin: "gaussdb",
  title: "A sequence's cache",
  description: `Oracle has one cache for all the sessions of an instance, so numbers come in the order of the calls.
    GaussDB gives each session a range of its own: a later row can get a lower number, and what a session leaves unused is
    lost.

    A sequence with no CACHE is not reported. It caches 20 numbers on Oracle and none on GaussDB, which affects only
    speed.`,
  advice: "Use CACHE 1 if the application sorts by these numbers.",
  default: "ignore",
  values: {
    ignore: leaves("note", "Numbers stay unique, but sessions do not get them in order."),
    remove: converts("note", "writes CACHE 1", "With CACHE 1 they come in order, more slowly."),
  },
  optInOnly: true,
  silentWith: [SHARED_SEQUENCE_CACHE],
  examples: [
    {
      parameters: { sequence_cache: "remove" },
      oracle: "CREATE SEQUENCE event_ids CACHE 100;",
      gaussdb: "CREATE SEQUENCE event_ids CACHE 1;",
    },
  ],
  visit: {
    CreateSequence(creation, context) {
      const cache = optionNamed(creation, "CACHE");
      const size = cache?.parts.value;
      if (!size || (integerOf(cache) ?? 1n) <= 1n || optionNamed(creation, "ORDER")) return;
      context.report({
        at: cache,
        problem: `${describeSequence(creation)} caches ${size.text} numbers, which GaussDB does for each session.`,
        convert: () => [replaceNode(size, "1")],
      });
    },
  },
});
