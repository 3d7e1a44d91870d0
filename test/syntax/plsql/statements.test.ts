import { describe, expect, test } from "vitest";
import { statementsOf } from "../script-helpers.js";
import { all, inBlock, only, texts } from "./helpers.js";

describe("a statement's kind", () => {
  test.each([
    ["a(1).b := 2", "Assignment"],
    [":new.id := :x", "Assignment"],
    ["pkg.run@remote(1, b => 2)", "CallStatement"],
    ["(self AS base).show()", "CallStatement"],
    ["list.delete", "CallStatement"],
    ["CALL p(1)", "CallStatement"],
    ["SELECT a INTO b FROM t", "Query"],
    ["DELETE t", "Delete"],
    ["DELETE (SELECT * FROM t)", "Delete"],
    ["COMMIT", "Commit"],
    ["ROLLBACK TO s", "Rollback"],
    ["SET TRANSACTION READ ONLY", "SetTransaction"],
    ["LOCK TABLE t IN EXCLUSIVE MODE", "LockTable"],
    ["OPEN c(1)", "OpenCursor"],
    ["OPEN :c FOR (SELECT 1 FROM t)", "OpenFor"],
    ["FETCH c BULK COLLECT INTO a, b LIMIT 10", "FetchCursor"],
    ["CLOSE c", "CloseCursor"],
    ["EXIT outer WHEN done", "LoopJump"],
    ["CONTINUE", "LoopJump"],
    ["GOTO finish", "Goto"],
    ["RETURN (a)", "Return"],
    ["RAISE", "Raise"],
    ["RAISE warning", "Raise"],
    ["RAISE log.failure", "Raise"],
    ["PIPE ROW (r)", "PipeRow"],
    ["PRAGMA INLINE (p, 'YES')", "Pragma"],
    ["WHILE (a) LOOP NULL; END LOOP", "Loop"],
    ["FORALL i IN INDICES OF l BETWEEN 1 AND 2 SAVE EXCEPTIONS DELETE FROM t", "Forall"],
    ["FORALL i IN 1..n EXECUTE IMMEDIATE s USING l(i)", "Forall"],
    ["CASE a WHEN < 0, IS NULL THEN NULL; WHEN 1 THEN NULL; ELSE NULL; END CASE", "CaseStatement"],
    ["RAISE EXCEPTION 'no % here', a USING ERRCODE = 'P0001', HINT = h", "RaiseMessage"],
    ["RAISE EXCEPTION USING MESSAGE = m", "RaiseMessage"],
    ["RAISE division_by_zero USING MESSAGE = m", "RaiseMessage"],
    ["PERFORM f(1)", "Perform"],
    ["GET STACKED DIAGNOSTICS a = MESSAGE_TEXT, b := RETURNED_SQLSTATE", "GetDiagnostics"],
    ["FOREACH x IN ARRAY xs LOOP NULL; END LOOP", "Loop"],
  ])("%s is %s", (sql, kind) => {
    const statement = all(inBlock(`${sql};`), "PlsqlStatement").at(-1)!;
    expect([statement.parts.body.kind, statement.parts.body.text, statement.text]).toEqual([kind, sql, `${sql};`]);
  });
});

describe("words that are not reserved", () => {
  const names = `open close fetch exit continue type subtype limit commit rollback merge delete set execute pipe forall
    call get perform raise reverse language external member static before out result savepoint`.split(/\s+/);

  test.each(names)("%s names a variable and a routine", (name) => {
    const sql = `CREATE PROCEDURE p IS ${name} NUMBER(5); BEGIN ${name} := 1; ${name}.a := 2; ${name}(3); END;`;
    expect(only(sql, "VariableDeclaration").parts.name.text).toBe(name);
    expect(all(sql, "PlsqlStatement").map(({ parts }) => parts.body.kind)).toEqual([
      "Assignment",
      "Assignment",
      "CallStatement",
    ]);
  });

  test("RETURN NEXT returns a variable unless a value follows", () => {
    const returns = all(inBlock("RETURN next; RETURN next + 1; RETURN NEXT r; RETURN QUERY SELECT 1;"), "Return");
    expect(texts(returns.map(({ parts }) => parts.mode))).toEqual([undefined, undefined, "NEXT", "QUERY"]);
  });
});

