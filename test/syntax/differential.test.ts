import fc from "fast-check";
import { cstVisitor, type FullVisitorMap, type Node as OtherNode, parse, type Program } from "sql-parser-cst";
import { describe, expect, it } from "vitest";
import { parseScript } from "../../src/syntax/script.js";
import type { Node, NodeKind } from "../../src/syntax/tree.js";

const SCRIPTS = [
  `SELECT e.id, e.name AS "Full; name", COUNT(*) n, d.* FROM hr.emp e LEFT JOIN dept d ON d.id = e.dept_id
   WHERE e.name LIKE 'a;''b%' AND NOT e.id IN (1, 2) GROUP BY e.id, e.name HAVING COUNT(*) > 1 ORDER BY n DESC NULLS LAST;
   -- a comment; with a semicolon
   DELETE FROM emp WHERE id = (SELECT MAX(id) top_id FROM emp) /* ; */ ;`,
  `WITH RECURSIVE chain (id, depth_no) AS (SELECT id, 1 FROM emp UNION ALL SELECT e.id, c.depth_no + 1 FROM emp e, chain c)
   SELECT id, SUM(depth_no) OVER (PARTITION BY id ORDER BY depth_no ROWS 2 PRECEDING) running_total FROM chain LIMIT 5 OFFSET 1;
   COMMIT;`,
  `INSERT INTO emp (id, name) VALUES (1, 'a' || 'b'), (2, NULL); INSERT INTO copy_of SELECT * FROM (SELECT id FROM emp) x;
   UPDATE emp SET pay = pay * 1.1 + bonus, name = UPPER(name) WHERE pay BETWEEN 1 AND 2 OR name IS NULL RETURNING id;`,
  `MERGE INTO emp e USING hires h ON (e.id = h.id) WHEN MATCHED THEN UPDATE SET pay = h.pay
   WHEN NOT MATCHED THEN INSERT (id, pay) VALUES (h.id, CASE WHEN h.pay < 0 THEN -h.pay ELSE h.pay END);
   SAVEPOINT before_it; (SELECT a FROM t) EXCEPT (SELECT b FROM u JOIN v USING (k)) FETCH FIRST 3 ROWS ONLY;`,
];

function theirTree(sql: string): Program {
  return parse(sql, { dialect: "postgresql", includeRange: true });
}

/** Ranges as text that shows where they start, in a fixed order. */
function located(sql: string, ranges: readonly (readonly [number, number])[]): string[] {
  return ranges.map(([start, end]) => `${String(start).padStart(4)} ${sql.slice(start, end)}`).sort();
}

function theirs(
  sql: string,
  types: (keyof FullVisitorMap)[],
  pick = (node: OtherNode): OtherNode[] => [node],
): string[] {
  const found: OtherNode[] = [];
  const collect = (node: OtherNode): void => void found.push(...pick(node));
  cstVisitor(Object.fromEntries(types.map((type) => [type, collect])))(theirTree(sql));
  return located(
    sql,
    found.map((node) => node.range!),
  );
}

function ourNodes<Kind extends NodeKind>(sql: string, ...kinds: Kind[]): Node<Kind>[] {
  const trees = [...parseScript(sql)];
  expect(trees.flatMap((tree) => tree.errors)).toEqual([]);
  return trees.flatMap((tree) => tree.root?.descendants(...kinds) ?? []);
}

function ours(sql: string, spans: readonly { start: number; end: number }[]): string[] {
  return located(
    sql,
    spans.map(({ start, end }) => [start, end]),
  );
}

function expectSameOperations(sql: string): void {
  const operations = ourNodes(sql, "Binary", "Unary", "In", "Like", "Is", "Between");
  expect(ours(sql, operations)).toEqual(theirs(sql, ["binary_expr", "prefix_op_expr", "between_expr"]));
}

describe.each(SCRIPTS.map((sql, index) => ({ sql, index })))(
  "agrees with sql-parser-cst on script $index",
  ({ sql }) => {
    it("about statement bounds", () => {
      const statements = theirTree(sql).statements.filter((statement) => statement.type !== "empty");
      const bodies = [...parseScript(sql)].flatMap((tree) => tree.body ?? []);
      expect(ours(sql, bodies)).toEqual(
        located(
          sql,
          statements.map((statement) => statement.range!),
        ),
      );
    });

    it("about which words are names", () => {
      const segments = ourNodes(sql, "Name").flatMap((name) => name.parts.segments);
      expect(ours(sql, segments)).toEqual(theirs(sql, ["identifier"]));
    });

    it("about selected columns", () => {
      const columnsOf = (node: OtherNode): OtherNode[] => (node.type === "select_clause" ? node.columns!.items : []);
      expect(ours(sql, ourNodes(sql, "SelectItem"))).toEqual(theirs(sql, ["select_clause"], columnsOf));
    });

    it("about operators", () => {
      expectSameOperations(sql);
    });
  },
);

/** Operands and operators side by side, with no brackets added, so that each parser must group them itself. */
function chain(operand: fc.Arbitrary<string>, ...operators: string[]): fc.Arbitrary<string> {
  const link = fc.tuple(fc.constantFrom(...operators), operand);
  return fc.tuple(operand, fc.array(link, { maxLength: 3 })).map((parts) => parts.flat(2).join(" "));
}

function sequence(...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> {
  return fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(" "));
}

const { condition } = fc.letrec<Record<"term" | "value" | "predicate" | "condition", string>>((tie) => {
  const shallow = { maxDepth: 2, depthIdentifier: "nesting" };
  const value = tie("value");
  const not = fc.constantFrom("", "NOT");
  const signed = sequence(fc.constantFrom("", "", "-", "+"), tie("term"));
  return {
    term: fc.oneof(
      shallow,
      fc.constantFrom("a", "t.b", "1", "2.5", "'x'"),
      sequence("(", value, ")"),
      sequence("f(", value, ")"),
    ),
    // PostgreSQL ranks `||` below `+` and Oracle does not, so the two never share a chain.
    value: fc.oneof(chain(signed, "+", "-", "*", "/"), chain(signed, "||", "*", "/")),
    predicate: fc.oneof(
      shallow,
      sequence(value, fc.constantFrom("=", "<>", "!=", "<", "<=", ">", ">=", "LIKE", "NOT LIKE"), value),
      sequence(value, not, "BETWEEN", value, "AND", value),
      sequence(value, not, "IN (", value, ",", value, ")"),
      sequence(value, "IS", not, "NULL"),
      sequence("(", tie("condition"), ")"),
    ),
    condition: chain(sequence(not, tie("predicate")), "AND", "OR"),
  };
});

it("groups generated conditions as sql-parser-cst does", () => {
  fc.assert(
    fc.property(condition, (text) => expectSameOperations(`SELECT 1 FROM t WHERE ${text}`)),
    { seed: 20_261, numRuns: 200 },
  );
}, 60_000);
