import { expect, it } from "vitest";
import rule from "../../../rules/plsql/nested_subprogram.js";
import { MAIN_FILE } from "../../support/lint.js";
import { convertSoundly, testRule } from "../../support/rule-tester.js";
import { OPENGAUSS } from "./helpers.js";

const target = OPENGAUSS;
const inPackage = (members: string) => `CREATE PACKAGE BODY k AS ${members} END;`;
const routine = (declarations: string) => `CREATE PROCEDURE p IS ${declarations} BEGIN NULL; END;`;
const INNER = "PROCEDURE q IS BEGIN NULL; END;";

testRule(rule, {
  "captures pass through the subprograms that call it": {
    target,
    sql: inPackage(
      "PROCEDURE p (a NUMBER) IS n NUMBER; FUNCTION f (b NUMBER := 1) RETURN NUMBER IS BEGIN RETURN a + b; END f; " +
        "PROCEDURE q IS BEGIN n := f + f(b => 2); END; BEGIN q; END;",
    ),
    finds: [
      ["note", "f"],
      ["note", "q"],
      ["warning", "q"],
    ],
    becomes: inPackage(
      "FUNCTION p_f_sub (a NUMBER, b NUMBER := 1) RETURN NUMBER IS BEGIN RETURN a + b; END p_f_sub; " +
        "PROCEDURE p_q_sub (n IN OUT NUMBER, a NUMBER) IS BEGIN n := p_f_sub(a) + p_f_sub(a, b => 2); END; " +
        "PROCEDURE p (a NUMBER) IS n NUMBER; BEGIN p_q_sub(n, a); END;",
    ),
  },
  "namesakes in overloads get two names": {
    target,
    sql: inPackage(`PROCEDURE p IS ${INNER} BEGIN q; END; PROCEDURE p (a DATE) IS ${INNER} BEGIN q; END;`),
    finds: [
      ["note", "q"],
      ["note", "q"],
    ],
    becomes: inPackage(
      "PROCEDURE p_q_sub IS BEGIN NULL; END; PROCEDURE p IS BEGIN p_q_sub(); END; " +
        "PROCEDURE p_q_sub2 IS BEGIN NULL; END; PROCEDURE p (a DATE) IS BEGIN p_q_sub2(); END;",
    ),
  },
  "an anonymous block leaves nothing behind": {
    target,
    sql: `DECLARE ${INNER} BEGIN q; END;\n/\n`,
    finds: [["note", "q"]],
    becomes:
      "CREATE OR REPLACE PROCEDURE block_q_sub AUTHID CURRENT_USER IS BEGIN NULL; END;\n/\nDECLARE BEGIN block_q_sub(); END;\n/\nDROP PROCEDURE block_q_sub;\n",
  },
  "a function that changes a variable around it": {
    target,
    sql: routine("n NUMBER; FUNCTION f RETURN NUMBER IS BEGIN n := 1; RETURN n; END;"),
    finds: [["error", "f"]],
    says: "may change n",
  },
  "a local type": {
    target,
    sql: routine("TYPE l IS TABLE OF DATE; v l; PROCEDURE q IS BEGIN v.DELETE; END;"),
    finds: [["error", "q"]],
  },
  "a call to the nested subprogram around it": {
    target,
    sql: routine("PROCEDURE q IS PROCEDURE r IS BEGIN q; END; BEGIN r; END;"),
    finds: [
      ["note", "q"],
      ["error", "r"],
    ],
  },
  "a variable that is hidden at the call": {
    target,
    sql: "CREATE PROCEDURE p (a NUMBER) IS PROCEDURE q IS BEGIN log(a); END; BEGIN DECLARE a DATE; BEGIN q; END; END;",
    finds: [["error", "q"]],
    says: "hidden",
  },
  "overloads, on every target": {
    sql: routine(`${INNER} PROCEDURE q (a DATE) IS BEGIN NULL; END;`),
    finds: [
      ["error", "q"],
      ["error", "q"],
    ],
  },
  "a test of the trigger's event": {
    target,
    sql: "CREATE TRIGGER g AFTER INSERT OR DELETE ON t DECLARE PROCEDURE q IS BEGIN log(INSERTING); END; BEGIN q; END;",
    finds: [["error", "q"]],
  },
  "a call to the member around it": {
    target,
    sql: inPackage("PROCEDURE p IS PROCEDURE q IS BEGIN p; END; BEGIN q; END;"),
    finds: [["error", "q"]],
    says: "created after it",
  },
  "a package's member": { target, sql: inPackage(INNER) },
  "a target that has them": { sql: routine(INNER) },
  "a declaration with no body": { sql: "DECLARE PROCEDURE p (a NUMBER); BEGIN NULL; END;", finds: [["error", "p"]] },
});

it("moves it out of a package that is taken apart at the same time", () => {
  const sql = `CREATE PACKAGE k AS PROCEDURE p; END;\n/\n${inPackage(`PROCEDURE p IS ${INNER} BEGIN q; END;`)}\n/\n`;
  const { converted } = convertSoundly({ [MAIN_FILE]: sql }, { target: "distributed 3.1" });
  expect(converted.match(/CREATE OR REPLACE PROCEDURE/g)).toHaveLength(2);
});
