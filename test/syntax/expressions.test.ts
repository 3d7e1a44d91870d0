import { describe, expect, it } from "vitest";
import type { NodeKind } from "../../src/syntax/tree.js";
import { expression, find, grouping, namesIn, parsed, texts } from "./query-helpers.js";

describe("precedence", () => {
  it.each([
    ["a + b * c", "a + {b * c}"],
    ["a - b - c", "{a - b} - c"],
    ["a || b + c || d", "{{a || b} + c} || d"],
    ["a || b * c", "a || {b * c}"],
    ["-a * b", "{- a} * b"],
    ["-a ** 2", "- {a ** 2}"],
    ["a ** -b * c", "{a ** {- b}} * c"],
    ["a + b MOD 2 = 0", "{a + {b MOD 2}} = 0"],
    ["a OR b AND NOT c = d", "a OR {b AND {NOT {c = d}}}"],
    ["NOT a IS NULL AND b", "{NOT {a IS NULL}} AND b"],
    ["a BETWEEN b + 1 AND c AND d", "{a BETWEEN {b + 1} AND c} AND d"],
    ["a || b NOT LIKE c || d ESCAPE e", "{a || b} NOT LIKE {c || d} ESCAPE e"],
    ["PRIOR a + 1 = b", "{{PRIOR a} + 1} = b"],
    ["-a::int + b", "{- {a :: int}} + b"],
    ["a AT TIME ZONE z - b", "{a AT TIME ZONE z} - b"],
    ["a(+) + 1 = b", "{{a ( + )} + 1} = b"],
    ["a MULTISET UNION ALL b = c", "{a MULTISET UNION ALL b} = c"],
    ["a <-> b < 1", "{a < - > b} < 1"],
    ["a < -b", "a < {- b}"],
  ])("%s", (text, grouped) => {
    expect(grouping(expression(text))).toBe(grouped);
  });

  it.each([
    ["!=", "<>"],
    ["^=", "<>"],
    ["~=", "<>"],
    ["< >", "<>"],
    ["! =", "<>"],
    ["> =", ">="],
    ["| |", "||"],
    ["~*", "~*"],
    ["<=>", "<=>"],
    ["<#>", "<#>"],
    ["and", "AND"],
  ])("spells %s as %s", (written, operator) => {
    expect(find(`SELECT a ${written} b FROM t`, "Binary").parts.operator).toBe(operator);
  });
});

