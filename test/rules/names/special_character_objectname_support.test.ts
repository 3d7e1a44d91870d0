import rule from "../../../rules/names/special_character_objectname_support.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "with and without quotes": {
    sql: 'SELECT Part#, "PART#", "UNIT PRICE" FROM t;',
    finds: [
      ["note", "Part#"],
      ["note", '"UNIT PRICE"'],
    ],
    becomes: 'SELECT "part#", "part#", "unit price" FROM t;',
  },
  uppercase: {
    set: { special_character_objectname_support: "uppercase" },
    sql: 'SELECT part#, "UNIT PRICE" FROM t;',
    finds: [["note", "part#"]],
    becomes: 'SELECT "PART#", "UNIT PRICE" FROM t;',
  },
  "ignore is an error": {
    set: { special_character_objectname_support: "ignore" },
    sql: "SELECT part# FROM t;",
    finds: [["error", "part#"]],
  },
  "dollars, mixed case and variables": { sql: 'SELECT a$b, "Unit Price" FROM "&OWNER".t;' },
  "openGauss takes #": { target: "opengauss-6", sql: "SELECT part# FROM t;" },
});
