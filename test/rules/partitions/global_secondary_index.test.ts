import globalSecondaryIndex from "../../../rules/partitions/global_secondary_index.js";
import { testRule } from "../../support/rule-tester.js";

testRule(globalSecondaryIndex, {
  "asks for a global index": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    sql: "CREATE UNIQUE INDEX i ON acct (iban);",
    finds: [["note", "i"]],
    becomes: "CREATE GLOBAL UNIQUE INDEX i ON acct (iban);",
  },
  "passes an index with the distribution key": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    sql: "CREATE UNIQUE INDEX i ON acct (iban, id);",
  },
  "is silent on centralized": {
    files: { "a.sql": "CREATE TABLE acct (id NUMBER PRIMARY KEY, iban VARCHAR2(34));" },
    target: "centralized 8.1",
    sql: "CREATE UNIQUE INDEX i ON acct (iban);",
  },
});
