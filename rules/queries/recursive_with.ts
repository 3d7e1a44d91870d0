import {
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  Refusal,
  rejected,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { IMPLICIT_RECURSION } from "../../src/target/capabilities/queries.js";
import { anchorCasts, isRecursive, recursionOf } from "./lib/recursion.js";
import { withoutSearchAndCycle } from "./lib/search-and-cycle.js";
import { keepingComments } from "./lib/writing.js";

export default defineRule({
  id: "recursive_with",
  origin: "gaussdb",
  title: "A recursive WITH",
  description: `GaussDB needs the word RECURSIVE, and each column must have one type in both halves of the query. The
    conversion adds the word, and casts the first half's columns where the second half would widen them.

    GaussDB has no SEARCH and no CYCLE clause. They become columns that hold each row's path.

    Without a CYCLE clause Oracle stops at a loop in the data with an error. GaussDB does not look for loops.`,
  advice: "Write WITH RECURSIVE, and keep the path in an array column to order rows or to find loops.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "adds RECURSIVE", "It gives the same rows, but does not stop at a loop in the data."),
  },
  silentWith: [IMPLICIT_RECURSION],
  examples: [
    {
      oracle: "WITH r (k) AS (SELECT 1 FROM t UNION ALL SELECT k + 1 FROM r WHERE k < 3) SELECT k FROM r;",
      gaussdb: "WITH RECURSIVE r (k) AS (SELECT 1 FROM t UNION ALL SELECT k + 1 FROM r WHERE k < 3) SELECT k FROM r;",
    },
  ],
  visit: {
    With(clause, context) {
      const { recursive, tables } = clause.parts;
      const found = recursive ? tables.filter(({ parts }) => parts.search ?? parts.cycle) : tables.filter(isRecursive);
      if (!found[0]) return;
      const { name } = found[0].parts;
      context.report({
        at: name,
        problem: recursive
          ? `The query ${name.text} has SEARCH or CYCLE.`
          : `The query ${name.text} reads itself, without RECURSIVE.`,
        convert: () => keepingComments(clause, convert(clause, found, context)),
      });
    },
  },
});

/** SEARCH and CYCLE wait for the pass after the one that adds the word and the casts. */
function convert(clause: Node<"With">, tables: readonly Node<"CommonTable">[], context: RuleContext): Conversion {
  const { firstToken, parts } = clause;
  const edits: Edit[] = parts.recursive ? [] : [insertAfter(firstToken, inCaseOf(firstToken, " RECURSIVE"))];
  for (const table of tables) {
    const recursion = recursionOf(table);
    if (recursion instanceof Refusal) return recursion;
    const clauses = withoutSearchAndCycle(recursion, context);
    if (clauses instanceof Refusal) return clauses;
    const own = parts.recursive ? clauses : anchorCasts(recursion, context);
    if (own instanceof Refusal) return own;
    edits.push(...own);
  }
  return edits;
}
