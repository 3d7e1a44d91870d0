import { expect, it } from "vitest";
import rule from "../../../rules/plsql/raise_application_error.js";
import { testRule } from "../../support/rule-tester.js";
import { block, seenOnPostgres } from "./helpers.js";

testRule(rule, {
  "as a value": {
    sql: "BEGIN n := RAISE_APPLICATION_ERROR(-20001, 'x'); END;",
    finds: [["error", "RAISE_APPLICATION_ERROR"]],
  },
  "named arguments, a sum and a comment": {
    sql: "begin raise_application_error(num => -20001, /* why */ msg => a + 1, keeperrorstack => true); end;",
    finds: [["note", "raise_application_error"]],
    becomes: "begin raise exception using errcode = 'U001E', message = 'ORA-20001: ' || ( /* why */ a + 1); end;",
  },
  "a third argument that does work": {
    sql: block("", "RAISE_APPLICATION_ERROR(-20001, 'x', f(1));"),
    finds: [["error", "RAISE_APPLICATION_ERROR"]],
  },
  "ignore is an error": {
    sql: block("", "RAISE_APPLICATION_ERROR(-20001, 'x');"),
    set: { raise_application_error: "ignore" },
    finds: [["error", "RAISE_APPLICATION_ERROR"]],
  },
  "a procedure of another package": { sql: block("", "errors.raise_application_error(1, 'x');") },
});

it.each(["-20000", "code", "code + 0"])("the number %s reaches the handler that is bound to it", async (number) => {
  const sql = block(
    "code NUMBER := -20000; near EXCEPTION; mine EXCEPTION; PRAGMA EXCEPTION_INIT(near, -20001); PRAGMA EXCEPTION_INIT(mine, -20000);",
    `RAISE_APPLICATION_ERROR(${number}, 'out of ' || 'stock');
     EXCEPTION WHEN near THEN NULL; WHEN mine THEN INSERT INTO seen VALUES (SQLERRM);`,
  );
  expect(await seenOnPostgres(sql)).toEqual(["ORA-20000: out of stock"]);
});

it("-20000 does not catch the other application errors", async () => {
  const sql = block(
    "first EXCEPTION; PRAGMA EXCEPTION_INIT(first, -20000);",
    "RAISE_APPLICATION_ERROR(-20001, 'x'); EXCEPTION WHEN first THEN NULL; WHEN OTHERS THEN INSERT INTO seen VALUES ('other');",
  );
  expect(await seenOnPostgres(sql)).toEqual(["other"]);
});
