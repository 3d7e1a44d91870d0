import createDbDestination from "../../../rules/functions/create_db_destination_support.js";
import suppliedPackage from "../../../rules/functions/supplied_package.js";
import supportedAttributes from "../../../rules/functions/supported_set_attributes.js";
import unsupportedAttributes from "../../../rules/functions/unsupported_set_attributes_support.js";
import { testRule } from "../../support/rule-tester.js";

const target = "opengauss-6";
const block = (statements: string): string => `BEGIN ${statements} END;`;
const setting = (attribute: string): string =>
  block(`DBMS_SCHEDULER.SET_ATTRIBUTE(value => 3, attribute => ${attribute}, name => 'j');`);

testRule(suppliedPackage, {
  "a DBE_ package on openGauss": {
    target: "opengauss-6",
    sql: "BEGIN DBE_OUTPUT.PRINT_LINE('x'); END;",
    finds: [["error", "DBE_OUTPUT.PRINT_LINE"]],
  },
  "renames a call, its named arguments, a type and a constant": {
    sql: "DECLARE f sys.utl_file.file_type; BEGIN f := UTL_FILE.FOPEN(filename => 'a', location => 'D', open_mode => 'r'); DBMS_SQL.PARSE(c, s, DBMS_SQL.NATIVE); END;",
    finds: [
      ["note", "sys.utl_file.file_type"],
      ["note", "UTL_FILE.FOPEN"],
      ["note", "DBMS_SQL.PARSE"],
      ["note", "DBMS_SQL.NATIVE"],
    ],
    becomes:
      "DECLARE f dbe_file.file_type; BEGIN f := DBE_FILE.FOPEN(file_name => 'a', dir => 'D', open_mode => 'r'); DBE_SQL.SQL_SET_SQL(c, s, 1); END;",
  },
  "adds brackets": {
    sql: "SELECT dbms_random.value FROM t;",
    finds: [["note", "dbms_random.value"]],
    becomes: "SELECT dbe_random.get_value() FROM t;",
  },
  "drops names that the overloads do not share": {
    sql: block("n := DBMS_LOB.INSTR(lob_loc => c, pattern => 'a');"),
    finds: [["note", "DBMS_LOB.INSTR"]],
    becomes: block("n := DBE_LOB.MATCH(c, 'a');"),
  },
  "refuses them out of order": {
    sql: block("n := DBMS_LOB.INSTR(pattern => 'a', lob_loc => c);"),
    finds: [["error", "DBMS_LOB.INSTR"]],
  },
  "refuses an argument that the counterpart lacks": {
    sql: block("DBMS_SQL.COLUMN_VALUE(c, 1, v, e, l);"),
    finds: [["error", "DBMS_SQL.COLUMN_VALUE"]],
  },
  "warns of a difference": {
    sql: block("n := DBMS_SQL.EXECUTE(c);"),
    finds: [["warning", "DBMS_SQL.EXECUTE"]],
    becomes: block("n := DBE_SQL.SQL_RUN(c);"),
    says: "always returns 1",
  },
  "uses the older name before 8.1": {
    target: "distributed 3.1",
    sql: block("DBMS_OUTPUT.PUT_LINE(s);"),
    finds: [["note", "DBMS_OUTPUT.PUT_LINE"]],
    becomes: block("DBE_OUTPUT.PRINT_LINE(s);"),
  },
  "swaps the amount and the offset on openGauss": {
    target,
    sql: "DECLARE c CLOB; BEGIN s := DBMS_LOB.SUBSTR(c, 10, 3); END;",
    finds: [["note", "DBMS_LOB.SUBSTR"]],
    becomes: "DECLARE c CLOB; BEGIN s := SUBSTR(c, 3, 10); END;",
  },
  "does not swap positional binds": {
    target,
    sql: "SELECT DBMS_LOB.SUBSTR(c, ?, ?) FROM t;",
    finds: [["error", "DBMS_LOB.SUBSTR"]],
  },
  "comments out the gathering of statistics": {
    sql: block("DBMS_STATS.GATHER_SCHEMA_STATS(USER);"),
    finds: [["warning", "DBMS_STATS.GATHER_SCHEMA_STATS"]],
    becomes: block("NULL; /* gaussdb-lint supplied_package: DBMS_STATS.GATHER_SCHEMA_STATS(USER); */"),
  },
  "gives advice for the rest": {
    sql: block("UTL_HTTP.END_RESPONSE(r); htp.p('a');"),
    finds: [
      ["error", "UTL_HTTP.END_RESPONSE"],
      ["error", "htp.p"],
    ],
    says: "application",
  },
  "is an error when ignored": {
    set: { supplied_package: "ignore" },
    sql: block("DBMS_SQL.EXECUTE(c);"),
    finds: [["error", "DBMS_SQL.EXECUTE"]],
  },
  "leaves the project's package, a variable, an alias and a look-alike": {
    files: { "a.sql": "CREATE PACKAGE dbms_audit AS PROCEDURE log; END;" },
    sql: "DECLARE htp t%ROWTYPE; BEGIN dbms_audit.log; htp.a := 1; utl_strings.pad(s); SELECT owa.a INTO x FROM t owa; END;",
  },
});

testRule(unsupportedAttributes, {
  "finds a named attribute": { sql: setting("'MAX_RUNS'"), finds: [["error", "'MAX_RUNS'"]] },
  "leaves a supported one": { sql: setting("'Job_Action'") },
  "follows the list": {
    set: { supported_set_attributes: "max_runs" },
    sql: setting("'comments'"),
    finds: [["error", "'comments'"]],
  },
  "keeps a call whose attribute is not known": { preset: "convert-all", sql: setting("a"), finds: [["warning", "a"]] },
});

testRule(supportedAttributes, {
  "converts an attribute that is added to the list": {
    set: { supported_set_attributes: "max_runs" },
    sql: setting("'MAX_RUNS'"),
    finds: [["note", "DBMS_SCHEDULER.SET_ATTRIBUTE"]],
    becomes: setting("'MAX_RUNS'").replace("DBMS_", "DBE_"),
  },
  "leaves an unsupported one to the other rule": { sql: setting("'MAX_RUNS'") },
  "is an error without DBE_SCHEDULER": {
    target,
    sql: setting("'comments'"),
    finds: [["error", "DBMS_SCHEDULER.SET_ATTRIBUTE"]],
  },
});

testRule(createDbDestination, {
  "comments out a CALL": {
    preset: "convert-all",
    alongside: [suppliedPackage],
    sql: "CALL sys.dbms_scheduler.create_database_destination('a', 'b', 'c');",
    finds: [["warning", "sys.dbms_scheduler.create_database_destination"]],
    becomes:
      "/* gaussdb-lint create_db_destination_support: CALL sys.dbms_scheduler.create_database_destination('a', 'b', 'c'); */",
  },
  "leaves another package's procedure": { sql: block("jobs.create_database_destination('a');") },
});
