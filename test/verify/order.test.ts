import { expect, it } from "vitest";
import { loadOrder } from "../../src/verify/order.js";
import { readStatements } from "../../src/verify/statements.js";

const TABLE = "CREATE TABLE t (x DATE);";

it.each<[string, string[], number[]]>([
  ["keeps unrelated files in order", ["CREATE TABLE u (t DATE);", TABLE], [0, 1]],
  ["puts a table before its view", ["CREATE VIEW v AS SELECT x FROM t;", TABLE], [1, 0]],
  ["puts a table before its index", ["CREATE INDEX i ON t (x);", TABLE], [1, 0]],
  ["puts a sequence before its use", ["INSERT INTO u VALUES (s.NEXTVAL);", "CREATE SEQUENCE s;"], [1, 0]],
  [
    "puts a specification before its body, and both before a call",
    [
      "BEGIN k.p; END;\n/",
      "CREATE PACKAGE BODY k AS PROCEDURE p IS BEGIN NULL; END; END k;\n/",
      "CREATE PACKAGE k AS PROCEDURE p; END k;\n/",
    ],
    [2, 1, 0],
  ],
  ["keeps a cycle in order", [`${TABLE} DELETE FROM u;`, "CREATE TABLE u (x DATE); DELETE FROM t;"], [0, 1]],
  ["puts a teardown last", [TABLE, "DROP TABLE t;", "DELETE FROM t;"], [0, 2, 1]],
  ["leaves a drop between two creations", [TABLE, "DROP TABLE t;", TABLE], [0, 1, 2]],
])("%s", (_, texts, order) => {
  const files = texts.map((text, index) => ({ index, statements: readStatements(text) }));
  expect(loadOrder(files).map(({ index }) => index)).toEqual(order);
});
