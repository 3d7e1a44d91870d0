import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { ERROR_LOGGING } from "../../src/target/capabilities/queries.js";
import { firstWords } from "../common/spans.js";

export default defineRule({
  id: "log_errors",
  origin: "gaussdb",
  title: "LOG ERRORS",
  description: `Oracle can put the rows that a change rejects in a table and go on. In GaussDB the first bad row fails
    the statement.`,
  advice: "Filter out the bad rows first, or change rows one at a time in a block with an exception handler.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts(
      "warning",
      "comments the clause out",
      "One bad row now fails the whole statement, and is not logged.",
    ),
  },
  silentWith: [ERROR_LOGGING],
  examples: [
    {
      oracle: "INSERT INTO t (id) VALUES (9) LOG ERRORS REJECT LIMIT 10;",
      gaussdb: "INSERT INTO t (id) VALUES (9) /* gaussdb-lint log_errors: LOG ERRORS REJECT LIMIT 10 */;",
      parameters: { log_errors: "comment" },
    },
  ],
  visit: {
    LogErrors(clause, context) {
      context.report({
        at: firstWords(clause, 2),
        problem: "GaussDB has no LOG ERRORS.",
        convert: () => [commentOut(context, clause)],
      });
    },
  },
});
