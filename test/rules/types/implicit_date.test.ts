import rule from "../../../rules/types/implicit_date.js";
import { testRule } from "../../support/rule-tester.js";

const files = { "a.sql": "CREATE TABLE staff (code VARCHAR2(20), born DATE, seen TIMESTAMP);" };
const stored = (text: string) => `INSERT INTO staff (seen) VALUES (${text});`;
const rewritten = (from: string, to: string) => ({
  files,
  sql: stored(from),
  finds: [["note", from]] as [["note", string]],
  becomes: stored(to),
});

testRule(rule, {
  "only the column that is a date": {
    files,
    sql: "INSERT INTO staff VALUES ('01-JAN-55', '02-JAN-55', NULL);",
    finds: [["note", "'02-JAN-55'"]],
    becomes: "INSERT INTO staff VALUES ('01-JAN-55', '02-JAN-1955', NULL);",
  },
  "assignments and comparisons": {
    files,
    sql: "UPDATE staff SET born = '1-MAY-50' WHERE born IN ('2-MAY-69', '3-MAY-70') AND code = '4-MAY-60';",
    finds: [
      ["note", "'1-MAY-50'"],
      ["note", "'2-MAY-69'"],
    ],
    becomes: "UPDATE staff SET born = '1-MAY-1950' WHERE born IN ('2-MAY-1969', '3-MAY-70') AND code = '4-MAY-60';",
  },
  "a variable's first value": {
    sql: "DECLARE d DATE := '31.12.1999'; BEGIN NULL; END;",
    finds: [["note", "'31.12.1999'"]],
    becomes: "DECLARE d DATE := '1999-12-31'; BEGIN NULL; END;",
  },
  "a time with dots": rewritten("'05-MAR-21 01.02.03.250000000 PM'", "'05-MAR-2021 01:02:03.250000 PM'"),
  "a Chinese session's form": rewritten("'05-3月 -21 01.02.03 下午'", "'05-MAR-2021 01:02:03 PM'"),
  "a day that could be the month": { files, sql: stored("'07/12/2011'"), finds: [["warning", "'07/12/2011'"]] },
  "a day that could be the year": { files, sql: stored("'17/12/11'"), finds: [["error", "'17/12/11'"]] },
  "what both read alike": { files, sql: stored("'17-DEC-80'") + stored("'12/31/1999'") + stored("'2020-01-02'") },
});
