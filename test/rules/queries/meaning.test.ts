import { testRows } from "./rows.js";

const options = { target: "opengauss-6" };

testRows("select_syntax, constant_sort_key and operator_precedence", options, {
  "HAVING before GROUP BY": ["SELECT UNIQUE dept FROM emp HAVING COUNT(*) > 2 GROUP BY dept;", "10"],
  "a table in brackets": ["SELECT d.name FROM (dept) d WHERE id = 30;", "Idle"],
  "a number in GROUP BY is a constant": ["SELECT COUNT(*) FROM emp GROUP BY 1 ORDER BY NULL;", "6"],
  "INTERSECT after UNION": ["SELECT 1 FROM dual UNION SELECT 2 FROM dual INTERSECT SELECT 2 FROM dual;", "2"],
  "INTERSECT twice": [
    "SELECT id FROM emp UNION SELECT id FROM dept INTERSECT SELECT dst FROM hop UNION SELECT 9 FROM dual INTERSECT SELECT src FROM hop ORDER BY 1;",
    "1; 2; 3",
  ],
  "DISTINCT sorted by an expression": [
    "SELECT DISTINCT e.pay wage FROM emp e WHERE pay > 0 ORDER BY ABS(e.pay - 47);",
    "50; 60; 30; 20",
  ],
  "one table twice": ["SELECT COUNT(*) FROM dept, dept ORDER BY id;", "9"],
  "nested aggregates": ["SELECT MAX(COUNT(*)), MIN(SUM(pay)) + 1 FROM emp GROUP BY dept HAVING COUNT(*) > 1;", "3 31"],
});

testRows("row_limit", options, {
  ties: ["SELECT pay, pay * 0 FROM emp ORDER BY 1 FETCH FIRST 2 ROWS WITH TIES;", "20 0; 30 0; 30 0"],
  "a percentage rounds up": [
    "SELECT * FROM dept ORDER BY id DESC FETCH FIRST 34 PERCENT ROWS ONLY;",
    "30 Idle; 20 Labs",
  ],
  "an exact percentage": ["SELECT id n FROM emp ORDER BY n FETCH FIRST 50 PERCENT ROWS ONLY;", "1; 2; 3"],
  "a fraction is cut off": ["SELECT id FROM emp ORDER BY id OFFSET 1 + 1 ROWS FETCH NEXT 1 + 0.9 ROWS ONLY;", "3"],
});

const WALK =
  "WITH r (id, name) AS (SELECT id, name FROM emp WHERE id = 1 UNION ALL SELECT e.id, e.name FROM r, emp e WHERE e.boss = r.id)";

testRows("recursive_with", options, {
  "columns that widen": [
    "WITH r (id, path, share, up) AS (SELECT id, name, 1, NULL FROM emp WHERE id = 4 UNION ALL SELECT e.id, r.path || '/' || e.name, share * 0.5, e.boss FROM r JOIN emp e ON e.boss = r.id) SELECT path, share * 2 - 1 + up FROM r WHERE up > 0 AND share < 1;",
    "Di/Ed 4.0",
  ],
  "depth first": [
    `${WALK} SEARCH DEPTH FIRST BY name SET place SELECT * FROM r ORDER BY place;`,
    "1 Ann 1; 2 Bob 2; 4 Di 3; 5 Ed 4; 3 Cy 5",
  ],
  "breadth first": [
    `${WALK} SEARCH BREADTH FIRST BY name DESC SET place SELECT name FROM r ORDER BY place;`,
    "Ann; Cy; Bob; Di; Ed",
  ],
  "the row that closes a loop is marked": [
    "WITH r (stop) AS (SELECT src FROM hop WHERE dst = 2 UNION ALL SELECT dst FROM hop, r WHERE src = stop) CYCLE stop SET again TO 'Y' DEFAULT 'N' SELECT * FROM r ORDER BY 1, 2;",
    "1 N; 1 Y; 2 N; 3 N; 4 N",
  ],
});

testRows("pivot_clause", options, {
  "PIVOT groups by the other columns": [
    `SELECT boss, s_total, s_n, "20_TOTAL" FROM (SELECT boss, dept, pay FROM emp) PIVOT (SUM(pay) total, COUNT(*) n FOR dept IN (10 AS s, 20)) ORDER BY 1;`,
    "1 30 1 30; 2 - 0 -; 4 60 1 -; - 50 1 -",
  ],
  "UNPIVOT drops NULL": [
    "SELECT * FROM (SELECT id, boss, pay FROM emp WHERE id IN (1, 2)) UNPIVOT (v FOR k IN (boss, pay AS 'wage')) ORDER BY id, v;",
    "1 wage 50; 2 BOSS 1; 2 wage 30",
  ],
  "UNPIVOT keeps NULL when asked": [
    "SELECT k, v FROM emp UNPIVOT INCLUDE NULLS (v FOR k IN (boss, pay)) x WHERE x.id = 6 ORDER BY k;",
    "BOSS -; PAY -",
  ],
});

testRows("joins", options, {
  "OUTER APPLY": [
    "SELECT d.name, x.name FROM dept d OUTER APPLY (SELECT * FROM emp e WHERE e.dept = d.id AND e.pay > 40) x ORDER BY d.id, x.id;",
    "Sales Ann; Sales Ed; Labs -; Idle -",
  ],
  "(+) with IS NOT NULL keeps the outer rows": [
    "SELECT d.name, e.name FROM emp e, dept d WHERE e.dept(+) = d.id AND e.pay(+) IS NOT NULL AND d.id > 10 ORDER BY d.id;",
    "Labs Bob; Idle -",
  ],
  "(+) to two tables keeps the order of a star": [
    "SELECT * FROM hop h, dept a, dept b WHERE h.src(+) = a.id / 10 AND h.dst(+) = b.id / 10 AND a.id = 10 AND b.id < 30 ORDER BY b.id;",
    "- - 10 Sales 10 Sales; 1 2 10 Sales 20 Labs",
  ],
});

testRows("conditions and collections", options, {
  "ALL and ANY with lists": [
    "SELECT id FROM emp WHERE pay > ALL (20, 25) AND id<>ALL(1, 2) AND dept = SOME (10, 30) AND id IN 3;",
    "3",
  ],
  "ALL with a NULL is never true": ["SELECT id FROM emp WHERE pay > ALL (20, NULL);", ""],
  "TABLE over a list": ["SELECT x.column_value FROM TABLE(sys.odcivarchar2list('a', 'b')) x;", "a; b"],
});

testRows("changes", options, {
  "a qualified column list": ["INSERT INTO dept d (d.id) VALUES (40); SELECT MAX(id) FROM dept;", "40"],
  "several columns from a UNION": [
    "UPDATE hop SET (src, dst) = (SELECT 7, 8 FROM dual UNION SELECT 7, 8 FROM dual) WHERE dst = 4; SELECT * FROM hop WHERE src = 7;",
    "7 8",
  ],
  "through a subquery": [
    "DELETE FROM (SELECT * FROM hop WHERE src = 3 OR src = 1) WHERE dst = 1 OR dst = 3; SELECT dst FROM hop;",
    "2; 3; 4",
  ],
  "INSERT ALL into one table": [
    "INSERT ALL INTO hop VALUES (8, 1) INTO hop VALUES (9, 1) SELECT 1 FROM dual; SELECT src FROM hop WHERE src > 7;",
    "8; 9",
  ],
  "DUAL as a qualifier": ["SELECT dual.dummy FROM SYS.DUAL;", "X"],
});
