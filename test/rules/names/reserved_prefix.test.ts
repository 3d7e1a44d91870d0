import rule from "../../../rules/names/reserved_prefix.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a user": { sql: "CREATE USER pg_app IDENTIFIED EXTERNALLY;", finds: [["error", "pg_app"]] },
  "a role": { sql: 'CREATE ROLE "GS_ROLE_X";', finds: [["error", '"GS_ROLE_X"']] },
  "a role or a table may start with pg_": { sql: "CREATE ROLE pg_readers; CREATE TABLE pg_data (id NUMBER);" },
});
