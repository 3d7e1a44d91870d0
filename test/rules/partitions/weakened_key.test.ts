import rule from "../../../rules/partitions/weakened_key.js";
import { testRule } from "../../support/rule-tester.js";

const target = "centralized 3.1";
const files = {
  "a.sql": `CREATE TABLE sale (id NUMBER CONSTRAINT sale_pk PRIMARY KEY, code NUMBER UNIQUE, shop NUMBER, UNIQUE (id, shop))
    PARTITION BY RANGE (shop) (PARTITION p1 VALUES LESS THAN (MAXVALUE));`,
};
const widened = { partition_columns_with_unique_constraint: "add_columns" };
const REFUND = "CREATE TABLE refund (sale_id NUMBER REFERENCES sale);";

testRule(rule, {
  "a foreign key to a widened key": { target, files, set: widened, sql: REFUND, finds: [["error", "REFERENCES sale"]] },
  "comments it out": {
    target,
    files,
    set: { ...widened, weakened_key: "comment" },
    sql: REFUND,
    finds: [["warning", "REFERENCES sale"]],
    becomes: "CREATE TABLE refund (sale_id NUMBER /* gaussdb-lint weakened_key: REFERENCES sale */);",
  },
  "a key that stays": {
    target,
    files,
    set: widened,
    sql: "ALTER TABLE refund ADD FOREIGN KEY (a, b) REFERENCES sale (id, shop);",
  },
  "no key is converted": { target, files, sql: REFUND },
  "a widened key keeps only a name that it was given": {
    target,
    files,
    set: widened,
    sql: "ALTER TABLE sale DROP CONSTRAINT sale_pk;\nALTER TABLE sale DROP UNIQUE (code);",
    finds: [["error", "DROP UNIQUE (code)"]],
  },
  "drops the index that took a key's place": {
    target: "distributed 3.1",
    files: { "a.sql": "CREATE TABLE a (id NUMBER PRIMARY KEY, code NUMBER CONSTRAINT a_uk UNIQUE);" },
    set: { unique_in_distributed_env: "drop_unique", weakened_key: "comment" },
    sql: "ALTER TABLE a DROP CONSTRAINT a_uk;\n",
    finds: [["note", "DROP CONSTRAINT a_uk"]],
    becomes: "/* gaussdb-lint weakened_key: ALTER TABLE a DROP CONSTRAINT a_uk; */\nDROP INDEX IF EXISTS a_uk;\n",
  },
});
