import rule from "../../../rules/types/xml_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "TEXT where there is no XMLTYPE": {
    target: "centralized 2.7",
    sql: "CREATE TABLE x (a SYS.XMLTYPE);",
    finds: [["warning", "SYS.XMLTYPE"]],
    becomes: "CREATE TABLE x (a TEXT);",
  },
  "a value set by name applies everywhere": {
    set: { xml_support: "json" },
    sql: "CREATE TABLE x (a XMLTYPE);",
    finds: [["warning", "XMLTYPE"]],
    becomes: "CREATE TABLE x (a JSON);",
  },
  "ignore is an error there": {
    target: "centralized 2.7",
    set: { xml_support: "ignore" },
    sql: "CREATE TABLE x (a XMLTYPE);",
    finds: [["error", "XMLTYPE"]],
  },
  "a variable whose methods are called stays": {
    target: "centralized 2.7",
    sql: "DECLARE doc XMLTYPE; s CLOB; BEGIN s := doc.getClobVal(); END;",
    finds: [["error", "XMLTYPE"]],
    says: "methods",
  },
  "a note where it exists": {
    set: { xml_support: "ignore" },
    sql: "CREATE TABLE x (a XMLTYPE);",
    finds: [["note", "XMLTYPE"]],
  },
  "it is not in SYS": {
    sql: "CREATE TABLE x (a SYS.XMLTYPE);",
    finds: [["note", "SYS.XMLTYPE"]],
    becomes: "CREATE TABLE x (a XMLTYPE);",
  },
  "an error as a key": { sql: "CREATE TABLE x (a XMLTYPE UNIQUE);", finds: [["error", "XMLTYPE"]] },
  "an error in an index of another file": {
    files: { "z.sql": "CREATE INDEX i ON x (a);" },
    sql: "CREATE TABLE x (a XMLTYPE);",
    finds: [["error", "XMLTYPE"]],
  },
  "methods of a column, a field and an anchored variable": {
    sql: `DECLARE r d%ROWTYPE; v d.doc%TYPE; BEGIN
      SELECT x.doc.getClobVal(), geo.transform(1) INTO s, n FROM d x; s := r.doc.getStringVal() || v.getRootElement(); END;`,
    files: { "a.sql": "CREATE TABLE d (doc XMLTYPE);" },
    target: "centralized 2.7",
    finds: [
      ["error", "getClobVal"],
      ["error", "getStringVal"],
      ["error", "getRootElement"],
    ],
  },
});
