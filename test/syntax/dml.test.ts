import { describe, expect, it } from "vitest";
import { find, namesIn, parsed, texts } from "./query-helpers.js";

describe("statements", () => {
  it.each([
    ["INSERT INTO s.t@remote x (a, x.b) VALUES (DEFAULT, c), (1, 2)", "Insert", "s.t@remote x a x.b c"],
    ["INSERT INTO t ((SELECT a FROM u) UNION SELECT b FROM v)", "Insert", "t a u b v"],
    ["INSERT INTO (SELECT a FROM t WITH CHECK OPTION) VALUES (1)", "Insert", "a t"],
    ["INSERT INTO t SELECT * FROM u LOG ERRORS INTO e ('x') REJECT LIMIT UNLIMITED", "Insert", "t u e"],
    ["INSERT ALL INTO t INTO u (a) VALUES (b) SELECT b FROM v", "MultiTableInsert", "t u a b b v"],
    ["INSERT FIRST WHEN a THEN INTO t WHEN NOT b THEN INTO u ELSE INTO v SELECT 1", "MultiTableInsert", "a t b u v"],
    ["UPDATE t PARTITION (p) x SET (a, b) = (SELECT 1, 2), c = DEFAULT", "Update", "t p x a b c"],
    ["UPDATE t SET a = u.a FROM u WHERE b RETURNING NEW a - OLD a, old INTO x, y", "Update", "t a u.a u b a a old x y"],
    ["DELETE t RETURN a BULK COLLECT INTO x", "Delete", "t a x"],
    ["DELETE FROM TABLE(SELECT a FROM t) x WHERE CURRENT OF c", "Delete", "a t x c"],
    ["MERGE INTO t USING u ON (a) WHEN NOT MATCHED THEN INSERT VALUES r", "Merge", "t u a r"],
    ["LOCK TABLE t, u IN SHARE ROW EXCLUSIVE MODE WAIT 5", "LockTable", "t u"],
    ["CALL p.f(1) INTO :x", "SqlCall", "p.f"],
    ["EXPLAIN PLAN SET STATEMENT_ID = 'x' INTO plans FOR DELETE t", "ExplainPlan", "plans t"],
    ["COMMIT WORK WRITE BATCH NOWAIT", "Commit", ""],
    ["ROLLBACK WORK TO SAVEPOINT s", "Rollback", "s"],
    ["SAVEPOINT s", "Savepoint", "s"],
    ["SET TRANSACTION ISOLATION LEVEL READ COMMITTED NAME 'x'", "SetTransaction", ""],
    ["SET CONSTRAINTS a, b DEFERRED", "SetConstraints", "a b"],
    ["SET ROLE connect, r IDENTIFIED BY secret", "SetRole", "connect r"],
  ])("%s", (sql, kind, names) => {
    const { body } = parsed(`${sql};`).parts;
    expect([body.kind, body.text, namesIn(sql)]).toEqual([kind, sql, names]);
  });
});

describe("parts", () => {
  it("tells a record from a row of one value", () => {
    const rowKinds = (values: string): string[] =>
      find(`INSERT INTO t VALUES ${values}`, "Values").parts.rows.map((row) => row.kind);
    expect(rowKinds("rec")).toEqual(["Name"]);
    expect(rowKinds("recs(i)")).toEqual(["Call"]);
    expect(rowKinds("(rec)")).toEqual(["ExpressionList"]);
    expect(rowKinds("((SELECT 1 FROM u))")).toEqual(["ExpressionList"]);
    expect(find("UPDATE t SET ROW = recs(i)", "SetRow").parts.record.text).toBe("recs(i)");
  });

  it("gives each WHERE of a MERGE to its own clause", () => {
    const { update, insert } = find(
      `MERGE INTO t USING (SELECT 1) u ON (a = b)
       WHEN MATCHED THEN UPDATE SET a = 1 WHERE x DELETE WHERE y
       WHEN NOT MATCHED THEN INSERT (a) VALUES (1) WHERE z`,
      "Merge",
    ).parts;
    expect(texts([update?.parts.where, update?.parts.delete, insert?.parts.where])).toEqual([
      "WHERE x",
      "DELETE WHERE y",
      "WHERE z",
    ]);
  });
});
