import bitmapIndex from "../../../rules/indexes/bitmap_index.js";
import { testRule } from "../../support/rule-tester.js";

testRule(bitmapIndex, {
  "makes a B-tree": {
    sql: "CREATE BITMAP INDEX i ON t (n);",
    finds: [["warning", "BITMAP"]],
    becomes: "CREATE INDEX i ON t (n);",
  },
  "comments the index and its DROP out": {
    set: { bitmap_index: "1" },
    sql: `CREATE BITMAP INDEX i ON t (n);
DROP INDEX i;
DROP INDEX other;`,
    finds: [
      ["warning", "BITMAP"],
      ["note", "i"],
    ],
    becomes: `/* gaussdb-lint bitmap_index: CREATE BITMAP INDEX i ON t (n); */
/* gaussdb-lint bitmap_index: DROP INDEX i; */
DROP INDEX other;`,
  },
  "refuses a join index": {
    sql: "CREATE BITMAP INDEX i ON t (u.n) FROM t, u WHERE t.id = u.id;",
    finds: [["error", "BITMAP"]],
  },
  "is an error when ignored": {
    set: { bitmap_index: "0" },
    sql: "CREATE BITMAP INDEX i ON t (n);",
    finds: [["error", "BITMAP"]],
  },
  "passes a column called bitmap": {
    sql: "CREATE INDEX i ON t (bitmap);",
  },
});
