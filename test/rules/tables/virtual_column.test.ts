import rule from "../../../rules/tables/virtual_column.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "VIRTUAL becomes STORED": {
    sql: "alter table a add c number generated always as (b + 1) virtual;",
    target: "centralized 8.1",
    finds: [["note", "c"]],
    becomes: "alter table a add c number generated always as (b + 1) stored;",
  },
  "TRUNC of a date is not immutable": {
    sql: "CREATE TABLE a (b DATE, c DATE AS (TRUNC(b)));",
    says: "TRUNC",
    target: "centralized 8.1",
    finds: [["error", "c"]],
  },
  "not as a partition key": {
    sql: "CREATE TABLE a (b NUMBER, c AS (b + 1)) PARTITION BY HASH (c) (PARTITION p);",
    target: "centralized 8.1",
    finds: [["error", "c"]],
  },
  "not on distributed": { sql: "CREATE TABLE a (b NUMBER, c AS (b + 1));", finds: [["error", "c"]] },
  "a stored column": {
    sql: "CREATE TABLE a (b NUMBER, c NUMBER GENERATED ALWAYS AS (b + 1) STORED);",
    target: "centralized 8.1",
  },
});
