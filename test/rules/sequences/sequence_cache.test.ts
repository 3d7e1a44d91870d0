import rule from "../../../rules/sequences/sequence_cache.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a note by default": { preset: "convert-all", sql: "CREATE SEQUENCE s CACHE 20;", finds: [["note", "CACHE 20"]] },
  remove: {
    set: { sequence_cache: "remove" },
    sql: "CREATE SEQUENCE s CACHE 20;",
    finds: [["note", "CACHE 20"]],
    becomes: "CREATE SEQUENCE s CACHE 1;",
  },
  "no cache, or one that ORDER takes away": {
    sql: "CREATE SEQUENCE a; CREATE SEQUENCE b CACHE 1; CREATE SEQUENCE c CACHE 9 ORDER;",
  },
});
