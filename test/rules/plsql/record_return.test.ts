import rule from "../../../rules/plsql/record_return.js";
import { testRule } from "../../support/rule-tester.js";

const returning = (type: string, statement: string) =>
  `CREATE FUNCTION f (r t%ROWTYPE) RETURN ${type} IS BEGIN ${statement} END;`;

testRule(rule, {
  "PIPE ROW of an element": {
    target: "opengauss-6",
    files: { "a.sql": "CREATE TYPE pair AS OBJECT (a NUMBER);\n/\nCREATE TYPE pairs AS TABLE OF pair;\n/" },
    sql: "CREATE FUNCTION f (l pairs, p pair) RETURN pairs PIPELINED IS BEGIN PIPE ROW (l(1)); PIPE ROW (p); END;",
    finds: [["note", "PIPE"]],
    becomes:
      "CREATE FUNCTION f (l pairs, p pair) RETURN pairs PIPELINED IS BEGIN DECLARE piped_row pair; BEGIN piped_row := l(1); PIPE ROW (piped_row); END; PIPE ROW (p); END;",
  },
  "a call": {
    sql: returning("t%ROWTYPE", "RETURN g(r);"),
    finds: [["note", "RETURN"]],
    becomes: returning(
      "t%ROWTYPE",
      "DECLARE return_value t%ROWTYPE; BEGIN return_value := g(r); RETURN return_value; END;",
    ),
  },
  "a variable, and NULL": { sql: returning("t%ROWTYPE", "RETURN r; RETURN NULL;") },
  "a number": { sql: returning("NUMBER", "RETURN g(r);") },
});
