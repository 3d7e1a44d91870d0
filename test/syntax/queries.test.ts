import { describe, expect, it } from "vitest";
import { MAX_NESTING } from "../../src/syntax/parser.js";
import { parseScript } from "../../src/syntax/script.js";
import type { NodeKind } from "../../src/syntax/tree.js";
import { find, namesIn, parsed, texts } from "./query-helpers.js";

describe("each clause is a node that covers just its text", () => {
  const clauses: [NodeKind, string, string, string?][] = [
    ["With", "", "WITH RECURSIVE r (n) AS (SELECT 1), s AS (SELECT 2)", " SELECT n FROM r"],
    ["With", "", "WITH FUNCTION f RETURN NUMBER IS BEGIN RETURN 1; END;", " SELECT f FROM t"],
    ["SearchClause", "WITH r (n) AS (SELECT 1) ", "SEARCH DEPTH FIRST BY n DESC SET o", " SELECT 1"],
    ["CycleClause", "WITH r (n) AS (SELECT 1) ", "CYCLE n SET c TO 'y' DEFAULT 'n'", " SELECT 1"],
    ["Into", "SELECT a, b ", "BULK COLLECT INTO x, y(1).z", " FROM t"],
    ["StartWith", "SELECT 1 FROM t CONNECT BY PRIOR a = b ", "START WITH b IS NULL", " ORDER SIBLINGS BY a"],
    ["ConnectBy", "SELECT 1 FROM t START WITH a = 1 ", "CONNECT BY NOCYCLE PRIOR a = b"],
    ["GroupBy", "SELECT 1 FROM t HAVING a > 1 ", "GROUP BY a, GROUPING SETS ((a, b), ROLLUP (c), ())"],
    ["WindowClause", "SELECT 1 FROM t ", "WINDOW w AS (ORDER BY a), v AS (w)"],
    ["RowLimit", "SELECT 1 FROM t ", "OFFSET 5 ROWS FETCH NEXT 10 PERCENT ROWS WITH TIES"],
    ["RowLimit", "SELECT 1 FROM t ", "FETCH FIRST ROW ONLY"],
    ["RowLimit", "SELECT 1 FROM t ", "LIMIT n - 1 OFFSET 2", " FOR UPDATE"],
    ["ForUpdate", "SELECT 1 FROM t ", "FOR UPDATE OF t.a, b SKIP LOCKED", " ORDER BY a"],
    ["PartitionSelector", "SELECT 1 FROM t ", "SUBPARTITION FOR (1, 2)", " x"],
    ["Sample", "SELECT 1 FROM t ", "SAMPLE BLOCK (5) SEED (1)", " x"],
    ["Flashback", "SELECT 1 FROM t ", "AS OF TIMESTAMP SYSDATE - 1", " x"],
    ["Flashback", "SELECT 1 FROM t ", "VERSIONS BETWEEN SCN MINVALUE AND MAXVALUE"],
    ["TableCollection", "SELECT 1 FROM t, ", "TABLE(t.items)(+)", " x"],
    ["TableReference", "SELECT 1 FROM ", "generate_series(1, 3) AS g(n)"],
    ["TableReference", "SELECT 1 FROM ", "(VALUES (1, 2), (3, 4)) v (a, b)"],
    ["TableReference", "SELECT 1 FROM ", "LATERAL (SELECT 1) x"],
    ["TableReference", "SELECT 1 FROM ", "ONLY (t) x"],
    ["Subquery", "SELECT 1 FROM ", "((SELECT 1) UNION (SELECT 2) ORDER BY 1)", " x"],
    ["BracketedJoin", "SELECT 1 FROM ", "((SELECT 1) x JOIN (u CROSS JOIN v) ON a = b)"],
    ["Join", "SELECT 1 FROM ", "t PARTITION BY (a) RIGHT OUTER JOIN u USING (b)", ", v"],
    ["Pivot", "SELECT 1 FROM t ", "PIVOT (SUM(a) s, COUNT(*) FOR (b, c) IN ((1, 2) AS x, (3, 4) y))", " p"],
    ["Pivot", "SELECT 1 FROM t ", "PIVOT XML (SUM(a) FOR b IN (ANY))"],
    ["Unpivot", "SELECT 1 FROM t ", "UNPIVOT INCLUDE NULLS (v FOR k IN (a AS 'x', b))"],
    [
      "ProjectedColumns",
      "SELECT 1 FROM XMLTABLE(XMLNAMESPACES(DEFAULT 'u'), '/a' PASSING d ",
      "COLUMNS n FOR ORDINALITY, a DATE PATH '@a'",
      ")",
    ],
    [
      "NestedColumns",
      "SELECT 1 FROM JSON_TABLE(d, '$' COLUMNS (a, ",
      "NESTED PATH '$.b' COLUMNS (b NUMBER EXISTS PATH '$')",
      "))",
    ],
    [
      "Model",
      "SELECT 1 FROM t ",
      "MODEL DIMENSION BY (a) MEASURES (b, 0 c) RULES ITERATE (3) (b[FOR a FROM 1 TO 3 INCREMENT 1] = SUM(b)[ANY], c[ANY] ORDER BY a = b[CV() - 1])",
    ],
    [
      "MatchRecognize",
      "SELECT 1 FROM t ",
      "MATCH_RECOGNIZE (ORDER BY a MEASURES FINAL LAST(x.a) l ONE ROW PER MATCH AFTER MATCH SKIP TO LAST x PATTERN (^ x+? (y | z){2,} {- w -} $) DEFINE x AS a > PREV(a))",
      " m",
    ],
    [
      "GraphTable",
      "SELECT 1 FROM ",
      "GRAPH_TABLE (g MATCH (a IS p) -[e IS k WHERE e.n > 1]->{1,3} (b) <- (c) COLUMNS (a.n AS x))",
    ],
    [
      "AnalyticView",
      "SELECT 1 FROM ",
      "ANALYTIC VIEW (USING v HIERARCHIES (h) ADD MEASURES (m AS (LAG(s) OVER (HIERARCHY h OFFSET 1))))",
    ],
  ];
  it.each(clauses.map(([kind, before, clause, after = ""]) => ({ kind, clause, sql: before + clause + after })))(
    "$kind: $clause",
    ({ kind, clause, sql }) => {
      expect(find(sql, kind).text).toBe(clause);
    },
  );
});

