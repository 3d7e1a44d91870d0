import rule from "../../../rules/plsql/plsql_label.js";
import { testRule } from "../../support/rule-tester.js";
import { block } from "./helpers.js";

testRule(rule, {
  "an outermost label that is used": {
    sql: "<<top>> DECLARE n NUMBER; BEGIN top.n := 1; END top;",
    finds: [
      ["note", "<<top>>"],
      ["note", "top"],
    ],
    becomes: "BEGIN <<top>> DECLARE n NUMBER; BEGIN top.n := 1; END; END;",
  },
  "two on one loop": {
    sql: block("", "<<a>> <<b>> LOOP EXIT a; END LOOP b;"),
    finds: [["note", "<<a>>"]],
    becomes: block("", "<<b>> LOOP EXIT b; END LOOP b;"),
  },
  "two targets of one name": {
    sql: block("", "BEGIN GOTO done; <<done>> NULL; END; BEGIN GOTO done; <<done>> NULL; END;"),
    finds: [["note", "<<done>>"]],
    becomes: block("", "BEGIN GOTO done; <<done>> NULL; END; BEGIN GOTO done_2; <<done_2>> NULL; END;"),
  },
  "a name that labels nothing": {
    sql: block("", "LOOP EXIT; END LOOP items;"),
    finds: [["note", "items"]],
    becomes: block("", "LOOP EXIT; END LOOP;"),
  },
  "a labelled loop, and a routine's name": { sql: "CREATE PROCEDURE p IS BEGIN <<a>> LOOP EXIT a; END LOOP a; END p;" },
});
