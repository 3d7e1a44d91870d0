import rule from "../../../rules/types/oracle_only_type.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "values made with no variable": {
    sql: "SELECT SYS.ANYDATA.ConvertNumber(1), HTTPURITYPE(url) FROM t;",
    finds: [
      ["error", "SYS.ANYDATA.ConvertNumber"],
      ["error", "HTTPURITYPE"],
    ],
  },
  "built-in and supplied types": {
    sql: "CREATE TABLE x (a BFILE, b ANYDATA, c SYS.ODCINUMBERLIST, d REF person, e VECTOR(3, FLOAT32), f MDSYS.SDO_GEORASTER);",
    finds: [
      ["error", "BFILE"],
      ["error", "ANYDATA"],
      ["error", "SYS.ODCINUMBERLIST"],
      ["error", "REF person"],
      ["error", "VECTOR(3, FLOAT32)"],
      ["error", "MDSYS.SDO_GEORASTER"],
    ],
    says: "file's path",
  },
  "types with rules of their own": {
    sql: "DECLARE a SYS.XMLTYPE; b MDSYS.SDO_GEOMETRY; c SYS.DBMS_SQL.NUMBER_TABLE; d JSON; e BOOLEAN; BEGIN NULL; END;",
  },
  "the project's own type": {
    files: { "a.sql": "CREATE TYPE vector AS OBJECT (x NUMBER);" },
    sql: "CREATE TABLE x (a vector);",
  },
  "a block's own type": { sql: "DECLARE TYPE vector IS TABLE OF NUMBER; v vector; BEGIN NULL; END;" },
});
