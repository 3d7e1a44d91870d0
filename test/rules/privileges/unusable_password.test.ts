import rule from "../../../rules/privileges/unusable_password.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "too short": { sql: "CREATE USER big_shop_1 IDENTIFIED BY Ab_1;", finds: [["error", "IDENTIFIED"]] },
  "two classes": { sql: "CREATE USER big_shop_1 IDENTIFIED BY secret123;", finds: [["error", "IDENTIFIED"]] },
  "a blank": { sql: 'CREATE USER big_shop_1 IDENTIFIED BY "Ab cd_123";', finds: [["error", "IDENTIFIED"]] },
  "the name backwards": { sql: 'CREATE USER big_shop_1 IDENTIFIED BY "1_Pohs_gib";', finds: [["error", "IDENTIFIED"]] },
  "a hash": { sql: "CREATE USER big_shop_1 IDENTIFIED BY VALUES 'S:8F2D';", finds: [["error", "IDENTIFIED"]] },
  disabled: {
    sql: "ALTER USER a IDENTIFIED BY b REPLACE c;",
    preset: "convert-all",
    finds: [["warning", "IDENTIFIED"]],
    becomes: "ALTER USER a PASSWORD DISABLE;",
  },
  "good passwords, and those not known yet": {
    sql: 'CREATE USER a IDENTIFIED BY Ledger_2024;\nCREATE USER b IDENTIFIED BY "&p";\nCREATE USER c IDENTIFIED BY ${p};',
  },
});
