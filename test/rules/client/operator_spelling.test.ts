import rule from "../../../rules/client/operator_spelling.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "pieces and a tilde": {
    sql: "SELECT 1 FROM t WHERE a < > 1 AND b ~= 2;",
    finds: [
      ["note", "< >"],
      ["note", "~="],
    ],
    becomes: "SELECT 1 FROM t WHERE a <> 1 AND b <> 2;",
  },
  "signs after long operators": {
    sql: "BEGIN p(a=>-1, b=>'x'||+2); END;",
    finds: [
      ["note", "=>-"],
      ["note", "||+"],
    ],
    becomes: "BEGIN p(a=> -1, b=>'x'|| +2); END;",
  },
  "ignore is an error": {
    sql: "SELECT 1 FROM t WHERE a!=-1;",
    set: { operator_spelling: "ignore" },
    finds: [["error", "!=-"]],
  },
  "what GaussDB reads alike": { sql: "SELECT 2*-1 FROM t WHERE a<>-1 AND b>=+1 AND c ^= 1;" },
});
