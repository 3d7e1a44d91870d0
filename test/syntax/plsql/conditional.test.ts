import { describe, expect, test } from "vitest";
import { all, inBlock, only, texts } from "./helpers.js";

describe("arms that hold whole constructs are all read", () => {
  test.each([
    ["BEGIN $IF $$a $THEN x := 1; $ELSIF $$b $THEN y; $ELSE NULL; $END END;", "PlsqlStatement", 3],
    ["DECLARE $IF $$a $THEN x DATE; $ELSE $IF $$b $THEN x CLOB; $END $END BEGIN NULL; END;", "Declaration", 2],
    ["DECLARE x $IF $$a $THEN DATE $ELSE CLOB $END := NULL; BEGIN NULL; END;", "DataType", 2],
    [
      "BEGIN NULL; EXCEPTION WHEN a THEN NULL; $IF $$a $THEN WHEN b THEN NULL; $ELSE WHEN c THEN NULL; $END END;",
      "Handler",
      3,
    ],
    ["CREATE PROCEDURE p (a DATE $IF $$a $THEN , b DATE $ELSE , c DATE $END) IS BEGIN NULL; END;", "Parameter", 3],
    [
      "CREATE PROCEDURE p ($IF $$a $THEN b DATE, $END a DATE := NULL $IF $$a $THEN , c DATE $END) IS BEGIN NULL; END;",
      "Parameter",
      3,
    ],
    ["CREATE TYPE t AS OBJECT ($IF $$a $THEN a DATE, $ELSE b DATE, $END c DATE);", "FieldDefinition", 3],
    [
      "CREATE FUNCTION f RETURN DATE $IF $$a $THEN RESULT_CACHE $IF $$b $THEN RELIES_ON (t) $END $END IS BEGIN NULL; END;",
      "RoutineOption",
      2,
    ],
    ["BEGIN $IF $$a $THEN NULL; $ELSE $ERROR 'no ' || $$a $END $END END;", "ErrorDirective", 1],
  ] as const)("%s", (sql, kind, count) => {
    expect(all(sql, kind)).toHaveLength(count);
    expect(all(sql, "SplitDirective")).toEqual([]);
  });
});

describe("arms that cut across constructs are read along the first", () => {
  test("an IF that opens in one directive and closes in another", () => {
    const sql = inBlock("$IF $$a $THEN IF x THEN $ELSE IF y THEN $END run; $IF $$a $THEN END IF; $ELSE END IF; $END");
    expect(only(sql, "Branch").parts.condition!.text).toBe("x");
    expect(texts(all(sql, "SplitDirective"))).toEqual([
      "$IF $$a $THEN",
      "$ELSE IF y THEN $END",
      "$IF $$a $THEN",
      "$ELSE END IF; $END",
    ]);
  });

  test.each([
    "CREATE PACKAGE BODY k IS $IF $$a $THEN PROCEDURE p (a DATE) $ELSE PROCEDURE p $END IS BEGIN NULL; END; END;",
    "CREATE PACKAGE BODY k IS $IF $$a $THEN PROCEDURE p IS $ELSE PROCEDURE q IS $END BEGIN NULL; END; END;",
    "CREATE PROCEDURE p $IF $$a $THEN (a DATE) $END IS BEGIN NULL; END;",
    "CREATE PROCEDURE p IS $IF $$a $THEN x DATE; BEGIN NULL; END; $ELSE BEGIN NULL; END; $END",
    "CREATE PROCEDURE p IS BEGIN NULL; $IF $$a $THEN EXCEPTION WHEN OTHERS THEN NULL; $END END;",
    "CREATE PROCEDURE p IS BEGIN IF a THEN NULL; $IF $$a $THEN ELSIF b THEN NULL; $END END IF; END;",
    "CREATE PROCEDURE p IS BEGIN CASE a WHEN 1 THEN NULL; $IF $$a $THEN WHEN 2 THEN NULL; $END END CASE; END;",
  ])("%s", (sql) => {
    expect(only(sql, "Subprogram").parts.body!.kind).toBe("Block");
    expect(all(sql, "SplitDirective")).toHaveLength(2);
  });

  test("deeply nested ones are each tried once", () => {
    const sql = inBlock(`${"$IF $$a $THEN ".repeat(60)} IF x THEN ${"$END ".repeat(60)} NULL; END IF;`);
    expect(all(sql, "SplitDirective")).toHaveLength(120);
  });
});

describe("text with no tree of its own", () => {
  test.each([
    ["UPDATE t SET a = 1 $IF $$a $THEN WHERE b = 2 $END;", "UPDATE t SET a = 1 $IF $$a $THEN WHERE b = 2 $END;"],
    [
      "$IF $$a $THEN INSERT INTO t $ELSE INSERT INTO u $END VALUES (1);",
      "INSERT INTO t $ELSE INSERT INTO u $END VALUES (1);",
    ],
    ["FOR i IN $IF $$a $THEN REVERSE $END 1 .. 2 LOOP NULL; END LOOP;", "FOR i IN $IF $$a $THEN REVERSE $END 1 .. 2"],
    ["NULL; $IF FALSE $THEN to do: all of it $END", "to do: all of it"],
    ["NULL; $IF FALSE $THEN first CREATE OR REPLACE it $END", "first CREATE OR REPLACE it"],
    ["&prefix run;", "&prefix"],
  ])("%s", (statements, text) => {
    expect(only(inBlock(statements), "ConditionalText").text).toBe(text);
  });
});
