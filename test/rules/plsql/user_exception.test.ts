import { expect, it } from "vitest";
import rule from "../../../rules/plsql/user_exception.js";
import { lintProject } from "../../support/lint.js";
import { testRule } from "../../support/rule-tester.js";
import { block, commentBy, seenOnPostgres } from "./helpers.js";

const out = commentBy(rule);
const SPECIFICATION =
  "CREATE PACKAGE stock AS gone EXCEPTION; PRAGMA EXCEPTION_INIT(gone, -20004); late EXCEPTION; END;";

testRule(rule, {
  "a package's exception, in every file": {
    files: { "a.sql": SPECIFICATION },
    sql: block("", "RAISE stock.gone; EXCEPTION WHEN stock.gone THEN NULL;"),
    finds: [
      ["note", "stock.gone"],
      ["note", "stock.gone"],
    ],
    becomes: block(
      "",
      "RAISE EXCEPTION USING ERRCODE = 'U004E', MESSAGE = 'ORA-20004: '; EXCEPTION WHEN SQLSTATE 'U004E' THEN NULL;",
    ),
    filesBecome: {
      "a.sql": `CREATE PACKAGE stock AS ${out("gone EXCEPTION;")} ${out("PRAGMA EXCEPTION_INIT(gone, -20004);")} ${out("late EXCEPTION;")} END;`,
    },
  },
  "a code that stands for more on the target": {
    sql: block("e EXCEPTION; PRAGMA EXCEPTION_INIT(e, -2291);", "NULL; EXCEPTION WHEN e THEN NULL;"),
    finds: [["warning", "e"]],
    becomes: block(
      `${out("e EXCEPTION;")} ${out("PRAGMA EXCEPTION_INIT(e, -2291);")}`,
      "NULL; EXCEPTION WHEN FOREIGN_KEY_VIOLATION THEN NULL;",
    ),
  },
  "a package that the project lacks": {
    sql: block("", "NULL; EXCEPTION WHEN UTL_FILE.INVALID_PATH THEN NULL;"),
    finds: [["error", "UTL_FILE.INVALID_PATH"]],
  },
  "one that is raised again leaves its routine": {
    sql: "CREATE PROCEDURE p IS e EXCEPTION; BEGIN RAISE e; EXCEPTION WHEN e THEN RAISE; END;",
    set: { user_exception: "ignore" },
    finds: [["error", "e"]],
  },
  "one that is caught where it is raised": {
    sql: "CREATE PROCEDURE p IS e EXCEPTION; BEGIN RAISE e; EXCEPTION WHEN e THEN NULL; END;",
  },
});

it("a package's exception has one state in its body and in its callers, and another than its neighbour", () => {
  const files = {
    "a.sql": "CREATE PACKAGE stock AS late EXCEPTION; lost EXCEPTION; END;",
    "b.sql": "CREATE PACKAGE BODY stock AS PROCEDURE p IS BEGIN RAISE late; END; END;",
    "c.sql": block("", "stock.p; EXCEPTION WHEN stock.late THEN NULL; WHEN stock.lost THEN NULL;"),
  };
  const converted = lintProject(files, { rules: [rule] });
  const [raised, late, lost] = (converted["b.sql"]!.converted + converted["c.sql"]!.converted).match(/'V\w{4}'/g) ?? [];
  expect(raised).toBeDefined();
  expect(late).toBe(raised);
  expect(lost).not.toBe(raised);
});

it("catches the database's error that its number stands for", async () => {
  const sql = block(
    "twice EXCEPTION; PRAGMA EXCEPTION_INIT(twice, -1);",
    "INSERT INTO item VALUES (1, 0); EXCEPTION WHEN twice THEN INSERT INTO seen VALUES ('twice');",
  );
  expect(await seenOnPostgres(sql)).toEqual(["twice"]);
});
