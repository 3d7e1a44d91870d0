import rule from "../../../rules/client/q_quoted_string.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "each form": {
    sql: "SELECT Q'!'a'!', nq'{b}', q'[]' FROM t;",
    finds: [
      ["note", "Q'"],
      ["note", "nq'"],
      ["note", "q'"],
    ],
    becomes: "SELECT '''a''', n'b', '' FROM t;",
  },
  "inside dynamic SQL": {
    sql: "BEGIN EXECUTE IMMEDIATE 'UPDATE t SET a = q''[b]'''; END;",
    finds: [["note", "q''"]],
    becomes: "BEGIN EXECUTE IMMEDIATE 'UPDATE t SET a = ''b'''; END;",
  },
  "ignore is an error": { sql: "SELECT q'[a]' FROM t;", set: { q_quoted_string: "ignore" }, finds: [["error", "q'"]] },
  "other strings": { sql: "SELECT N'q', 'q''[a]' FROM t;" },
});
