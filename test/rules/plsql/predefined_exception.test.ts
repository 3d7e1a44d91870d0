import { expect, it } from "vitest";
import rule from "../../../rules/plsql/predefined_exception.js";
import { testRule } from "../../support/rule-tester.js";
import { block, seenOnPostgres } from "./helpers.js";

const handling = (names: string) => block("", `NULL; EXCEPTION WHEN ${names} THEN NULL;`);

testRule(rule, {
  "in a handler and in RAISE": {
    sql: "begin raise zero_divide; exception when no_data_found or dup_val_on_index then null; end;",
    finds: [
      ["note", "zero_divide"],
      ["note", "dup_val_on_index"],
    ],
    becomes: "begin raise division_by_zero; exception when no_data_found or unique_violation then null; end;",
  },
  "one that is never raised there": {
    sql: handling("COLLECTION_IS_NULL"),
    finds: [["warning", "COLLECTION_IS_NULL"]],
    says: "only RAISE",
    becomes: handling("SQLSTATE 'W056M'"),
  },
  "qualified by STANDARD": {
    sql: handling("STANDARD.NO_DATA_FOUND"),
    finds: [["note", "STANDARD.NO_DATA_FOUND"]],
    becomes: handling("NO_DATA_FOUND"),
  },
  "ignore is an error": {
    sql: handling("ZERO_DIVIDE"),
    set: { predefined_exception: "ignore" },
    finds: [["error", "ZERO_DIVIDE"]],
  },
  "a declared exception of the same name": { sql: block("value_error EXCEPTION;", "RAISE value_error;") },
});

it.each(["short := 'too long';", "small := 100;", "small := 'x';", "RAISE VALUE_ERROR;"])(
  "VALUE_ERROR catches %s",
  async (failure) => {
    const sql = block(
      "short VARCHAR2(2); small NUMBER(1);",
      `${failure} EXCEPTION WHEN VALUE_ERROR THEN INSERT INTO seen VALUES ('caught');`,
    );
    expect(await seenOnPostgres(sql)).toEqual(["caught"]);
  },
);
