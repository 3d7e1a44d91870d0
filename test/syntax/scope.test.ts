import { expect, test } from "vitest";
import { declarationsAt, resolveInScope } from "../../src/syntax/scope.js";
import { all, only, texts } from "./plsql/helpers.js";

const USE = "/*use*/";
const DECLARED = "/*here*/";

function resolveMarked(sql: string): ReturnType<typeof resolveInScope> {
  const start = sql.indexOf(USE) + USE.length;
  return resolveInScope(all(sql, "Name").find((name) => name.start === start)!);
}

test.each([
  "DECLARE /*here*/a DATE; BEGIN /*use*/A := NULL; END;",
  'DECLARE "a" DATE; /*here*/"A" DATE; BEGIN /*use*/a := NULL; END;',
  "DECLARE a DATE; BEGIN DECLARE /*here*/a DATE; BEGIN /*use*/a := NULL; END; END;",
  "DECLARE /*here*/a DATE; BEGIN DECLARE b DATE := /*use*/a; a DATE; BEGIN NULL; END; END;",
  "<<o>> DECLARE /*here*/a DATE; BEGIN DECLARE a DATE; BEGIN /*use*/o.a := NULL; END; END;",
  "DECLARE /*here*/e EXCEPTION; BEGIN NULL; EXCEPTION WHEN /*use*/e THEN NULL; END;",
  "DECLARE TYPE /*here*/t IS TABLE OF DATE; a /*use*/t; BEGIN NULL; END;",
  "DECLARE a DATE; CURSOR c (/*here*/a DATE) IS SELECT /*use*/a FROM t; BEGIN NULL; END;",
  "DECLARE CURSOR /*here*/c IS SELECT 1 FROM t; r /*use*/c%ROWTYPE; BEGIN NULL; END;",
  "DECLARE i DATE; BEGIN FOR /*here*/i IN 1..2 LOOP f(/*use*/i); END LOOP; END;",
  "DECLARE /*here*/i INT; BEGIN FOR i IN 1../*use*/i LOOP NULL; END LOOP; END;",
  "BEGIN <<l>> FOR /*here*/i IN 1..2 LOOP FOR i IN 1..2 LOOP f(/*use*/l.i); END LOOP; END LOOP; END;",
  "BEGIN FORALL /*here*/i IN 1..2 DELETE t WHERE a = l(/*use*/i); END;",
  "BEGIN GOTO /*use*/l; <</*here*/l>> NULL; END;",
  "BEGIN <<l>> LOOP NULL; END LOOP; <</*here*/l>> LOOP EXIT /*use*/l; END LOOP; END;",
  "CREATE PROCEDURE /*here*/p IS BEGIN /*use*/p; END;",
  "CREATE PROCEDURE /*here*/p IS BEGIN NULL; END /*use*/p;",
  "CREATE PROCEDURE p (/*here*/a DATE) IS BEGIN DELETE t WHERE a = /*use*/p.a; END;",
  "CREATE PROCEDURE p IS /*here*/a DATE; BEGIN DELETE t WHERE a = /*use*/p.a; END;",
  "CREATE PACKAGE BODY k IS /*here*/a DATE; PROCEDURE p (a DATE) IS BEGIN /*use*/s.k.a := a; END; END;",
  "CREATE PACKAGE BODY k IS PROCEDURE p IS BEGIN /*use*/q; END; PROCEDURE /*here*/q IS BEGIN NULL; END; END;",
  "DECLARE $IF $$x $THEN /*here*/a DATE; $ELSE /*here*/a CLOB; $END BEGIN /*use*/a := NULL; END;",
  "DECLARE PROCEDURE /*here*/p; PROCEDURE /*here*/p IS BEGIN NULL; END; BEGIN /*use*/p; END;",
  "BEGIN DECLARE a DATE; BEGIN NULL; END; /*use*/a := NULL; END;",
  "DECLARE t /*use*/t%ROWTYPE; BEGIN NULL; END;",
  "DECLARE a DATE; BEGIN f(/*use*/a => 1); END;",
  "DECLARE a DATE; BEGIN f(1)./*use*/a := 1; END;",
  "DECLARE a DATE; BEGIN DELETE FROM /*use*/a; END;",
  "DECLARE a DATE; BEGIN UPDATE t SET /*use*/a = 1; END;",
  "DECLARE i DATE; BEGIN l := t(FOR i IN 1..2 => /*use*/i); END;",
])("%s", (sql) => {
  const declared = [...sql.matchAll(/\/\*here\*\//g)].map(({ index }) => index + DECLARED.length);
  expect(resolveMarked(sql)?.candidates.map(({ parts }) => parts.name.start) ?? []).toEqual(declared);
});

test("the segments after the declared name are handed back", () => {
  const found = resolveMarked("CREATE PROCEDURE p IS r t; BEGIN /*use*/p.r.a.b := 1; END;")!;
  expect([found.declaration.text, texts(found.rest)]).toEqual(["r t", ["a", "b"]]);
});

test("declarationsAt tells whether a name is taken", () => {
  const statement = only("CREATE PROCEDURE p (i DATE) IS BEGIN NULL; END;", "NullStatement");
  expect([texts(declarationsAt(statement, "I")), declarationsAt(statement, "J")]).toEqual([["i DATE"], []]);
});
