import rule from "../../../rules/plsql/collection_method.js";
import { testRule } from "../../support/rule-tester.js";
import { block, OPENGAUSS } from "./helpers.js";

const target = OPENGAUSS;
const nested = (statements: string) => block("TYPE l IS TABLE OF NUMBER; TYPE m IS TABLE OF l; v l; w m;", statements);
const keyed = (statements: string) => block("TYPE l IS TABLE OF DATE INDEX BY VARCHAR2(9); v l;", statements);

testRule(rule, {
  "a key is deleted by copying": {
    target,
    sql: keyed("v.DELETE('a');"),
    finds: [["warning", "DELETE"]],
    becomes: keyed(
      "DECLARE delete_from VARCHAR2(32767) := 'a'; delete_kept l; delete_key VARCHAR2(32767) := v.FIRST; BEGIN WHILE delete_key IS NOT NULL LOOP " +
        "IF NOT COALESCE(delete_key = delete_from, FALSE) THEN delete_kept(delete_key) := v(delete_key); END IF; " +
        "delete_key := v.NEXT(delete_key); END LOOP; v := delete_kept; END;",
    ),
  },
  "an argument that is an expression": {
    target,
    sql: nested("v.EXTEND(n + 1);"),
    finds: [["note", "EXTEND"]],
    becomes: nested("DECLARE extend_argument BINARY_INTEGER := n + 1; BEGIN v.EXTEND(extend_argument); END;"),
  },
  "an element of a nested table": {
    target,
    sql: nested("v.DELETE(2);"),
    finds: [["warning", "DELETE"]],
    says: "move down",
  },
  "an element of a function's result": {
    target,
    files: { "a.sql": "CREATE FUNCTION ids (n NUMBER) RETURN id_list IS BEGIN RETURN NULL; END;" },
    sql: nested("n := ids(1)(2) + w(1)(2);"),
    finds: [["note", "2"]],
    becomes: nested("n := (ids(1))[2] + w(1)(2);"),
  },
  "a key that the loop then steps from": {
    target,
    sql: keyed("LOOP v.DELETE(k); k := v.NEXT(k); END LOOP;"),
    finds: [["error", "DELETE"]],
    says: "deleted key",
  },
  "two arguments": { target, sql: nested("v.EXTEND(2, 1);"), finds: [["error", "EXTEND"]] },
  "a collection that is an element": { target, sql: nested("n := w(1).FIRST;"), finds: [["error", "FIRST"]] },
  "plain forms, and a package's procedure": { target, sql: nested("v.EXTEND(n); v.DELETE; files.delete(1, 2);") },
  "a target that has them": { sql: keyed("v.DELETE('a');") },
});
