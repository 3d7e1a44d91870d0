import indexState from "../../../rules/indexes/index_state.js";
import { testRule } from "../../support/rule-tester.js";

testRule(indexState, {
  "builds an unusable index": {
    sql: "CREATE INDEX i ON t (n) UNUSABLE;",
    finds: [["warning", "UNUSABLE"]],
    becomes: "CREATE INDEX i ON t (n) /* gaussdb-lint index_state: UNUSABLE */;",
  },
  "moves INVISIBLE to the end": {
    sql: "CREATE INDEX i ON t (n) INVISIBLE LOCAL;",
    finds: [["note", "INVISIBLE"]],
    becomes: "CREATE INDEX i ON t (n) LOCAL INVISIBLE;",
  },
  "comments INVISIBLE out on 3.1": {
    target: "distributed 3.1",
    sql: "ALTER INDEX i INVISIBLE;",
    finds: [["warning", "INVISIBLE"]],
    becomes: "/* gaussdb-lint index_state: ALTER INDEX i INVISIBLE; */",
  },
  "warns of an unusable unique index": {
    sql: `CREATE UNIQUE INDEX i ON t (n);
ALTER INDEX i UNUSABLE;`,
    finds: [["warning", "UNUSABLE"]],
  },
  "comments an option of DROP out": {
    sql: "DROP INDEX i ONLINE;",
    finds: [["note", "ONLINE"]],
    becomes: "DROP INDEX i /* gaussdb-lint index_state: ONLINE */;",
  },
  "refuses NOSEGMENT": {
    sql: "CREATE INDEX i ON t (n) NOSEGMENT;",
    finds: [["error", "NOSEGMENT"]],
  },
  "passes what GaussDB has": {
    sql: `CREATE INDEX i ON t (n) INVISIBLE;
ALTER INDEX i UNUSABLE;
ALTER INDEX i REBUILD;`,
  },
});
