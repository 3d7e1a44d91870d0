import alterSynonymOwner from "../../../rules/views/alter_synonym_owner.js";
import { testRule } from "../../support/rule-tester.js";

testRule(alterSynonymOwner, {
  "reports a public synonym": {
    sql: "CREATE PUBLIC SYNONYM s FOR t;",
    finds: [["error", "PUBLIC"]],
  },
  "reports any synonym on 2.0": {
    target: "centralized 2.0",
    sql: "CREATE SYNONYM s FOR t;",
    finds: [["error", "s"]],
  },
  "comments CREATE and DROP out": {
    set: { alter_synonym_owner: "comment" },
    sql: `DROP PUBLIC SYNONYM s;
CREATE PUBLIC SYNONYM s FOR t;`,
    finds: [
      ["warning", "PUBLIC"],
      ["warning", "PUBLIC"],
    ],
    becomes: `/* gaussdb-lint alter_synonym_owner: DROP PUBLIC SYNONYM s; */
/* gaussdb-lint alter_synonym_owner: CREATE PUBLIC SYNONYM s FOR t; */`,
  },
  "passes a private synonym under convert-all": {
    preset: "convert-all",
    sql: "CREATE SYNONYM s FOR t;",
  },
  "is silent on centralized 10.0": {
    target: "centralized 10.0",
    sql: "CREATE PUBLIC SYNONYM s FOR t;",
  },
});
