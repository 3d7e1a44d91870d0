import { expect, it } from "vitest";
import rule from "../../../rules/names/quoted_name.js";
import reservedKeywords from "../../../rules/names/reserved_keyword_objectname_support.js";
import specialCharacters from "../../../rules/names/special_character_objectname_support.js";
import { lint } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "one finding for a statement": {
    sql: 'SELECT "E"."ID", "Mixed", "low" FROM "HR"."EMP" "E";',
    finds: [["note", '"E"']],
    becomes: 'SELECT E.ID, "Mixed", "low" FROM HR.EMP E;',
    says: "3 more names",
  },
  "keywords keep their quotes": {
    sql: 'CREATE TABLE x ("DATE" DATE, "LEVEL" NUMBER, "TYPE" NUMBER);',
    finds: [["note", '"DATE"']],
    becomes: 'CREATE TABLE x ("date" DATE, "level" NUMBER, TYPE NUMBER);',
  },
  "and so do PL/SQL's, in PL/SQL": {
    sql: 'DECLARE "TYPE" NUMBER; BEGIN NULL; END;',
    finds: [["note", '"TYPE"']],
    becomes: 'DECLARE "type" NUMBER; BEGIN NULL; END;',
  },
  "a built-in function loses them": {
    sql: 'SELECT "NVL"(a, 0) FROM t;',
    finds: [["note", '"NVL"']],
    becomes: "SELECT NVL(a, 0) FROM t;",
  },
  "neighbours stay apart": { sql: 'SELECT"A" "B"FROM"T";', finds: [["note", '"A"']], becomes: "SELECT A B FROM T;" },
  "reserved and special names follow their own parameters": {
    set: { reserved_keyword_objectname_support: "uppercase", special_character_objectname_support: "uppercase" },
    sql: 'SELECT "ID", "LIMIT", limit, "A#", a# FROM t;',
    alongside: [reservedKeywords, specialCharacters],
    finds: [["note", '"ID"']],
    becomes: 'SELECT ID, "LIMIT", "LIMIT", "A#", "A#" FROM t;',
  },
  "where # needs no quotes, they go": {
    target: "opengauss-6",
    sql: 'SELECT "A#", "A B" FROM t;',
    finds: [["note", '"A#"']],
    becomes: 'SELECT A#, "A B" FROM t;',
  },
  "letters outside ASCII are folded too": {
    sql: 'SELECT "CAFÉ", "订单" FROM t;',
    finds: [["note", '"CAFÉ"']],
    becomes: 'SELECT CAFé, "订单" FROM t;',
  },
  "names in XML are data": { sql: 'SELECT XMLELEMENT("ROW", XMLATTRIBUTES(id AS "ID")) FROM t;' },
  "ignore warns": { set: { quoted_name: "ignore" }, sql: 'DROP TABLE "EMP";', finds: [["warning", '"EMP"']] },
});

it("keeps one object under every spelling", async () => {
  const script = `CREATE TABLE "CARD" ("ID" NUMBER, "LIMIT" NUMBER, "NO#" NUMBER, "LEVEL" NUMBER);
    INSERT INTO card (id, limit, no#, "LEVEL") VALUES (1, 2, 3, 4);
    SELECT "ID" + Limit + "NO#" + "LEVEL" FROM Card;`;
  for (const value of ["lowercase", "uppercase"]) {
    const set = { [reservedKeywords.id]: value, [specialCharacters.id]: value };
    const { converted } = lint(script, { set, rules: [rule, reservedKeywords, specialCharacters] });
    expect(await runOnPostgres(converted)).toEqual([["10"]]);
  }
});
