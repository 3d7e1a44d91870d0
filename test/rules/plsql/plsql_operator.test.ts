import { expect, it } from "vitest";
import rule from "../../../rules/plsql/plsql_operator.js";
import { testRule } from "../../support/rule-tester.js";
import { block, seenOnPostgres } from "./helpers.js";

testRule(rule, {
  "ignore is an error": { sql: block("", "n := 2 ** 3;"), set: { plsql_operator: "ignore" }, finds: [["error", "**"]] },
  "the function": { sql: block("", "n := MOD(7, 2) * 3;") },
});

it("keeps Oracle's precedence", async () => {
  const sql = block("n BIGINT;", "n := -2 ** 2 + 2 * 7 MOD 4; INSERT INTO seen VALUES (n);");
  expect(await seenOnPostgres(sql)).toEqual(["-2"]);
});
