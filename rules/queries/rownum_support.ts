import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { ONE_ADDRESS_SPACE, ROWNUM } from "../../src/target/capabilities/queries.js";
import hierarchialClauseSupport from "./hierarchial_clause_support.js";
import { blockOpenedBy, withoutRownum } from "./lib/rownum.js";
import { keepingComments } from "./lib/writing.js";

export default defineRule({
  id: "rownum_support",
  origin: "ugo",
  title: "ROWNUM",
  description: `Distributed GaussDB has no ROWNUM before 3.2. A condition on it becomes LIMIT, and its value becomes
    \`row_number() OVER ()\`.

    Oracle numbers rows before it sorts, groups or removes duplicates, and LIMIT applies after. So a query that does
    any of these gets its limit in an inline view. \`ROWNUM > 1\` and \`ROWNUM = 2\` give no rows, as in Oracle. An
    UPDATE or DELETE picks its rows by primary key, or by their address where the project defines no key.

    ROWNUM under OR, compared with a column, in a join's ON or in a SET clause is not converted.`,
  advice: "Use LIMIT, or row_number() in an inline view.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes LIMIT or row_number()", "Rows are counted at the same step as in Oracle."),
  },
  silentWith: [ROWNUM],
  consults: [ONE_ADDRESS_SPACE],
  examples: [
    {
      oracle: "SELECT name FROM t WHERE n > 0 AND ROWNUM <= 10;",
      gaussdb: "SELECT name FROM t WHERE n > 0 LIMIT 10;",
      parameters: { gauss_version: "3.1" },
    },
    {
      oracle: "SELECT name FROM t WHERE ROWNUM <= 3 ORDER BY name;",
      gaussdb: "SELECT name FROM (SELECT * FROM t LIMIT 3) t ORDER BY name;",
      parameters: { gauss_version: "3.1" },
    },
  ],
  visit: {
    ValueKeyword(keyword, context) {
      const block = blockOpenedBy(keyword);
      if (!block) return;
      // What is left of ROWNUM once the hierarchy is converted comes up in a later pass.
      if (block.kind === "Select" && block.parts.connectBy && context.stateOf(hierarchialClauseSupport).converts)
        return;
      context.report({
        at: keyword,
        problem: `This ${block.firstToken.value} uses ROWNUM.`,
        convert: () => keepingComments(block, withoutRownum(block, context)),
      });
    },
  },
});
