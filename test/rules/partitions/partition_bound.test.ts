import partitionBound from "../../../rules/partitions/partition_bound.js";
import { testRule } from "../../support/rule-tester.js";

testRule(partitionBound, {
  "removes the calendar": {
    sql: "ALTER TABLE x ADD PARTITION p VALUES LESS THAN (TO_DATE('2024', 'YYYY', 'NLS_CALENDAR=GREGORIAN'));",
    finds: [["note", "'NLS_CALENDAR=GREGORIAN'"]],
    becomes: "ALTER TABLE x ADD PARTITION p VALUES LESS THAN (TO_DATE('2024', 'YYYY'));",
  },
  "refuses month names in another language": {
    sql: "ALTER TABLE x ADD PARTITION p VALUES LESS THAN (TO_DATE('MAI 2024', 'MON YYYY', 'NLS_DATE_LANGUAGE=GERMAN'));",
    finds: [["error", "'NLS_DATE_LANGUAGE=GERMAN'"]],
  },
  "refuses an operator": {
    sql: "ALTER TABLE x ADD PARTITION p VALUES LESS THAN (10 * 10);",
    finds: [["error", "10 * 10"]],
  },
  "passes a plain conversion": {
    sql: "ALTER TABLE x ADD PARTITION p VALUES LESS THAN (TO_DATE('2024', 'YYYY'));",
  },
});
