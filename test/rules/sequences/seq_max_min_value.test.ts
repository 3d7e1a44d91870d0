import rule from "../../../rules/sequences/seq_max_min_value.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "the limits themselves fit": { sql: "CREATE SEQUENCE s MINVALUE -9223372036854775808 MAXVALUE 9223372036854775807;" },
  "one past the limit is large": {
    target: "centralized 8.1",
    sql: "create sequence s maxvalue 9223372036854775808;",
    finds: [["note", "maxvalue 9223372036854775808"]],
    becomes: "create large sequence s maxvalue 9223372036854775808;",
  },
  "so is a large start": {
    target: "centralized 8.1",
    sql: "CREATE SEQUENCE s START WITH 9223372036854775808;",
    finds: [["note", "START WITH 9223372036854775808"]],
    becomes: "CREATE LARGE SEQUENCE s START WITH 9223372036854775808;",
  },
  "ALTER and DROP follow from another file, before or after": {
    target: "centralized 8.1",
    files: { "n.sql": "CREATE SEQUENCE s MAXVALUE 9223372036854775808;", "z.sql": "ALTER SEQUENCE s CACHE 5;" },
    filesBecome: { "z.sql": "ALTER LARGE SEQUENCE s CACHE 5;" },
    sql: "DROP SEQUENCE s;",
    finds: [["note", "s"]],
    becomes: "DROP LARGE SEQUENCE s;",
  },
  "each DROP goes by the sequence that it drops": {
    target: "centralized 8.1",
    sql: "CREATE SEQUENCE s; DROP SEQUENCE s; CREATE SEQUENCE s MAXVALUE 9223372036854775808; DROP SEQUENCE s;",
    finds: [
      ["note", "MAXVALUE 9223372036854775808"],
      ["note", "s"],
    ],
    becomes:
      "CREATE SEQUENCE s; DROP SEQUENCE s; CREATE LARGE SEQUENCE s MAXVALUE 9223372036854775808; DROP LARGE SEQUENCE s;",
  },
  "auto clamps where nothing is large": {
    sql: "CREATE SEQUENCE s MINVALUE -1E26 MAXVALUE 9223372036854775808; DROP SEQUENCE s;",
    finds: [["warning", "MINVALUE -1E26"]],
    becomes: "CREATE SEQUENCE s MINVALUE -9223372036854775808 MAXVALUE 9223372036854775807; DROP SEQUENCE s;",
  },
  "clamp by name": {
    target: "centralized 8.1",
    set: { seq_max_min_value: "clamp" },
    sql: "CREATE SEQUENCE s MAXVALUE 9223372036854775808;",
    finds: [["warning", "MAXVALUE 9223372036854775808"]],
    becomes: "CREATE SEQUENCE s MAXVALUE 9223372036854775807;",
  },
  "an ordinary sequence cannot grow": {
    target: "centralized 8.1",
    sql: "CREATE SEQUENCE s; ALTER SEQUENCE s MAXVALUE 9223372036854775808;",
    finds: [["warning", "MAXVALUE 9223372036854775808"]],
    becomes: "CREATE SEQUENCE s; ALTER SEQUENCE s MAXVALUE 9223372036854775807;",
  },
  "a start cannot be clamped": {
    sql: "CREATE SEQUENCE s START WITH 9223372036854775808;",
    finds: [["error", "START WITH 9223372036854775808"]],
  },
  "ignore is an error": {
    target: "centralized 8.1",
    set: { seq_max_min_value: "ignore" },
    sql: "CREATE SEQUENCE s MAXVALUE 9223372036854775808;",
    finds: [["error", "MAXVALUE 9223372036854775808"]],
  },
});
