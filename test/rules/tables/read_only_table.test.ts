import rule from "../../../rules/tables/read_only_table.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "READ WRITE drops the guard": {
    sql: "ALTER TABLE a READ WRITE;",
    finds: [["note", "READ WRITE"]],
    becomes:
      "/* gaussdb-lint read_only_table: ALTER TABLE a READ WRITE; */\nDROP TRIGGER IF EXISTS read_only_guard ON a;\n",
  },
  "also with no terminator": {
    sql: "ALTER TABLE a READ WRITE",
    finds: [["note", "READ WRITE"]],
    becomes:
      "/* gaussdb-lint read_only_table: ALTER TABLE a READ WRITE */\nDROP TRIGGER IF EXISTS read_only_guard ON a;\n",
  },
  comment: {
    sql: "ALTER TABLE a READ ONLY;",
    set: { read_only_table: "comment" },
    finds: [["warning", "READ ONLY"]],
    becomes: "/* gaussdb-lint read_only_table: ALTER TABLE a READ ONLY; */",
  },
  "ignore is an error": {
    sql: "ALTER TABLE a READ ONLY;",
    set: { read_only_table: "ignore" },
    finds: [["error", "READ ONLY"]],
  },
  "one partition cannot be guarded": {
    sql: "ALTER TABLE a MODIFY PARTITION p READ ONLY;",
    says: "one partition",
    finds: [["error", "READ ONLY"]],
  },
  "not views or transactions": {
    sql: "CREATE VIEW v AS SELECT 1 b FROM a WITH READ ONLY;\nALTER VIEW v READ ONLY;\nSET TRANSACTION READ ONLY;",
  },
});
