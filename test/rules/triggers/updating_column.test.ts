import rule from "../../../rules/triggers/updating_column.js";
import { testRule } from "../../support/rule-tester.js";

const trigger = (clauses: string, condition: string) =>
  `CREATE TRIGGER g BEFORE UPDATE ON t ${clauses} BEGIN IF ${condition} THEN NULL; END IF; END;\n/`;
const set = { updating_column: "compare" };
const RENAMED = "REFERENCING NEW AS later FOR EACH ROW";

testRule(rule, {
  "by default": { sql: trigger("FOR EACH ROW", "UPDATING('N')"), finds: [["error", "UPDATING('N')"]] },
  "under the rows' own names": {
    set,
    sql: trigger(RENAMED, "NOT updating('n')"),
    finds: [["warning", "updating('n')"]],
    becomes: trigger(RENAMED, "NOT (updating and :later.n is distinct from :old.n)"),
  },
  "a statement trigger": { set, sql: trigger("", "UPDATING('N')"), finds: [["error", "UPDATING('N')"]] },
  "a name that is computed": { set, sql: trigger("FOR EACH ROW", "UPDATING(v)"), finds: [["error", "UPDATING(v)"]] },
  "without a column": { sql: trigger("FOR EACH ROW", "UPDATING") },
});
