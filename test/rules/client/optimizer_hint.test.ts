import rule from "../../../rules/client/optimizer_hint.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "left by default": { sql: "SELECT /*+ FULL(t) */ a FROM t;", finds: [["note", "/*+ FULL(t) */"]] },
  "made a comment": {
    sql: "SELECT --+RULE\n a FROM t;",
    set: { optimizer_hint: "comment" },
    finds: [["note", "--+RULE"]],
    becomes: "SELECT -- RULE\n a FROM t;",
  },
  "one that changes the result": {
    sql: "INSERT /*+ ignore_row_on_dupkey_index(t(a)) */ INTO t VALUES (1);",
    set: { optimizer_hint: "comment" },
    finds: [["warning", "/*+ ignore_row_on_dupkey_index(t(a)) */"]],
  },
  "a plus in another comment": { sql: "SELECT a /*+ b */ FROM t; --+" },
});
