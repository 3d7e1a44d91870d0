import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { continuationHyphens } from "../../src/syntax/grammar/client/continuations.js";
import { print } from "../../src/syntax/print.js";
import { parseScript, parseStatementAt } from "../../src/syntax/script.js";
import { errorsOf, kindsOf, partsOf, statementsOf, texts } from "./script-helpers.js";

const terminatorsOf = (script: string) => statementsOf(script).map((tree) => tree.root?.parts.terminator?.text);

describe("terminators", () => {
  test.each([
    ["DROP TABLE a;DROP TABLE b\n/\nDROP TABLE c\n.\nDROP TABLE d", [";", "/", ".", undefined]],
    ["BEGIN NULL; END;/\nBEGIN NULL; END;\n/ -- done\nBEGIN NULL; END;", ["/", "/", undefined]],
    ["set sqlterminator #\nDROP TABLE a#\nDROP TABLE b# #", [undefined, "#", "#"]],
    ["--changeset a:1 endDelimiter:GO\nDROP TABLE a\ngo\nDROP TABLE go\nGO\n", ["go", "GO"]],
    ["--changeset a:1 endDelimiter:\\n@@\nBEGIN NULL; END;\n@@\n--changeset a:2\nDROP TABLE b;", ["@@", ";"]],
    ["--changeset a:1\nDROP TABLE a\n--rollback none\n--changeset a:2\nDROP TABLE b", [undefined, undefined]],
  ])("of %j", (script, terminators) => {
    expect(errorsOf(script)).toEqual([]);
    expect(terminatorsOf(script)).toEqual(terminators);
  });

  test("a changeset's own may follow a semicolon", () => {
    expect(kindsOf("--changeset a:1 endDelimiter:GO\nDROP TABLE a;\nGO\n")).toEqual(["Drop", "StrayTerminator"]);
  });

  test("one that ends nothing is a node", () => {
    expect(kindsOf("DROP TABLE a;;\n/\nprompt b\n/")).toEqual([
      "Drop",
      "StrayTerminator",
      "StrayTerminator",
      "ClientCommand",
      "StrayTerminator",
    ]);
  });

  test.each([
    "CREATE OR REPLACE AND COMPILE JAVA SOURCE NAMED \"A\" AS\nclass A { char c = '\"'; // it's\n}",
    "CREATE MLE MODULE m LANGUAGE JAVASCRIPT AS\nexport function f() { return `'`; }",
  ])("only a slash ends %j", (source) => {
    expect(kindsOf(`${source}\n/\nDROP TABLE t;`)).toEqual(["OracleOnlyStatement", "Drop"]);
  });
});

describe("hyphens that end lines of SQL", () => {
  const hyphenCounts = (script: string) => statementsOf(script).map((tree) => continuationHyphens(tree).length);

  test("are minus signs wherever they can be", () => {
    expect(hyphenCounts("SELECT 2 -\n1 FROM t;")).toEqual([0]);
  });

  test("continue lines from the first statement that needs it, also in strings but not in comments", () => {
    const script = "INSERT INTO t VALUES (1-\n, 'a-\nb' -- c -\n);\nINSERT INTO t VALUES (-\n2);";
    expect(errorsOf(script)).toEqual([]);
    expect(hyphenCounts(script)).toEqual([2, 1]);
  });
});

describe("recovery", () => {
  test.each([
    ["DROP TABEL a;", '1:6 Expected a kind of object, found "TABEL".'],
    ["CREATE TABEL a (b DATE)", '1:8 Expected a kind of object, found "TABEL".'],
    ["DROP TABLE a", '2:1 Expected ";", found "CREATE".'],
    ["GRANT SELECT ON a TO", '2:1 Expected a name, found "CREATE".'],
    ["COMMENT ON TABLE a IS 'open;", "1:23 This string is never closed."],
    ["COMMENT ON TABLE a IS 'it's';", '1:27 Expected the end of the statement, found "s".'],
    ['DROP TABLE "a;', "1:12 This quoted name is never closed."],
    ["ALTER SYSTEM SET a = (1;", '1:24 Expected ")", found ";".'],
  ])("%j is one error", (broken, error) => {
    const script = `${broken}\nCREATE SYNONYM "s" FOR t;\nCOMMENT ON TABLE t IS 'c';\nCOMMENT ON TABLE u IS 'd';`;
    expect(errorsOf(script)).toEqual([error]);
    expect(kindsOf(script).slice(1)).toEqual(["CreateSynonym", "CommentOn", "CommentOn"]);
  });

  test.each(["\n/", ""])("a broken header is one error for the unit, before %j", (terminator) => {
    const script = `CREATE PROCEDURE (a DATE) IS\nb DATE;\nBEGIN\nNULL;\nNULL;\nEND;${terminator}\nDROP TABLE t;`;
    expect(errorsOf(script)).toHaveLength(1);
    expect(kindsOf(script).slice(1)).toEqual(["Drop"]);
  });

  test("a real string that holds statements stays whole", () => {
    expect(kindsOf("FOO 'a;\nDROP TABLE b;\nDROP TABLE c';\nDROP TABLE t;")).toEqual(["Error", "Drop"]);
  });
});