describe("parts", () => {
  test("dynamic SQL", () => {
    const { parts } = only(
      inBlock("EXECUTE IMMEDIATE a || b INTO c USING IN OUT d, out RETURNING INTO e;"),
      "ExecuteImmediate",
    );
    expect(texts([parts.sql, parts.into, parts.returning])).toEqual(["a || b", "INTO c", "RETURNING INTO e"]);
    expect(parts.using!.parts.arguments.map(({ parts }) => texts([parts.mode, parts.value]))).toEqual([
      ["IN OUT", "d"],
      [undefined, "out"],
    ]);
  });

  test("branches", () => {
    const { branches, end } = only(inBlock("IF a THEN x; ELSIF b THEN y; z; ELSE w; END IF;"), "If").parts;
    expect(branches.map(({ parts }) => [parts.condition?.text, parts.statements.length])).toEqual([
      ["a", 1],
      ["b", 2],
      [undefined, 1],
    ]);
    expect(end!.text).toBe("END IF");
  });

  test("handlers", () => {
    const sql = inBlock(
      "NULL; EXCEPTION WHEN a OR p.b THEN NULL; WHEN SQLSTATE '22012' THEN NULL; WHEN OTHERS THEN RAISE;",
    );
    expect(all(sql, "Handler").map(({ parts }) => parts.exceptions.map(({ kind }) => kind))).toEqual([
      ["Name", "Name"],
      ["SqlState"],
      ["Others"],
    ]);
  });

  test("labels are Names, and keywords are not", () => {
    const sql = "<<a>> BEGIN <<b>> LOOP EXIT b; END LOOP b; EXCEPTION WHEN OTHERS THEN NULL; END a;";
    expect(texts(all(sql, "Name"))).toEqual(["a", "b", "b", "b", "a"]);
  });

  test.each([
    ["i IN REVERSE 1..n", ["IterationRange"]],
    ["i IN reverse .. n BY 2", ["IterationRange"]],
    ["r IN c(1)", ["Call"]],
    ["r IN (SELECT a FROM t)", ["Subquery"]],
    ["r IN SELECT a FROM t", ["Query"]],
    ["r IN EXECUTE s USING a", ["ExecuteImmediate"]],
    ["r t%ROWTYPE IN (EXECUTE IMMEDIATE s)", ["ExecuteImmediate"]],
    ["k, v IN PAIRS OF m", ["CollectionIteration"]],
    ["i MUTABLE NUMBER(5,1) IN 1, REPEAT i * 2 WHILE i < 9, 1..3 WHEN i > 1", ["Literal", "Binary", "IterationRange"]],
  ])("FOR %s", (control, kinds) => {
    const { iterations } = only(inBlock(`FOR ${control} LOOP NULL; END LOOP;`), "ForControl").parts;
    expect(iterations.map(({ parts }) => parts.source.kind)).toEqual(kinds);
  });
});

describe("size", () => {
  test("10,000 ELSIFs", () => {
    const sql = inBlock(`IF a THEN NULL; ${"ELSIF a THEN NULL; ".repeat(10_000)} END IF;`);
    expect(only(sql, "If").parts.branches).toHaveLength(10_001);
  });

  test.each([
    ["BEGIN ", "END; "],
    ["IF a THEN ", "END IF; "],
    ["FOR i IN 1..2 LOOP ", "END LOOP; "],
    ["BEGIN NULL; EXCEPTION WHEN OTHERS THEN ", "END; "],
    ["DECLARE PROCEDURE p IS BEGIN ", "END; BEGIN NULL; END; "],
  ])("deep nesting of %s", (opener, closer) => {
    const depth = opener.startsWith("DECLARE") ? 300 : 990;
    const sql = inBlock(`${opener.repeat(depth)} RETURN; ${closer.repeat(depth)}`);
    expect(all(sql, "Return")).toHaveLength(1);
  });

  test("nesting beyond the limit is one error, and the next unit is read", () => {
    const trees = statementsOf(`${"BEGIN ".repeat(5000)} NULL; ${"END; ".repeat(5000)}\n/\nBEGIN NULL; END;`);
    expect(trees.map(({ errors }) => errors.length)).toEqual([1, 0]);
  });
});
