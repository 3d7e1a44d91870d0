import rule from "../../../rules/queries/dual_table.js";
import { testRule } from "../../support/rule-tester.js";

const target = "opengauss-6";
const built = (tail: string) => `BEGIN EXECUTE IMMEDIATE 'select ' || name || '${tail}' INTO n; END;`;

testRule(rule, {
  "at the end of SQL that is built at run time": {
    target,
    sql: built(".nextval from dual"),
    finds: [["note", "dual"]],
    becomes: built(".nextval from sys_dummy"),
  },
  "another table": { target, sql: built(" from dual_keys") },
  "inside a string of that SQL": { target, sql: built(" from t where a = ''from dual''") },
});
