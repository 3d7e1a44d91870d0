import rule from "../../../rules/client/unusual_character.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "outside strings and comments only": {
    sql: "SELECT\u3000f\uff08'\uff0c'\uff09 /* \uff0c */ FROM t;",
    finds: [["note", "\u3000"]],
    becomes: "SELECT f('\uff0c') /* \uff0c */ FROM t;",
  },
  "the Ctrl-Z that ends a file": { sql: "COMMIT;\n\u001a", finds: [["note", "\u001a"]], becomes: "COMMIT;\n " },
  "ignore is an error": {
    sql: "SELECT a\uff0cb FROM t;",
    set: { unusual_character: "ignore" },
    finds: [["error", "\uff0c"]],
  },
  "in a quoted name": { sql: 'SELECT "a\uff08b\uff09" FROM t;' },
});
