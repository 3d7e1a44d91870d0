import { commentOut, converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import type { Node } from "../../src/syntax/tree.js";
import { IMMUTABLE_DATE_TRUNC, MUTABLE_INDEX_FUNCTIONS } from "../../src/target/capabilities/indexes.js";
import { type MutablePart, mutablePartOf } from "./lib/immutability.js";
import { followRemovedIndex } from "./lib/removed-index.js";

export default defineRule({
  id: "unsupported_func_index",
  origin: "ugo",
  title: "Functions that an index cannot hold",
  description: `Every function in a GaussDB index must be immutable. TRUNC and TO_CHAR of a date are not, nor are TO_DATE,
    CONCAT and any conversion with a format. Neither is a function of the project that is only DETERMINISTIC.

    TRUNC and TO_CHAR of a number are fine. Where the column's type is not known, it is taken to be a date.`,
  advice: "Index an immutable expression, or keep the value in a column of its own and index that.",
  default: "ignore",
  values: {
    ignore: rejected({ aliases: ["0"] }),
    comment: converts("warning", "comments the index out", "Queries that used the index may be slower.", {
      aliases: ["1"],
    }),
  },
  silentWith: [MUTABLE_INDEX_FUNCTIONS],
  consults: [IMMUTABLE_DATE_TRUNC],
  examples: [
    {
      oracle: "CREATE INDEX by_day ON t (TRUNC(d));",
      gaussdb: "/* gaussdb-lint unsupported_func_index: CREATE INDEX by_day ON t (TRUNC(d)); */",
      parameters: { unsupported_func_index: "comment" },
    },
  ],
  visit: {
    ...followRemovedIndex((index, context) => mutableKeyOf(index, context)?.at),
    CreateIndex(index, context) {
      const part = mutableKeyOf(index, context);
      if (!part) return;
      const losesConstraint = context.converts && modifierOf(index.parts.head, "UNIQUE") !== undefined;
      context.report({
        at: part.at,
        problem: `Index ${index.parts.name.text} uses ${part.what}, which is not immutable on GaussDB.`,
        ...(losesConstraint && { consequence: "The index is unique, so without it duplicates are no longer refused." }),
        ...(part.advice &&
          !context.converts && { advice: `${part.advice} unsupported_func_index=comment drops the index (warning).` }),
        convert: () => [commentOut(context, index)],
      });
    },
  },
});

function mutableKeyOf(index: Node<"CreateIndex">, context: RuleContext): MutablePart | undefined {
  return index.parts.keys
    .map(({ parts }) => mutablePartOf(parts.expression, context))
    .find((part) => part !== undefined);
}