describe("kinds", () => {
  const samples: [NodeKind, ...string[]][] = [
    [
      "Name",
      "a.b.c",
      '"a b"',
      "&column",
      "${column}",
      "t.rowid",
      "user.id",
      "date",
      "interval",
      "f@remote",
      "t.delete",
    ],
    ["Literal", "1.5e3f", "q'[it's]'", "N'x'", "NULL", "true"],
    ["TypedLiteral", "DATE '2020-01-31'", "TIMESTAMP '2020-01-31 10:00:00'"],
    ["IntervalLiteral", "INTERVAL '1 2' DAY(3) TO HOUR", "INTERVAL '1 day'", "INTERVAL &n DAY", "INTERVAL :n DAY"],
    ["IntervalExpression", "(a - b) DAY(9) TO SECOND", "(a - b) YEAR TO MONTH"],
    ["ValueKeyword", "sysdate", "ROWNUM", "level", "USER", "CURRENT_TIMESTAMP(3)"],
    ["Bind", ":x", ":1", ":new.salary", ': "x"', "?"],
    ["Inquiry", "$$plsql_unit"],
    [
      "Call",
      "f()",
      "p.f@remote(1)",
      "m(1)(2)",
      "SQL%BULK_ROWCOUNT(i)",
      "TRIM(a)",
      "EXTRACT(doc, '/a')",
      "list.exists(1)",
    ],
    ["Call", "t(1 => 'a', 2 | 4 .. 6 => 'b', OTHERS => 'c')", "t(FOR i IN 1 .. 9 BY 2 => i * i)", "(self AS base).m()"],
    ["Member", "list(i).name", "(rec).field", "TREAT(a AS t).b"],
    ["Attribute", "c%ROWCOUNT", "SQL%FOUND"],
    ["Subscript", "a[1]", "t.doc.items[0 TO 2, 5]", "t.doc.items[*]"],
    ["Parenthesized", "(a)", "((SELECT 1 FROM t) + 1)"],
    ["Subquery", "(SELECT 1 FROM t)", "((SELECT 1 FROM t))", "((SELECT 1 FROM t) MINUS (SELECT 2 FROM t))"],
    ["CollectedSubquery", "CURSOR(SELECT 1 FROM t)", "ARRAY(SELECT 1)"],
    ["ArrayConstructor", "ARRAY[]", "ARRAY[1, 2]"],
    ["NewObject", "NEW hr.address('x')"],
    ["JsonConstructor", "JSON {'a' : 1, 'b' : [1, {'c' : d}]}", "JSON [SELECT a FROM t]"],
    ["CaseExpression", "CASE a WHEN 1, 2 THEN 3 WHEN > 5 THEN 4 END", "CASE WHEN a THEN end ELSE end + 1 END"],
    [
      "Cast",
      "CAST(MULTISET(SELECT a FROM t) AS list)",
      "CAST(a AS DATE DEFAULT NULL ON CONVERSION ERROR, 'YYYY')",
      "a::text[]",
    ],
    ["Extract", "EXTRACT(YEAR FROM d)"],
    ["Trim", "TRIM(LEADING '0' FROM a)", "TRIM(BOTH FROM a)", "TRIM(leading FROM a)", "TRIM('x' FROM a)"],
    ["AtTimeZone", "a AT LOCAL", "a AT TIME ZONE DBTIMEZONE", "a AT TIME ZONE f(b)"],
    ["Collated", "a COLLATE binary_ci"],
    ["In", "a IN (1)", "a NOT IN 1", "(a, b) IN ((1, 2), (3, 4))", "a IN ((SELECT 1 FROM t) UNION SELECT 2 FROM t)"],
    ["Is", "a IS NOT NAN", "a IS A SET", "a IS EMPTY", "a IS JSON (STRICT) WITH UNIQUE KEYS"],
    ["IsOfType", "a IS NOT OF TYPE (ONLY t, u)"],
    ["IsDistinct", "a IS NOT DISTINCT FROM b"],
    ["Membership", "a MEMBER OF b", "a NOT SUBMULTISET b"],
    ["Exists", "EXISTS (SELECT 1 FROM t)"],
    ["Binary", "a > ALL (1, 2)", "a = ANY (SELECT 1 FROM t)", "(a, b) OVERLAPS (c, d)"],
  ];
  it.each(samples.flatMap(([kind, ...examples]) => examples.map((text) => [text, kind])))(
    "%s is a %s",
    (text, kind) => {
      const node = expression(text);
      expect([node.kind, node.text]).toEqual([kind, text]);
    },
  );
});

describe("functions with a syntax of their own make no Name of a keyword", () => {
  it.each([
    ["COUNT(DISTINCT a) FILTER (WHERE b) OVER ()", "COUNT a b"],
    ["MAX(a) KEEP (DENSE_RANK LAST ORDER BY b) OVER (PARTITION BY c)", "MAX a b c"],
    ["SUM(a) OVER (w ORDER BY b RANGE BETWEEN n PRECEDING AND CURRENT ROW EXCLUDE TIES)", "SUM a w b n"],
    ["NTH_VALUE(a, 2) FROM LAST IGNORE NULLS OVER w", "NTH_VALUE a w"],
    ["LAG(a IGNORE NULLS, 1) OVER (ORDER BY b ROWS UNBOUNDED PRECEDING)", "LAG a b"],
    ["LISTAGG(a, ',' ON OVERFLOW TRUNCATE '…' WITHOUT COUNT) WITHIN GROUP (ORDER BY b)", "LISTAGG a b"],
    ["string_agg(a, ',' ORDER BY b DESC, c)", "string_agg a b c"],
    ["TO_NUMBER(a DEFAULT b ON CONVERSION ERROR, '99')", "TO_NUMBER a b"],
    ["TRANSLATE(a USING NCHAR_CS)", "TRANSLATE a"],
    ["EXTRACT(DAY FROM a) + SYSDATE", "a"],
    ["XMLELEMENT(NAME tag, XMLATTRIBUTES(a AS x, b AS EVALNAME c), d)", "XMLELEMENT XMLATTRIBUTES a x b c d"],
    ["XMLELEMENT(EVALNAME a || b, XMLFOREST(c y))", "XMLELEMENT a b XMLFOREST c y"],
    ["XMLSERIALIZE(DOCUMENT XMLPARSE(CONTENT a WELLFORMED) AS CLOB INDENT SIZE = 2)", "XMLSERIALIZE XMLPARSE a"],
    ["XMLROOT(a, VERSION NO VALUE, STANDALONE YES)", "XMLROOT a"],
    ["XMLROOT(version, VERSION '1.0')", "XMLROOT version"],
    ["XMLQUERY('$x' PASSING BY VALUE a AS x, b RETURNING CONTENT NULL ON EMPTY)", "XMLQUERY a x b"],
    ["JSON_OBJECT(KEY 'a' VALUE a, 'b' : b FORMAT JSON, key VALUE value ABSENT ON NULL)", "JSON_OBJECT a b key value"],
    ["JSON_OBJECT(RETURNING CLOB)", "JSON_OBJECT"],
    ["JSON_ARRAY(ascii(a), NULL NULL ON NULL RETURNING VARCHAR2(10) STRICT)", "JSON_ARRAY ascii a"],
    ["JSON_ARRAYAGG(a ORDER BY b RETURNING CLOB)", "JSON_ARRAYAGG a b"],
    ["JSON_VALUE(a, '$' DEFAULT b ON EMPTY IGNORE ON MISMATCH (MISSING DATA, EXTRA DATA))", "JSON_VALUE a b"],
    ["JSON_QUERY(a, '$' WITH CONDITIONAL ARRAY WRAPPER EMPTY ARRAY ON ERROR)", "JSON_QUERY a"],
    ["JSON_TRANSFORM(a, SET '$.x' = b IGNORE ON MISSING, KEEP '$.x', '$.y', SORT '$.z' DESC)", "JSON_TRANSFORM a b"],
    ["VECTOR_DISTANCE(a, b, COSINE)", "VECTOR_DISTANCE a b"],
    ["PREDICTION(m COST MODEL USING a, b AS c)", "PREDICTION m a b c"],
  ])("%s", (call, names) => {
    expect(namesIn(`SELECT ${call}`)).toBe(names);
  });
});

