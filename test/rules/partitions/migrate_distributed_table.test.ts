import migrateDistributedTable from "../../../rules/partitions/migrate_distributed_table.js";
import { testRule } from "../../support/rule-tester.js";

testRule(migrateDistributedTable, {
  "leaves tables and indexes out": {
    set: { migrate_distributed_table: "false" },
    sql: `CREATE TABLE x (a NUMBER);
CREATE INDEX i ON x (a);
CREATE SEQUENCE s;`,
    finds: [
      ["warning", "x"],
      ["warning", "i"],
    ],
    becomes: `/* gaussdb-lint migrate_distributed_table: CREATE TABLE x (a NUMBER); */
/* gaussdb-lint migrate_distributed_table: CREATE INDEX i ON x (a); */
CREATE SEQUENCE s;`,
  },
  "is silent under convert-all": {
    preset: "convert-all",
    sql: "CREATE TABLE x (a NUMBER);",
  },
});
