import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { UNUSED_COLUMNS } from "../../src/target/capabilities/tables.js";
import { commentOutParts, exclusively } from "../common/parts.js";
import { objectLabel } from "../common/subjects.js";
import { cascadeWarning, dropEachColumn } from "./lib/drop-columns.js";

export default defineRule({
  id: "unused_column_support",
  origin: "ugo",
  title: "Unused columns",
  description: `SET UNUSED hides a column for good and frees its space later. GaussDB's DROP COLUMN does the same, and
    leaves nothing for DROP UNUSED COLUMNS to do.`,
  advice: "Use DROP COLUMN.",
  default: "drop",
  values: {
    ignore: rejected({ aliases: ["0"] }),
    drop: converts("note", "drops the columns at once", "Oracle cannot bring an unused column back either.", {
      aliases: ["1"],
    }),
  },
  silentWith: [UNUSED_COLUMNS],
  examples: [
    {
      oracle:
        "CREATE TABLE contact (id NUMBER, fax NUMBER, telex NUMBER);\nALTER TABLE contact SET UNUSED (fax, telex);",
      gaussdb:
        "CREATE TABLE contact (id NUMBER, fax NUMBER, telex NUMBER);\nALTER TABLE contact DROP COLUMN fax, DROP COLUMN telex;",
    },
  ],
  visit: {
    SetUnused(action, context) {
      const columns = action.parts.columns.map(({ text }) => text).join(", ");
      context.report({
        at: spanning(action, action.tokens[1] ?? action),
        problem: `SET UNUSED hides ${columns} in ${objectLabel(action)}, but GaussDB has no unused columns.`,
        ...cascadeWarning(action, context),
        convert: () => [...dropEachColumn(action, context), ...exclusively(action)],
      });
    },
    DropUnusedColumns(action, context) {
      context.report({
        at: action,
        problem: `This drops the unused columns of ${objectLabel(action)}, but GaussDB has no unused columns.`,
        ...(context.converts ? { consequence: "They are already gone, so it is commented out." } : {}),
        convert: () => commentOutParts(context, [action]),
      });
    },
  },
});
