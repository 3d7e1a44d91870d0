import { expect, it } from "vitest";
import rule from "../../../rules/sequences/sequence_options.js";
import { lint } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "comments and layout stay": {
    sql: "create sequence s -- ids\n  noorder nokeep start with 5\n  nocache;",
    finds: [["note", "noorder"]],
    becomes: "create sequence s -- ids\n  start with 5\n  cache 1;",
    says: "NOORDER, NOKEEP and NOCACHE",
  },
  "ORDER needs a cache of one": {
    sql: "CREATE SEQUENCE s CACHE 20 ORDER;",
    finds: [["note", "ORDER"]],
    becomes: "CREATE SEQUENCE s CACHE 1;",
  },
  "so does ORDER in an ALTER": {
    sql: "ALTER SEQUENCE s ORDER;",
    finds: [["note", "ORDER"]],
    becomes: "ALTER SEQUENCE s CACHE 1;",
  },
  "an ALTER with nothing left becomes a comment": {
    sql: "ALTER SEQUENCE s NOORDER;",
    finds: [["note", "NOORDER"]],
    becomes: "/* gaussdb-lint sequence_options: ALTER SEQUENCE s NOORDER; */",
  },
  "SCALE changes the numbers": {
    sql: "CREATE SEQUENCE s SHARING=NONE SCALE EXTEND;",
    finds: [["warning", "SHARING=NONE"]],
    becomes: "CREATE SEQUENCE s;",
  },
  "SESSION has no counterpart": { sql: "CREATE SEQUENCE s SESSION;", finds: [["error", "SESSION"]] },
  "an exponent is written out": {
    sql: "CREATE SEQUENCE s MAXVALUE 1.5E+3;",
    finds: [["note", "1.5E+3"]],
    becomes: "CREATE SEQUENCE s MAXVALUE 1500;",
  },
  "ignore is an error": {
    set: { sequence_options: "ignore" },
    sql: "CREATE SEQUENCE s NOCACHE;",
    finds: [["error", "NOCACHE"]],
  },
  "options that GaussDB has": {
    sql: "CREATE SEQUENCE s START WITH 1 INCREMENT BY -1 NOMINVALUE MAXVALUE 1 NOCYCLE CACHE 20;",
  },
});

it("gives the same numbers", async () => {
  const script = "CREATE SEQUENCE s START WITH 1E1 INCREMENT BY 5 NOCACHE ORDER; SELECT nextval('s'), nextval('s');";
  expect(await runOnPostgres(lint(script, { rules: [rule] }).converted)).toEqual([[10, 15]]);
});
