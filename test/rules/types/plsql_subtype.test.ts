import rule from "../../../rules/types/plsql_subtype.js";
import integerRange from "../../../rules/types/integer_range.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "integer_range leaves the result alone": {
    sql: "DECLARE TYPE l IS TABLE OF STRING(5) INDEX BY pls_integer; BEGIN NULL; END;",
    alongside: [integerRange],
    finds: [
      ["note", "STRING(5)"],
      ["note", "pls_integer"],
    ],
    becomes: "DECLARE TYPE l IS TABLE OF VARCHAR2(5) INDEX BY binary_integer; BEGIN NULL; END;",
  },
  "a variable keeps NOT NULL": {
    sql: "DECLARE a NATURALN := 0; b SIMPLE_DOUBLE := 0; BEGIN NULL; END;",
    finds: [
      ["warning", "NATURALN"],
      ["note", "SIMPLE_DOUBLE"],
    ],
    becomes: "DECLARE a BINARY_INTEGER NOT NULL := 0; b BINARY_DOUBLE NOT NULL := 0; BEGIN NULL; END;",
    says: "Negative values",
  },
  "a parameter cannot": {
    sql: "CREATE PROCEDURE p(a SIMPLE_FLOAT) IS BEGIN NULL; END;",
    finds: [["warning", "SIMPLE_FLOAT"]],
    becomes: "CREATE PROCEDURE p(a FLOAT4) IS BEGIN NULL; END;",
    says: "NULL is no longer refused",
  },
  "ignore is an error": {
    set: { plsql_subtype: "ignore" },
    sql: "DECLARE a POSITIVE; BEGIN NULL; END;",
    finds: [["error", "POSITIVE"]],
  },
  "the block's own subtype of that name": { sql: "DECLARE SUBTYPE string IS VARCHAR2(9); a string; BEGIN NULL; END;" },
  "a type of STANDARD": {
    sql: "DECLARE a STANDARD.NUMBER; b SYS.STANDARD.VARCHAR2(9); BEGIN NULL; END;",
    finds: [
      ["note", "STANDARD.NUMBER"],
      ["note", "SYS.STANDARD.VARCHAR2"],
    ],
    becomes: "DECLARE a NUMBER; b VARCHAR2(9); BEGIN NULL; END;",
  },
  "a type of STANDARD that a local one hides": {
    sql: "DECLARE SUBTYPE boolean IS NUMBER; a STANDARD.BOOLEAN; BEGIN NULL; END;",
    finds: [["error", "STANDARD.BOOLEAN"]],
  },
});