describe("parts", () => {
  it("tells named arguments from positional ones, whatever the name", () => {
    const items = find("SELECT f(1, level => 2, default => 3)", "Call").parts.arguments;
    expect(items.map((item) => item.kind === "NamedArgument" && item.parts.name.text)).toEqual([
      false,
      "level",
      "default",
    ]);
  });

  it("names a call's options and keeps their operands", () => {
    const { options } = find("SELECT json_value(a, '$' returning number default 0 on error)", "Call").parts;
    expect(options.map(({ parts }) => [parts.name, ...texts(parts.operands)])).toEqual([
      ["RETURNING", "number"],
      ["DEFAULT ON ERROR", "0"],
    ]);
  });

  it("makes a Name of a correlation's column, but not of the correlation", () => {
    const { variable, field } = find("SELECT :new.salary", "Bind").parts;
    expect(texts([variable, field])).toEqual(["new", "salary"]);
  });
});

describe("$IF inside SQL has all of its arms read", () => {
  it.each([
    ["SELECT $IF $$x $THEN a $ELSIF p.y $THEN b $ELSE c $END + d FROM t", "a p.y b c d t"],
    ["SELECT a, $IF $$x $THEN b AS x, c y, $END d FROM t", "a b x c y d t"],
    ["SELECT a x $IF $$x $THEN , b y $END FROM t", "a x b y t"],
    ["SELECT 1 FROM t WHERE a = 1 $IF $$x $THEN AND b = 2 $END AND c", "t a b c"],
    ["SELECT 1 FROM t WHERE $IF $$x $THEN a = 1 AND $END b", "t a b"],
    ["SELECT f(a => 1, $IF $$x $THEN b => 2, $END c => 3)", "f a b c"],
    ["SELECT 1 FROM $IF $$x $THEN t $ELSE u $END v", "t u v"],
    ["INSERT INTO t (a, $IF $$x $THEN b, $END c) VALUES (1, $IF $$x $THEN d, $END 3)", "t a b c d"],
    ["UPDATE t SET $IF $$x $THEN a = 1, $ELSE b = 2, $END c = 3 WHERE d", "t a b c d"],
    ["SELECT 1 INTO a $IF $$x $THEN , b $END FROM t", "a b t"],
  ])("%s", (sql, names) => {
    expect(namesIn(sql)).toBe(names);
  });

  it("leaves a directive among parameters to the routine", () => {
    const sql = "CREATE PROCEDURE p(a NUMBER := 1 $IF $$x $THEN , b NUMBER $END) IS BEGIN NULL; END;";
    expect(parsed(sql).descendants("ConditionalExpression")).toEqual([]);
  });
});
