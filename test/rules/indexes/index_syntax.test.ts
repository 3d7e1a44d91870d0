import indexSyntax from "../../../rules/indexes/index_syntax.js";
import { testRule } from "../../support/rule-tester.js";

testRule(indexSyntax, {
  "brackets expressions and constants": {
    sql: "CREATE INDEX i ON t (n + 1 DESC, DECODE(n, 1, id), 0, 'x');",
    finds: [
      ["note", "n + 1"],
      ["note", "DECODE(n, 1, id)"],
      ["note", "0"],
      ["note", "'x'"],
    ],
    becomes: "CREATE INDEX i ON t ((n + 1) DESC, (DECODE(n, 1, id)), (0), ('x'::TEXT));",
  },
  "removes an alias": {
    sql: "CREATE INDEX i ON t x (x.n, app.f(x.s));",
    finds: [["note", "x"]],
    becomes: "CREATE INDEX i ON t (n, app.f(s));",
  },
  "moves an index to its table's schema": {
    sql: "CREATE INDEX idx.i ON app.t (n);",
    finds: [["warning", "idx.i"]],
    becomes: "CREATE INDEX i ON app.t (n);",
  },
  "passes columns and calls": {
    sql: "CREATE INDEX app.i ON app.t (n DESC, UPPER(s), (n + 1));",
  },
  "removes the schema from a new name": {
    sql: "ALTER INDEX app.i RENAME TO app.j;",
    finds: [["note", "app.j"]],
    becomes: "ALTER INDEX app.i RENAME TO j;",
  },
});
