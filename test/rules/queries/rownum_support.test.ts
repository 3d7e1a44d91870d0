import rownumForm from "../../../rules/queries/rownum_form.js";
import rule from "../../../rules/queries/rownum_support.js";
import { type RuleCase, testRule } from "../../support/rule-tester.js";
import { testRows } from "./rows.js";

testRows(
  "ROWNUM gives Oracle's rows",
  { target: "centralized 8.1", set: { rownum_support: "convert" } },
  {
    "a limit": ["SELECT name FROM emp WHERE ROWNUM < 3;", "Ann; Bob"],
    "a limit among other conditions": [
      "SELECT name FROM emp WHERE (2 >= ROWNUM AND dept = 10) AND (pay < 40 OR pay > 55);",
      "Cy; Ed",
    ],
    "a fraction": ["SELECT name FROM emp WHERE ROWNUM <= 1.9;", "Ann"],
    "greater than one": ["SELECT name FROM emp WHERE ROWNUM > 1;", ""],
    "equal to two": ["SELECT name FROM emp WHERE ROWNUM = 2;", ""],
    "between two and three": ["SELECT name FROM emp WHERE ROWNUM BETWEEN 2 AND 3;", ""],
    "between one and two": ["SELECT name FROM emp WHERE ROWNUM BETWEEN 1 AND 2;", "Ann; Bob"],
    "other than three": ["SELECT name FROM emp WHERE ROWNUM <> 3;", "Ann; Bob"],
    "at least one": ["SELECT COUNT(*) FROM emp WHERE ROWNUM >= 1;", "6"],
    "a computed limit": ["SELECT name FROM emp WHERE ROWNUM < (SELECT MIN(pay) / 8 FROM emp);", "Ann; Bob"],
    "a NULL limit": ["SELECT name FROM emp WHERE ROWNUM <= (SELECT pay FROM emp WHERE id = 6);", ""],
    "a negative limit": ["SELECT name FROM emp WHERE ROWNUM <= 1 - 2;", ""],
    "computed bounds on both sides": ["SELECT name FROM emp WHERE ROWNUM BETWEEN 2 - 1 AND 1 + 1;", "Ann; Bob"],
    "before ORDER BY": ["SELECT name FROM emp WHERE ROWNUM <= 3 ORDER BY name DESC;", "Cy; Bob; Ann"],
    "numbers before ORDER BY": [
      "SELECT ROWNUM, e.name FROM emp e WHERE ROWNUM <= 2 ORDER BY name DESC;",
      "2 Bob; 1 Ann",
    ],
    "before DISTINCT": ["SELECT DISTINCT pay FROM emp WHERE ROWNUM <= 3 ORDER BY 1;", "30; 50"],
    "before an aggregate": ["SELECT MAX(pay) FROM emp WHERE ROWNUM <= 3;", "50"],
    "inside an aggregate": [
      "SELECT dept, MAX(ROWNUM) FROM emp WHERE dept > 0 GROUP BY dept ORDER BY dept;",
      "10 4; 20 5",
    ],
    "before an analytic function": ["SELECT ROWNUM, COUNT(*) OVER () FROM emp WHERE ROWNUM <= 2;", "1 2; 2 2"],
    "with a star beside an analytic function": [
      "SELECT d.*, ROWNUM, RANK() OVER (ORDER BY name) FROM dept d ORDER BY id;",
      "10 Sales 1 3; 20 Labs 2 2; 30 Idle 3 1",
    ],
    "over a join whose columns share names": [
      "SELECT e.name, d.name, pay FROM emp e, dept d WHERE e.dept = d.id AND d.id = 20 AND ROWNUM <= 5 ORDER BY e.id DESC;",
      "Flo Labs -; Bob Labs 30",
    ],
    "the paging idiom": [
      "SELECT name FROM (SELECT a.*, ROWNUM rn FROM (SELECT name FROM emp ORDER BY name DESC) a WHERE ROWNUM <= 4) WHERE rn > 2;",
      "Di; Cy",
    ],
    "each operand of a UNION": [
      "SELECT name FROM emp WHERE ROWNUM = 1 UNION ALL SELECT name FROM dept WHERE ROWNUM <= 2;",
      "Ann; Sales; Labs",
    ],
    "a correlated subquery": [
      "SELECT (SELECT e.name FROM emp e WHERE e.dept = d.id AND ROWNUM = 1) FROM dept d;",
      "Ann; Bob; -",
    ],
    "an UPDATE, by key": [
      "UPDATE emp e SET pay = 0 WHERE e.dept = 10 AND ROWNUM <= 2; SELECT id FROM emp WHERE pay = 0 ORDER BY id;",
      "1; 3",
    ],
    "a DELETE, by address": ["DELETE FROM hop WHERE ROWNUM = 1 AND src = 3; SELECT dst FROM hop;", "2; 3; 4"],
  },
);

