import rule from "../../../rules/plsql/record_return.js";
import { testRule } from "../../support/rule-tester.js";

const returning = (type: string, statement: string) =>
  `CREATE FUNCTION f (r t%ROWTYPE) RETURN ${type} IS BEGIN ${statement} END;`;

testRule(rule, {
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
