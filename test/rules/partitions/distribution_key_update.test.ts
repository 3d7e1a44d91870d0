import distributionKeyUpdate from "../../../rules/partitions/distribution_key_update.js";
import { testRule } from "../../support/rule-tester.js";

testRule(distributionKeyUpdate, {
  "reports an update of the key": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    sql: "UPDATE acct a SET a.iban = NULL, a.id = 2;",
    finds: [["error", "a.id"]],
  },
  "reports a merge": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    sql: "MERGE INTO acct USING t ON (iban = s) WHEN MATCHED THEN UPDATE SET id = 1;",
    finds: [["error", "id"]],
  },
  "passes a table that allows it": {
    sql: `CREATE TABLE x (a NUMBER) WITH (enable_update_distkey = on);
UPDATE x SET a = 1;`,
  },
  "passes other columns": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    sql: "UPDATE acct SET iban = NULL WHERE id = 1;",
  },
  "is silent on centralized": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    target: "centralized 8.1",
    sql: "UPDATE acct SET id = 2;",
  },
});
