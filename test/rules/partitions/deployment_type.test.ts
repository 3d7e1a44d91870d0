import deploymentType from "../../../rules/partitions/deployment_type.js";
import { testRule } from "../../support/rule-tester.js";

testRule(deploymentType, {
  "makes a float a NUMBER": {
    sql: "CREATE TABLE x (b BLOB, f FLOAT(20));",
    finds: [["warning", "FLOAT(20)"]],
    becomes: "CREATE TABLE x (b BLOB, f NUMBER);",
  },
  "is an error when ignored": {
    set: { distribution_key_type: "ignore" },
    sql: "CREATE TABLE x (f BINARY_DOUBLE);",
    finds: [["error", "BINARY_DOUBLE"]],
  },
  "refuses a RAW primary key": {
    sql: "CREATE TABLE x (k RAW(16) PRIMARY KEY, n NUMBER);",
    finds: [["error", "RAW(16)"]],
  },
  "replicates the table": {
    set: { distribution_key_type: "replicate" },
    sql: "CREATE TABLE x (b BLOB);",
    finds: [["warning", "BLOB"]],
    becomes: "CREATE TABLE x (b BLOB) DISTRIBUTE BY REPLICATION;",
  },
  "passes a later usable column": {
    sql: "CREATE TABLE x (b BLOB, n NUMBER);",
  },
  "passes a float that becomes a NUMBER anyway": {
    sql: "CREATE TABLE x (f FLOAT);",
  },
  "is silent on centralized": {
    target: "centralized 8.1",
    sql: "CREATE TABLE x (b BLOB);",
  },
});
