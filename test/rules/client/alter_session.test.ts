import rule from "../../../rules/client/alter_session.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "Oracle's defaults and tuning": {
    sql: 'ALTER SESSION SET NLS_LANGUAGE=American;\nALTER SESSION SET "_x" = 1;',
    finds: [
      ["note", "NLS_LANGUAGE"],
      ["note", '"_x"'],
    ],
    becomes:
      '/* gaussdb-lint alter_session: ALTER SESSION SET NLS_LANGUAGE=American; */\n/* gaussdb-lint alter_session: ALTER SESSION SET "_x" = 1; */',
  },
  "several settings": {
    sql: "alter session set current_schema = a sql_trace = true;",
    finds: [["note", "sql_trace"]],
    becomes:
      "alter session set current_schema = a;\n/* gaussdb-lint alter_session: alter session set sql_trace = true; */",
  },
  "a region": {
    sql: "ALTER SESSION SET TIME_ZONE = 'Asia/Shanghai';",
    finds: [["warning", "TIME_ZONE"]],
    becomes: "ALTER SESSION SET TIME ZONE 'Asia/Shanghai';",
  },
  "the database's zone": { sql: "ALTER SESSION SET TIME_ZONE = DBTIMEZONE;", finds: [["error", "TIME_ZONE"]] },
  "ignore is an error": {
    sql: "ALTER SESSION ENABLE RESUMABLE;",
    set: { alter_session: "ignore" },
    finds: [["error", "ALTER SESSION ENABLE RESUMABLE"]],
  },
  "what GaussDB has": { sql: "ALTER SESSION SET CURRENT_SCHEMA = a;" },
});
