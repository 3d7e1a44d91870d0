import hashPartitionSupport from "../../../rules/partitions/hash_partition_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(hashPartitionSupport, {
  "is an error on distributed 3.1": {
    target: "distributed 3.1",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a) PARTITIONS 2;",
    finds: [["error", "PARTITION BY HASH"]],
  },
  "comments several columns out": {
    target: "opengauss-6",
    preset: "convert-all",
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a, b) PARTITIONS 2;",
    finds: [["warning", "PARTITION BY HASH"]],
    becomes:
      "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) /* gaussdb-lint hash_partition_support: PARTITION BY HASH (a, b) PARTITIONS 2 */;",
  },
  "passes one column on 8.1": {
    sql: "CREATE TABLE x (a NUMBER, b NUMBER, d DATE) PARTITION BY HASH (a) PARTITIONS 2;",
  },
});