describe("structure", () => {
  it("keeps set operators in one flat chain, under the query's ORDER BY", () => {
    const { body, orderBy } = find("SELECT 1 UNION ALL SELECT 2 INTERSECT (SELECT 3) ORDER BY 1", "Query").parts;
    expect(texts(body.children)).toEqual(["SELECT 1", "UNION ALL", "SELECT 2", "INTERSECT", "(SELECT 3)"]);
    expect(orderBy?.text).toBe("ORDER BY 1");
  });

  it("nests joins to the left, unless their conditions are stacked", () => {
    const sides = (from: string): unknown => {
      const { left, operator, right } = find(`SELECT 1 FROM ${from}`, "Join").parts;
      return [left.text, operator.parts.type, right.text];
    };
    expect(sides("a NATURAL JOIN b OUTER APPLY f(1)")).toEqual(["a NATURAL JOIN b", "OUTER APPLY", "f(1)"]);
    expect(sides("a LEFT JOIN b JOIN c ON x ON y")).toEqual(["a", "LEFT", "b JOIN c ON x"]);
  });

  it("ends a query without brackets at the LOOP of its FOR", () => {
    expect(find("BEGIN FOR r IN SELECT a FROM t LOOP NULL; END LOOP; END;", "Query").text).toBe("SELECT a FROM t");
  });

  it("takes placeholders for names, values, directions and clauses", () => {
    expect(namesIn("SELECT &c FROM ${s}.t WHERE a = &v &more ORDER BY b &direction")).toBe("&c ${s}.t a &v &more b");
  });
});

describe("a keyword that is not reserved works as a column, a table and an alias", () => {
  const keywords = `
    apply at bulk case cast collate columns cross cursor cycle date day end escape except extract fetch filter final first
    full inner interval join json keep key last lateral left limit log loop member mod model multiset nested new nulls old
    offset only outer over partition pivot qualify range return returning right rows sample search some sql the timestamp
    trim unpivot using value versions window within year`;
  it.each(keywords.trim().split(/\s+/))("%s", (word) => {
    const sql = `SELECT ${word}, f(1) ${word}, ${word}.${word} AS ${word} FROM ${word} ${word} LEFT JOIN u ${word} ON 1 = ${word} WHERE ${word} > 1 ORDER BY ${word} DESC`;
    expect(namesIn(sql).replaceAll(new RegExp(`\\b${word}\\b`, "g"), "_")).toBe("_ f _ _._ _ _ _ u _ _ _ _");
  });
});

describe("size", () => {
  it.each([
    ["Binary", `SELECT a${" || a".repeat(10_000)}`],
    ["SetOperator", `SELECT 1${" UNION ALL SELECT 1".repeat(10_000)}`],
    ["Literal", `SELECT a IN (${"1, ".repeat(10_000)}a)`],
    ["Join", `SELECT 1 FROM t${" JOIN t ON a".repeat(10_000)}`],
  ] as const)("reads a chain of 10,000 %s nodes", (kind, sql) => {
    expect(parsed(sql).descendants(kind).length).toBe(10_000);
  });

  const nestings = [
    ["SELECT ", "(", "1", ")"],
    ["SELECT ", "a || DECODE(a, 1, ", "1", ")"],
    ["SELECT ", "1 + (", "1", ")"],
    ["SELECT ", "NOT ", "a", ""],
    ["SELECT ", "CASE WHEN a THEN ", "1", " END"],
    ["SELECT ", "(SELECT ", "1", ")"],
    ["SELECT 1 FROM ", "(SELECT 1 FROM ", "t", ")"],
    ["SELECT 1 FROM ", "(", "t", ")"],
    ["SELECT 1 WHERE ", "a IN (SELECT 1 WHERE ", "b", ")"],
  ];
  it.each(nestings)("limits the nesting of %s%s…", (head, open, core, close) => {
    const messages = (depth: number): string[] =>
      [...parseScript(head + open.repeat(depth) + core + close.repeat(depth))].flatMap((tree) =>
        tree.errors.map((error) => error.message),
      );
    expect(messages(MAX_NESTING)).toEqual([]);
    expect(messages(MAX_NESTING + 100)).toEqual([`This is nested more than ${MAX_NESTING} levels deep.`]);
  });
});
