import { expect, it } from "vitest";
import connectByForm from "../../../rules/queries/connect_by_form.js";
import rule from "../../../rules/queries/hierarchial_clause_support.js";
import { lint } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { type RuleCase, testRule } from "../../support/rule-tester.js";
import { rowsOfConversion, TABLES, testRows } from "./rows.js";

const DOWN = "START WITH id = 1 CONNECT BY PRIOR id = boss";
const BY_NAME = "ORDER SIBLINGS BY name";

testRows(
  "CONNECT BY gives Oracle's rows",
  { target: "distributed 3.1" },
  {
    "depth first, with LEVEL": [`SELECT name, LEVEL FROM emp ${DOWN} ${BY_NAME};`, "Ann 1; Bob 2; Di 3; Ed 4; Cy 2"],
    "siblings descending, by alias": [
      `SELECT name who FROM emp ${DOWN} ORDER SIBLINGS BY who DESC;`,
      "Ann; Cy; Bob; Di; Ed",
    ],
    "several roots, by position": [
      "SELECT name FROM emp CONNECT BY boss = PRIOR id START WITH boss IS NULL ORDER SIBLINGS BY 1 DESC;",
      "Flo; Ann; Cy; Bob; Di; Ed",
    ],
    "parents first without an order": [
      "SELECT name FROM emp START WITH id = 5 CONNECT BY id = PRIOR boss;",
      "Ed; Di; Bob; Ann",
    ],
    "every row is a root without START WITH": ["SELECT COUNT(*) FROM emp CONNECT BY PRIOR id = boss;", "13"],
    "WHERE drops a row and keeps its children": [
      `SELECT name FROM emp WHERE id <> 2 ${DOWN} ${BY_NAME};`,
      "Ann; Di; Ed; Cy",
    ],
    "CONNECT BY drops a branch": [`SELECT name FROM emp ${DOWN} AND id <> 2 ${BY_NAME};`, "Ann; Cy"],
    "LEVEL in CONNECT BY is the child's": [`SELECT name FROM emp ${DOWN} AND LEVEL <= 2 ${BY_NAME};`, "Ann; Bob; Cy"],
    "path, root and parent": [
      `SELECT SYS_CONNECT_BY_PATH(e.name, '/'), CONNECT_BY_ROOT e.name, PRIOR name FROM emp e ${DOWN} AND id < 5 ${BY_NAME};`,
      "/Ann Ann -; /Ann/Bob Ann Ann; /Ann/Bob/Di Ann Bob; /Ann/Cy Ann Ann",
    ],
    "a path over NULL and LEVEL": [
      `SELECT SYS_CONNECT_BY_PATH(dept, ','), SYS_CONNECT_BY_PATH(LEVEL * 2, '.') FROM emp WHERE id = 5 ${DOWN};`,
      ",10,20,,10 .2.4.6.8",
    ],
    "a leaf is decided before WHERE": [
      `SELECT name, CONNECT_BY_ISLEAF FROM emp WHERE id <> 5 ${DOWN} ${BY_NAME};`,
      "Ann 0; Bob 0; Di 0; Cy 1",
    ],
    "PRIOR of an expression": ["SELECT id FROM emp START WITH id = 1 CONNECT BY PRIOR (id * 2) = id;", "1; 2; 4"],
    grouping: [`SELECT LEVEL, COUNT(*) FROM emp ${DOWN} GROUP BY LEVEL ORDER BY LEVEL;`, "1 1; 2 2; 3 1; 4 1"],
    "a star shows only the table's columns": [
      "SELECT * FROM emp START WITH id = 4 CONNECT BY PRIOR id = boss;",
      "4 Di 2 - 20; 5 Ed 4 10 60",
    ],
    "a join in WHERE comes first": [
      "SELECT e.name, d.name FROM emp e, dept d WHERE e.dept = d.id START WITH e.id = 1 CONNECT BY PRIOR e.id = boss ORDER SIBLINGS BY e.name;",
      "Ann Sales; Bob Labs; Cy Sales",
    ],
    "a filter beside a join comes last": [
      "SELECT e.name FROM emp e, dept d WHERE d.id = NVL(e.dept, 30) AND d.name = 'Sales' START WITH e.id = 1 CONNECT BY PRIOR e.id = e.boss ORDER BY 1;",
      "Ann; Cy; Ed",
    ],
    "an outer join": [
      "SELECT e.name, d.name dname, LEVEL FROM emp e LEFT JOIN dept d ON d.id = e.dept START WITH e.id = 2 CONNECT BY PRIOR e.id = e.boss;",
      "Bob Labs 1; Di - 2; Ed Sales 3",
    ],
    "NOCYCLE, with the flags": [
      "SELECT src, dst, CONNECT_BY_ISCYCLE, CONNECT_BY_ISLEAF FROM hop START WITH src = 1 CONNECT BY NOCYCLE PRIOR dst = src ORDER SIBLINGS BY dst;",
      "1 2 0 0; 2 3 0 0; 3 1 1 1; 3 4 0 1",
    ],
    "a correlated hierarchy": [
      "SELECT (SELECT COUNT(*) FROM emp x START WITH x.id = e.id CONNECT BY PRIOR x.id = x.boss) FROM emp e ORDER BY e.id;",
      "5; 3; 1; 2; 1; 1",
    ],
    "in a set operation, over a WITH and an inline view": [
      "WITH staff AS (SELECT id, boss FROM emp) SELECT id FROM staff START WITH id = 4 CONNECT BY PRIOR id = boss UNION ALL SELECT id FROM (SELECT * FROM emp) START WITH id = 6 CONNECT BY PRIOR id = boss;",
      "4; 5; 6",
    ],
    "one hierarchy inside another": [
      "SELECT name FROM emp START WITH id IN (SELECT id FROM emp WHERE LEVEL = 3 START WITH id = 1 CONNECT BY PRIOR id = boss) CONNECT BY PRIOR id = boss;",
      "Di; Ed",
    ],
    "ROWNUM counts in the order of the walk": [
      `SELECT ROWNUM, name FROM emp WHERE ROWNUM <= 3 ${DOWN} ${BY_NAME};`,
      "1 Ann; 2 Bob; 3 Di",
    ],
    "a row generator": ["SELECT LEVEL, ROWNUM FROM dual CONNECT BY LEVEL < 4;", "1 1; 2 2; 3 3"],
    "a row generator always has its root": ["SELECT LEVEL FROM dual CONNECT BY LEVEL <= 0;", "1"],
    "a row generator with a computed bound": [
      "SELECT ROWNUM FROM dual CONNECT BY ROWNUM <= (SELECT MIN(pay) / 8 FROM emp);",
      "1; 2",
    ],
    "a row generator with a NULL bound": [
      "SELECT LEVEL FROM dual CONNECT BY LEVEL <= (SELECT pay FROM emp WHERE id = 6);",
      "1",
    ],
    "a filtered row generator": ["SELECT LEVEL, ROWNUM FROM dual WHERE LEVEL > 2 CONNECT BY LEVEL <= 4;", "3 1; 4 2"],
    "a generator over several rows multiplies them": ["SELECT COUNT(*) FROM dept CONNECT BY LEVEL <= 2;", "12"],
    "splitting a string": [
      "SELECT SUBSTR(s, LEVEL, 1) FROM (SELECT 'abc' s FROM dual) CONNECT BY LEVEL <= LENGTH(s);",
      "a; b; c",
    ],
    "repeating each row": [
      "SELECT id, LEVEL FROM (SELECT id FROM emp WHERE id < 3) CONNECT BY LEVEL <= id AND PRIOR id = id AND PRIOR SYS_GUID() IS NOT NULL ORDER BY 1, 2;",
      "1 1; 2 1; 2 2",
    ],
  },
);

