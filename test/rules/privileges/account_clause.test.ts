import rule from "../../../rules/privileges/account_clause.js";
import { testRule } from "../../support/rule-tester.js";

testRule(rule, {
  "a quota is a loss": {
    sql: 'CREATE USER a IDENTIFIED BY "Ledger_2024" QUOTA 5M ON b;',
    finds: [["warning", "QUOTA 5M ON b"]],
    becomes: 'CREATE USER a IDENTIFIED BY "Ledger_2024" /* gaussdb-lint account_clause: QUOTA 5M ON b */;',
  },
  "an ALTER with nothing left": {
    sql: "ALTER USER a DEFAULT TABLESPACE b DEFAULT ROLE ALL;",
    finds: [
      ["note", "DEFAULT TABLESPACE b"],
      ["note", "DEFAULT ROLE ALL"],
    ],
    becomes: "/* gaussdb-lint account_clause: ALTER USER a DEFAULT TABLESPACE b DEFAULT ROLE ALL; */",
  },
  "locked and expired from the start": {
    sql: 'CREATE USER a IDENTIFIED BY "Ledger_2024" ACCOUNT LOCK PASSWORD EXPIRE;\n',
    finds: [
      ["note", "ACCOUNT LOCK"],
      ["note", "PASSWORD EXPIRE"],
    ],
    becomes: 'CREATE USER a IDENTIFIED BY "Ledger_2024" EXPIRED;\nALTER USER a ACCOUNT LOCK;\n',
  },
  "two changes": {
    sql: "ALTER USER a PASSWORD EXPIRE ACCOUNT UNLOCK;",
    finds: [
      ["note", "PASSWORD EXPIRE"],
      ["note", "ACCOUNT UNLOCK"],
    ],
    becomes: "ALTER USER a PASSWORD EXPIRED;\nALTER USER a ACCOUNT UNLOCK;",
  },
  "a clause that holds the account back": {
    sql: "ALTER USER a DEFAULT ROLE NONE;",
    finds: [["error", "DEFAULT ROLE NONE"]],
  },
  "ignore is an error": {
    sql: 'CREATE USER a IDENTIFIED BY "Ledger_2024" ACCOUNT UNLOCK;',
    set: { account_clause: "ignore" },
    finds: [["error", "ACCOUNT UNLOCK"]],
  },
  "what GaussDB has": { sql: "ALTER USER a ACCOUNT LOCK;" },
});
