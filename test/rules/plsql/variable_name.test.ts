import rule from "../../../rules/plsql/variable_name.js";
import { testRule } from "../../support/rule-tester.js";
import { block, OPENGAUSS } from "./helpers.js";

const qualified = (query: string) => `CREATE PROCEDURE p (id NUMBER) IS n NUMBER; BEGIN ${query} END;`;

testRule(rule, {
  "a parameter named found": {
    sql: "CREATE PROCEDURE p (found BOOLEAN) IS BEGIN q(found); END;",
    finds: [["error", "found"]],
  },
  "a keyword as a parameter that is only read": { sql: "CREATE PROCEDURE p (move NUMBER) IS BEGIN q(move); END;" },
  "a loop's record, beside a table of that name": {
    sql: block(
      "r DATE;",
      "FOR r IN (SELECT a FROM t) LOOP n := r.a; DELETE FROM u r WHERE r.id = 1; END LOOP; r := NULL;",
    ),
    finds: [["note", "r"]],
    becomes: block(
      "r DATE;",
      "FOR r_row IN (SELECT a FROM t) LOOP n := r_row.a; DELETE FROM u r WHERE r.id = 1; END LOOP; r := NULL;",
    ),
  },
  "a keyword that only a loop cannot take": {
    sql: block("log DATE;", "FOR row IN (SELECT a FROM t) LOOP log := row.a; END LOOP;"),
    finds: [["note", "row"]],
    becomes: block("log DATE;", 'FOR "row" IN (SELECT a FROM t) LOOP log := "row".a; END LOOP;'),
  },
  "a cursor named like a direction": {
    sql: block("CURSOR next IS SELECT a FROM t;", "OPEN next; FETCH next INTO n;"),
    finds: [["note", "next"]],
    becomes: block('CURSOR "next" IS SELECT a FROM t;', 'OPEN "next"; FETCH "next" INTO n;'),
  },
  "a loop's index": { sql: block("i NUMBER;", "FOR i IN 1 .. 2 LOOP NULL; END LOOP;") },
  "a variable after its routine's name": {
    target: OPENGAUSS,
    sql: qualified("n := 1; DELETE FROM t WHERE t.n = p.n AND t.id = p.id;"),
    finds: [["note", "p.n"]],
    becomes:
      "CREATE PROCEDURE p (id NUMBER) IS n_local NUMBER; BEGIN n_local := 1; DELETE FROM t WHERE t.n = n_local AND t.id = p.id; END;",
  },
  "a name that may be a column": {
    target: OPENGAUSS,
    sql: qualified("DELETE FROM t WHERE n = p.n;"),
    finds: [["error", "p.n"]],
  },
  "a target that has the qualifier": { sql: qualified("DELETE FROM t WHERE n = p.n;") },
});
