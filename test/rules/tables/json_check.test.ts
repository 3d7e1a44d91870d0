import rule from "../../../rules/tables/json_check.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a BLOB is decoded": {
    sql: "ALTER TABLE a ADD CHECK (b IS JSON AND c > 0);",
    files: { "a.sql": "CREATE TABLE a (b BLOB, c NUMBER);" },
    finds: [["warning", "IS JSON"]],
    becomes:
      "ALTER TABLE a ADD CHECK ((b IS NULL OR CAST(convert_from(rawsend(CAST(b AS RAW)), 'UTF8') AS JSON) IS NOT NULL) AND c > 0);",
  },
  "not as one alternative": { sql: "ALTER TABLE a ADD CHECK (c = 0 OR b IS JSON);", finds: [["error", "IS JSON"]] },
  "not with unique keys": {
    sql: "ALTER TABLE a ADD CHECK (b IS JSON WITH UNIQUE KEYS);",
    finds: [["error", "IS JSON WITH UNIQUE KEYS"]],
  },
  "not in a query": { sql: "SELECT 1 FROM a WHERE b IS JSON;" },
});
