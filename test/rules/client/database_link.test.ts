import rule from "../../../rules/client/database_link.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a definition": {
    sql: "CREATE PUBLIC DATABASE LINK l CONNECT TO a IDENTIFIED BY b USING 'c';",
    finds: [["error", "CREATE PUBLIC DATABASE LINK"]],
  },
  "a use where links exist": { sql: "SELECT a FROM t@l;\nDROP DATABASE LINK l;", finds: [["warning", "@l"]] },
  "a use where they do not": {
    sql: "SELECT a FROM t@l;",
    target: "opengauss-6",
    set: { database_link: "comment" },
    finds: [["error", "@l"]],
  },
  "a DROP where they do not": {
    sql: "DROP DATABASE LINK l;",
    target: "opengauss-6",
    set: { database_link: "comment" },
    finds: [["warning", "DROP DATABASE LINK"]],
    becomes: "/* gaussdb-lint database_link: DROP DATABASE LINK l; */",
  },
});