describe("variables", () => {
  test.each([
    ["DROP TABLE t &how;", ["&how"]],
    ["GRANT SELECT ON t ${grantees};", ["${grantees}"]],
    ["COMMENT ON &what &name IS &1;", ["&what", "&name", "&1"]],
    ["SELECT a\n&skip , b c d\nFROM t;", ["&skip"]],
    ["SELECT\n&skip CASE\nWHEN a = 1 THEN 2 END FROM t;", ["&skip"]],
    ["&verb TABLE t;", ["&verb"]],
    ["&skip SET PAUSE ON", ["&skip"]],
    ["&command", ["&command"]],
  ])("%j is a template", (script, placeholders) => {
    expect(texts(partsOf("TemplateStatement", script).placeholders)).toEqual(placeholders);
    expect(kindsOf(`${script}\nDROP TABLE t;`)).toEqual(["TemplateStatement", "Drop"]);
  });

  test("one that stands for a name changes nothing", () => {
    expect(partsOf("Drop", "DROP TABLE &owner..t_${n}").name?.text).toBe("&owner..t_${n}");
  });

  test.each(["DROP TABEL &t;", "GRANT SELECT ON &t TO a b;", "SELECT (a FROM &t;", "SELECT f(&a FROM t;"])(
    "%j is still an error",
    (script) => {
      expect(errorsOf(script)).toHaveLength(1);
    },
  );
});

describe("any text", () => {
  const pieces = `
    ; / . - -- /* */ ' " q'[ ]' ( ) , = &a \${b} @ @@ ! $ # \\ \\echo 1 a 表 ； exec prompt rem doc set define off sqlt
    def begin end; declare create alter drop grant on to table user identified by java as select from session
  `
    .trim()
    .split(/\s+/);
  const piece = fc.constantFrom(...pieces, "\n/\n", "-\n", "\n--changeset a:b endDelimiter:#\n", "\nset sqlt #\n");
  const gap = fc.constantFrom("", " ", " ", "\n", "\r\n");
  const script = fc.array(fc.tuple(piece, gap), { maxLength: 30, size: "max" }).map((pairs) => pairs.flat().join(""));
  const anyText = fc.oneof({ arbitrary: script, weight: 9 }, { arbitrary: fc.string({ unit: "binary" }), weight: 1 });
  const run = { seed: 7, numRuns: 3000 };

  test("prints back as it was", () => {
    const property = fc.property(anyText, (text) => [...parseScript(text)].map(print).join("") === text);
    expect(fc.check(property, run).counterexample).toBeNull();
  });

  test("has statements that read the same on their own", () => {
    const property = fc.property(anyText, (text) =>
      [...parseScript(text)].every((tree) => {
        const again = parseStatementAt(text, tree.start, tree.settings);
        return again.end === tree.end && again.body?.kind === tree.body?.kind;
      }),
    );
    expect(fc.check(property, run).counterexample).toBeNull();
  });
});

test("gives one error for a unit that was saved without its CREATE", () => {
  const script = "FUNCTION one RETURN NUMBER IS\n  n NUMBER;\nBEGIN\n  RETURN 1;\nEND;\n/\nCOMMIT;\n";
  expect(errorsOf(script)).toEqual(["1:1 This PL/SQL unit has no CREATE OR REPLACE before it."]);
  expect(kindsOf(script)).toEqual(["Error", "Commit"]);
});
