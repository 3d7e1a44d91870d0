import { expect, test } from "vitest";
import { statementsOf } from "../script-helpers.js";
import { texts } from "./helpers.js";

/** Each `¦` marks where an error must start, and there must be no other. */
function expectErrorsAtMarks(marked: string): ReturnType<typeof statementsOf> {
  const sql = marked.replaceAll("¦", "");
  const trees = statementsOf(sql);
  const starts = trees.flatMap(({ errors }) => errors.map(({ start }) => start));
  expect(starts.reduceRight((text, start) => `${text.slice(0, start)}¦${text.slice(start)}`, sql)).toBe(marked);
  return trees;
}

const BROKEN_BODIES = [
  "IF a THEN x; ¦END;",
  "IF a THEN x; ¦END; y; END;",
  "LOOP IF a THEN x; ¦END LOOP; END;",
  "IF a THEN LOOP x; ¦END IF; END;",
  "IF a THEN BEGIN x; ¦END IF; END;",
  "IF a THEN x; ¦END LOOP; END;",
  "IF a THEN x; ELSE y; ¦ELSE z; END IF; END;",
  "IF a THEN x; ¦EXCEPTION WHEN OTHERS THEN y; END;",
  "IF a THEN ¦END IF; END;",
  "IF ¦THEN x; END IF; END;",
  "IF (a ¦THEN x; END IF; END;",
  "IF a\n ¦x := 1; END IF; END;",
  "IF a THEN x; ELSEIF ¦b THEN y; END IF; END;",
  "IFF ¦a THEN x; ELSE y; END IF; END;",
  "x; ¦END IF; END;",
  "IF a THEN BEGIN b ¦THEN x; END IF; END; END IF; END;",
  "x\n ¦y(1), 2); END;",
  "x; ¦;",
  "IF a THEN x; ¦IF; END;",
  "CASE a WHEN 1 THEN x; ¦END; END;",
  "FOR i ¦1..2 LOOP x; END LOOP; END;",
  "x := 1\n ¦y := 2; END;",
  "x := 1 ¦END;",
  "x ¦= 1; END;",
  "x := f(1¦; y := ¦; END;",
  "x := CASE WHEN a THEN 1 END ¦2; END;",
  "SELECT ¦FROM t; END;",
  "¦CREATE TABLE t (a DATE); END;",
  "x; EXCEPTION ¦y; END;",
  "x; END\n¦",
  "x;\n¦",
  "$IF $$a $THEN x := ¦; $ELSE y := ¦; $END END;",
  "UPDATE t SET a = 1 $IF $$a $THEN ¦WHERE $ELSE WHERE = $END; END;",
];

test.each(BROKEN_BODIES)("one error for each fault, and the package goes on: %s", (body) => {
  const [tree] = expectErrorsAtMarks(
    `CREATE PACKAGE BODY k IS PROCEDURE p IS BEGIN ${body}PROCEDURE q IS BEGIN NULL; END; END;\n/`,
  );
  expect(texts(tree!.root!.descendants("Subprogram").map(({ parts }) => parts.name))).toEqual(["p", "q"]);
});

test.each([
  "BEGIN IF a THEN x; ¦END;\n/",
  "BEGIN x; END\n¦/",
  "BEGIN x;\n¦/",
  "BEGIN $IF $$a $THEN x; END;\n¦/",
  "DECLARE a ¦:= 1; b DATE\n ¦c DATE; BEGIN NULL; END;",
  "DECLARE a DATE; ¦a := 1; b := 2; END;",
  "DECLARE TYPE r IS RECORD (a DATE ¦b DATE, c DATE); BEGIN NULL; END;",
  "CREATE PROCEDURE p (a DATE ¦IS BEGIN NULL; END;",
  "CREATE PROCEDURE p (a DATE, ¦) IS BEGIN NULL; END;",
  "CREATE PROCEDURE p (a DATE ¦unknown, b DATE) IS BEGIN NULL; END;",
  "CREATE PROCEDURE p ¦unknown option IS BEGIN NULL; END;",
  "CREATE PROCEDURE p ¦BEGIN NULL; END;",
  "CREATE PROCEDURE p\n ¦a DATE; BEGIN NULL; END;",
  "CREATE PROCEDURE p¦;",
  "CREATE FUNCTION f ¦IS BEGIN NULL; END;",
  "CREATE PACKAGE k IS PROCEDURE p ¦PROCEDURE q; END;",
  "CREATE PACKAGE k AUTHID ¦nobody IS END;",
  "CREATE PACKAGE BODY k IS PROCEDURE p IS BEGIN x; END; ¦END; PROCEDURE q IS BEGIN x; END; END;",
  "CREATE PACKAGE BODY k IS PROCEDRE p ¦IS BEGIN x; END; PROCEDURE q IS BEGIN x; END; END;",
  "CREATE PACKAGE BODY k IS PROCEDURE p IS BEGIN IF a THEN x; ¦END; PROCEDURE q IS BEGIN LOOP x; ¦END q; END;",
  "CREATE TYPE t AS OBJECT (a DATE, MEMBER PROCEDURE p\n ¦MEMBER PROCEDURE q);",
  "CREATE TYPE t AS OBJECT (a DATE¦;",
  "CREATE TRIGGER g BEFORE ¦SELECT ON t BEGIN x := ¦; END;",
  "CREATE PROCEDURE p IS BEGIN IF a THEN x;\n¦",
])("a broken unit leaves the next one whole: %s", (unit) => {
  const next = "CREATE PROCEDURE z IS BEGIN NULL; END;";
  const trees = expectErrorsAtMarks(unit.endsWith("¦") ? unit + next : `${unit}\n${next}`);
  expect(trees.map(({ body }) => body!.kind === "Error")).toEqual([false, false]);
  expect(trees[1]!.body!.text).toBe(next);
});

test.each(["IF", "CASE", "WHILE", "DECLARE", "x; EXCEPTION WHEN"])("a unit cut off after %s is one error", (text) => {
  expectErrorsAtMarks(`CREATE PACKAGE BODY k IS PROCEDURE p IS BEGIN LOOP BEGIN ${text}\n¦/\nBEGIN NULL; END;`);
});

test("the message says what is missing", () => {
  const [tree] = statementsOf("BEGIN IF a THEN x; END;");
  expect(tree!.errors[0]!.message).toBe('Expected END IF, found "END".');
});