it("a loop in the data is an error, as in Oracle", { timeout: 60_000 }, async () => {
  const sql = "SELECT dst FROM hop START WITH src = 1 CONNECT BY PRIOR dst = src;";
  await expect(rowsOfConversion(sql, {})).rejects.toThrow("CONNECT BY loop in user data");
});

it("a star needs no definition of its table", { timeout: 60_000 }, async () => {
  const { converted } = lint("SELECT e.* FROM emp e START WITH id = 5 CONNECT BY PRIOR id = boss;", { rules: [rule] });
  expect(await runOnPostgres(TABLES + converted)).toEqual([["5", "Ed", "4", "10", "60"]]);
});

function refused(sql: string, says: string): RuleCase {
  return { sql, says, finds: [["error", "CONNECT BY"]] };
}

testRule(rule, {
  "is an error when ignored": { ...refused(`SELECT id FROM emp ${DOWN};`, "rejects"), set: { [rule.id]: "ignore" } },
  "is silent where there is CONNECT BY": { sql: `SELECT id FROM emp ${DOWN};`, target: "centralized 8.1" },
  "leaves a column named like it": { sql: "SELECT connect_by, prior_id FROM emp;" },
  "keeps comments and lower case": {
    sql: "select level -- day\nfrom dual -- one row\nconnect by level <= 7;",
    finds: [["warning", "connect by"]],
    becomes: 'select series_level as "level" -- day\nfrom generate_series(1, 7) as series (series_level) -- one row\n;',
  },
  "refuses FOR UPDATE": refused(`SELECT id FROM emp ${DOWN} FOR UPDATE;`, "cannot lock"),
  "refuses ROWNUM in the walk": refused(`SELECT id FROM emp ${DOWN} AND ROWNUM < 4;`, "order of Oracle's walk"),
  "refuses to move a positional bind": refused(
    `SELECT id FROM emp WHERE pay > ? START WITH id = ? CONNECT BY PRIOR id = boss;`,
    "by position",
  ),
  "refuses a condition that may be a join": refused(
    "SELECT e.id FROM emp e, dept d WHERE dept = dept_no CONNECT BY PRIOR e.id = boss;",
    "joins two tables",
  ),
});