const old = { target: "distributed 3.1" };

function refused(sql: string, says: string): RuleCase {
  return { ...old, sql, says, finds: [["error", "ROWNUM"]] };
}

testRule(rule, {
  "is an error when ignored": { ...refused("SELECT ROWNUM FROM emp;", "rejects"), set: { [rule.id]: "ignore" } },
  "is silent from 3.2": { sql: "SELECT ROWNUM FROM emp;", target: "distributed 3.2" },
  "leaves a name like it": { ...old, sql: "SELECT row_num, 'ROWNUM' FROM emp;" },
  "takes a variable as the limit, and keeps comments": {
    ...old,
    sql: "declare n number; cursor c is select id from emp -- all\n where rownum <= n /* page */ for update; begin null; end;",
    finds: [["note", "rownum"]],
    becomes:
      "declare n number; cursor c is select id from emp -- all\n  limit greatest(coalesce(floor(n), 0), 0) /* page */ for update; begin null; end;",
  },
  "finds a row's node on a distributed target": {
    ...old,
    sql: "DELETE FROM log WHERE ROWNUM <= 500;",
    finds: [["note", "ROWNUM"]],
    becomes:
      "DELETE FROM log WHERE (xc_node_id, tableoid, ctid) IN (SELECT xc_node_id, tableoid, ctid FROM log LIMIT 500);",
  },
  "keeps a comment inside the condition": {
    ...old,
    sql: "SELECT id FROM emp WHERE ROWNUM -- page size\n <= 5;",
    finds: [["note", "ROWNUM"]],
    becomes: "SELECT id FROM emp -- page size\n LIMIT 5;",
  },
  "refuses OR": refused("SELECT id FROM emp WHERE ROWNUM = 1 OR id = 4;", "not a plain limit"),
  "refuses a column as the limit": refused("SELECT id FROM emp WHERE ROWNUM <= id;", "not a plain limit"),
  "refuses SET": refused("UPDATE emp SET pay = ROWNUM;", "SET clause"),
  "refuses to move a positional bind": refused("SELECT id FROM emp WHERE ROWNUM <= ? AND dept = ?;", "by position"),
});

testRule(rownumForm, {
  "leaves what works": {
    target: "opengauss-6",
    sql: "SELECT COUNT(*) FROM emp WHERE ROWNUM = 1; SELECT id FROM emp WHERE ROWNUM < 3 ORDER BY pay FOR UPDATE;",
  },
  "leaves DISTINCT on GaussDB": { target: "centralized 8.1", sql: "SELECT DISTINCT pay FROM emp WHERE ROWNUM < 3;" },
  "limits before MAX on openGauss": {
    target: "opengauss-6",
    sql: "SELECT MAX(id) FROM emp WHERE ROWNUM < 3;",
    finds: [["note", "ROWNUM"]],
    becomes: "SELECT MAX(id) FROM (SELECT * FROM emp LIMIT 2) emp;",
  },
  "warns in an outer join": { sql: "SELECT 1 FROM emp LEFT JOIN dept ON ROWNUM = 1;", finds: [["warning", "ROWNUM"]] },
  "rejects VALUES": { sql: "INSERT INTO hop VALUES (ROWNUM, 1);", finds: [["error", "ROWNUM"]] },
});
