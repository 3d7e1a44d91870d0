import rule from "../../../rules/plsql/current_of.js";
import { type RuleCase, testRule } from "../../support/rule-tester.js";
import { block, OPENGAUSS } from "./helpers.js";

const options = {
  target: OPENGAUSS,
  files: { "a.sql": "CREATE TABLE line (head NUMBER, pos NUMBER, n NUMBER, PRIMARY KEY (head, pos));" },
};
const fetching = (list: string, statements: string) =>
  block(`CURSOR c IS SELECT ${list} FROM line FOR UPDATE; r c%ROWTYPE;`, `OPEN c; FETCH c INTO r; ${statements}`);
const DELETE = "DELETE FROM line WHERE CURRENT OF c;";
const refused: Pick<RuleCase, "finds"> = { finds: [["error", "WHERE CURRENT OF c"]] };

testRule(rule, {
  "a key of two columns, one with an alias": {
    ...options,
    sql: fetching("head h, pos", DELETE),
    finds: [["note", "WHERE CURRENT OF c"]],
    becomes: fetching("head h, pos", "DELETE FROM line WHERE head = r.h AND pos = r.pos;"),
  },
  "a key that is not selected": { ...options, ...refused, sql: fetching("head, n", DELETE), says: "does not select" },
  "a record that is changed": {
    ...options,
    ...refused,
    sql: fetching("*", `r.pos := 0; ${DELETE}`),
    says: "no record",
  },
  "a key that is changed": {
    ...options,
    ...refused,
    sql: fetching("*", "UPDATE line SET pos = 0 WHERE CURRENT OF c;"),
    says: "is updated",
  },
  "a target that has it": { sql: fetching("*", DELETE) },
});
