import rule from "../../../rules/client/block_start.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "an outer and an inner block": {
    sql: "begin notify_all; begin read_file; end; end;",
    finds: [
      ["note", "notify_all"],
      ["note", "read_file"],
    ],
    becomes: "begin null; notify_all; begin null; read_file; end; end;",
  },
  "ignore is an error": {
    sql: "BEGIN workflow.run; END;",
    set: { block_start: "ignore" },
    finds: [["error", "workflow"]],
  },
  "a routine, and a later statement": {
    sql: "CREATE PROCEDURE p IS BEGIN notify_all; END;\n/\nBEGIN no_op; notify_all; END;",
  },
});
