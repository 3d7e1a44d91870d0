import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { MULTITABLE_INSERT } from "../../src/target/capabilities/queries.js";
import { firstWords } from "../common/spans.js";
import { asBlock, asRowsOfOneInsert, sequenceValuesIn } from "./lib/multitable-insert.js";
import { keepingComments } from "./lib/writing.js";

export default defineRule({
  id: "multitable_insert",
  origin: "gaussdb",
  title: "INSERT ALL and INSERT FIRST",
  description: `Only centralized 10.0 has a multitable INSERT, and there a sequence advances at every NEXTVAL, where Oracle
    advances it once for each row of the query.

    Rows for one table over DUAL become one INSERT with several rows of VALUES. Any other becomes a block, which loops
    over the query and fetches each sequence's value once for each row.`,
  advice: "Write one INSERT for each table.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "warning",
      "writes plain INSERTs",
      "The same rows are inserted, but by several statements: SQL%ROWCOUNT, statement triggers and foreign keys see each on its own.",
    ),
  },
  consults: [MULTITABLE_INSERT],
  examples: [
    {
      oracle: "INSERT ALL\n  INTO u (id) VALUES (8)\n  INTO u (id) VALUES (9)\nSELECT * FROM dual;",
      gaussdb: "INSERT\n  INTO u (id) VALUES (8),\n  (9);",
    },
    {
      oracle:
        "INSERT FIRST\n  WHEN n > 0 THEN INTO u (id) VALUES (id)\n  ELSE INTO u (t_id) VALUES (id)\nSELECT id, n FROM t;",
      gaussdb: `BEGIN
  FOR source_row IN (SELECT id, n FROM t) LOOP
    IF source_row.n > 0 THEN
      INSERT INTO u (id) VALUES (source_row.id);
    ELSE
      INSERT INTO u (t_id) VALUES (source_row.id);
    END IF;
  END LOOP;
END;
/`,
    },
  ],
  visit: {
    MultiTableInsert(insert, context) {
      const isLacking = context.lacks(MULTITABLE_INSERT);
      if (!isLacking && sequenceValuesIn(insert).length < 2) return;
      const rows = asRowsOfOneInsert(insert, context);
      context.report({
        at: firstWords(insert, insert.parts.mode ? 2 : 1),
        problem: isLacking
          ? "The target has no multitable INSERT."
          : "The target advances the sequence at each NEXTVAL of this INSERT.",
        ...(rows && context.converts && { level: "note", consequence: "One INSERT adds the same rows." }),
        ...(!isLacking && !context.converts && { level: "warning", consequence: "The rows get different values." }),
        convert: () => keepingComments(insert, rows ?? asBlock(insert, context)),
      });
    },
  },
});
