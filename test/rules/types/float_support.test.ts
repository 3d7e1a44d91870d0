import rule from "../../../rules/types/float_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "every wide form becomes NUMBER": {
    sql: "CREATE TABLE x (a FLOAT, b FLOAT(54), c REAL, d DOUBLE PRECISION, e FLOAT(*));",
    finds: [
      ["note", "FLOAT"],
      ["note", "FLOAT(54)"],
      ["note", "REAL"],
      ["note", "DOUBLE PRECISION"],
      ["note", "FLOAT(*)"],
    ],
    becomes: "CREATE TABLE x (a NUMBER, b NUMBER, c NUMBER, d NUMBER, e NUMBER);",
  },
  "53 bits fit": { sql: "CREATE TABLE x (a FLOAT(53), b BINARY_DOUBLE);" },
  "left alone, a bare one loads and a wide one does not": {
    set: { float_support: "ignore" },
    sql: "CREATE TABLE x (a FLOAT, b FLOAT(126));",
    finds: [
      ["warning", "FLOAT"],
      ["error", "FLOAT(126)"],
    ],
  },
  "UGO's literal for double precision": {
    set: { float_support: "FLOAT(53)" },
    sql: "CREATE TABLE x (a FLOAT(126), b DOUBLE PRECISION);",
    finds: [
      ["warning", "FLOAT(126)"],
      ["warning", "DOUBLE PRECISION"],
    ],
    becomes: "CREATE TABLE x (a DOUBLE PRECISION, b DOUBLE PRECISION);",
  },
  "a cast in GaussDB's syntax means GaussDB's type": { sql: "SELECT n::real FROM t;" },
});