const native = { target: "opengauss-6", files: { "a.sql": TABLES } };

testRule(connectByForm, {
  "leaves the forms that GaussDB has": {
    ...native,
    sql: `SELECT SYS_CONNECT_BY_PATH(name, '/'), CONNECT_BY_ROOT name, PRIOR id FROM emp ${DOWN} AND LEVEL < 9 ${BY_NAME};`,
  },
  "leaves a short generator": { ...native, sql: "SELECT LEVEL FROM dual CONNECT BY LEVEL <= 200;" },
  "is silent where the other rule speaks": { sql: "SELECT LEVEL FROM dual CONNECT BY LEVEL <= 201;" },
  "joins first where there is (+)": {
    ...native,
    sql: "SELECT e.id FROM emp e, dept d WHERE d.id(+) = e.dept CONNECT BY PRIOR e.id = boss;",
    finds: [["warning", "CONNECT BY"]],
    becomes:
      "SELECT joined.id FROM (SELECT e.id, boss FROM emp e, dept d WHERE d.id(+) = e.dept) joined CONNECT BY PRIOR joined.id = boss;",
  },
  "brackets a qualified root": {
    ...native,
    sql: `SELECT CONNECT_BY_ROOT e.name top FROM emp e ${DOWN};`,
    finds: [["note", "CONNECT_BY_ROOT"]],
    becomes: `SELECT CONNECT_BY_ROOT(e.name) top FROM emp e ${DOWN};`,
  },
});

it.each([
  ["SELECT id FROM emp CONNECT BY PRIOR (id + 1) = id;", "apply PRIOR to an expression"],
  [`SELECT SYS_CONNECT_BY_PATH(id, '/') FROM emp ${DOWN};`, "anything but a text column"],
  [`SELECT id FROM emp ${DOWN} AND PRIOR pay > LEVEL;`, "PRIOR and LEVEL in one condition"],
  [`SELECT id FROM emp ${DOWN} AND LEVEL <= (SELECT 2 FROM dual);`, "LEVEL with a subquery"],
  ["SELECT id FROM emp CONNECT BY 1 = 0;", "without both PRIOR and LEVEL"],
  ["SELECT LEVEL FROM dual CONNECT BY LEVEL <= 201;", "more than 200 levels"],
  [
    "SELECT (SELECT COUNT(*) FROM emp x START WITH x.id = e.id CONNECT BY PRIOR x.id = x.boss) FROM emp e;",
    "outer query",
  ],
])("converts %s where CONNECT BY is native", (sql, says) => {
  const { findings, converted } = lint(sql, { ...native, rules: [connectByForm] });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(says)]);
  expect(converted).not.toMatch(/CONNECT BY (?!loop)/);
});
