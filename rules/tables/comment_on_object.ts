import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { MATERIALIZED_VIEW_COMMENTS } from "../../src/target/capabilities/tables.js";

const TAKEN = ["TABLE", "COLUMN", "VIEW", "INDEX", "SEQUENCE", "SCHEMA", "FUNCTION", "TYPE", "ROLE", "TABLESPACE"];

export default defineRule({
  id: "comment_on_object",
  origin: "gaussdb",
  title: "COMMENT ON objects that GaussDB lacks",
  description: `GaussDB keeps comments on tables, views and columns, but not on Oracle's editions, index types,
    operators, mining models and audit policies. Only openGauss documents one on a materialized view.`,
  advice: "Remove the statement.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the statement out", "The text is no longer in the dictionary."),
  },
  consults: [MATERIALIZED_VIEW_COMMENTS],
  examples: [
    {
      oracle: "COMMENT ON EDITION spring IS 'Next release';",
      gaussdb: "/* gaussdb-lint comment_on_object: COMMENT ON EDITION spring IS 'Next release'; */",
    },
  ],
  visit: {
    CommentOn(statement, context) {
      const { objectType, name } = statement.parts;
      if (TAKEN.includes(objectType)) return;
      if (objectType === "MATERIALIZED VIEW" && !context.lacks(MATERIALIZED_VIEW_COMMENTS)) return;
      context.report({
        at: spanning(statement, name),
        problem: `This comments on ${objectType.toLowerCase()} ${name.text}, which the target cannot do.`,
        convert: () => [commentOut(context, statement)],
      });
    },
  },
});
