import rule from "../../../rules/client/comment_after_keyword.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "in a foreign key": {
    sql: "CREATE TABLE a (b NUMBER REFERENCES t ON DELETE/* c */CASCADE);",
    finds: [["note", "/* c */"]],
    becomes: "CREATE TABLE a (b NUMBER REFERENCES t ON /* c */ DELETE CASCADE);",
  },
  "two in a row": {
    sql: "GRANT SELECT /* a */ /* b */ ON t TO r;",
    finds: [
      ["note", "/* a */"],
      ["note", "/* b */"],
    ],
    becomes: "GRANT /* a */ /* b */ SELECT ON t TO r;",
  },
  "ignore is an error": {
    sql: "INSERT /*+ APPEND */ ALL INTO t VALUES (1) SELECT 1 FROM u;",
    set: { comment_after_keyword: "ignore" },
    finds: [["error", "/*+ APPEND */"]],
  },
  "where a hint can stand": {
    sql: "INSERT /* a */ INTO t SELECT /* b */ 1 FROM u;\nSELECT 1 FROM t FOR UPDATE /* c */;",
  },
});
