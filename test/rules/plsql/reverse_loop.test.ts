import { expect, it } from "vitest";
import rule from "../../../rules/plsql/reverse_loop.js";
import { testRule } from "../../support/rule-tester.js";
import { block, seenOnPostgres } from "./helpers.js";

testRule(rule, {
  "bounds that touch the keywords": {
    sql: block("", "FOR i IN REVERSE(a)..b LOOP NULL; END LOOP;"),
    finds: [["note", "REVERSE"]],
    becomes: block("", "FOR i IN REVERSE /* gaussdb-lint reverse_loop */ b..(a) LOOP NULL; END LOOP;"),
  },
  "ignore is an error": {
    sql: block("", "FOR i IN REVERSE 1..3 LOOP NULL; END LOOP;"),
    set: { reverse_loop: "ignore" },
    finds: [["error", "REVERSE"]],
  },
  "a loop that counts up": { sql: block("", "FOR i IN 1..3 LOOP NULL; END LOOP;") },
});

it.each([
  ["1 .. 1 + 2", ["3", "2", "1"]],
  ["3 .. 1", []],
])("REVERSE %s runs as on Oracle", async (range, seen) => {
  expect(
    await seenOnPostgres(block("", `FOR i IN REVERSE ${range} LOOP INSERT INTO seen VALUES (i); END LOOP;`)),
  ).toEqual(seen);
});
