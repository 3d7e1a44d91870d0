import { describe, expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { findPackage, findRoutine, findTrigger, findType, resolveDeclaration } from "../../src/catalog/programs.js";
import { all, texts } from "../syntax/plsql/helpers.js";

const PROJECT: Record<string, string> = {
  "pay.pks": "CREATE PACKAGE hr.pay IS rate NUMBER; PROCEDURE run; PROCEDURE run (a DATE); END;",
  "pay.pkb": "CREATE PACKAGE BODY hr.pay IS secret DATE; PROCEDURE run IS BEGIN NULL; END; END;",
  "other.pks": "CREATE PACKAGE oe.pay IS rate FLOAT; END;",
  "types.sql":
    "CREATE TYPE point;\n/\nCREATE TYPE point AS OBJECT (x NUMBER);\n/\nCREATE TYPE points AS TABLE OF point;",
  "v1.sql": "CREATE FUNCTION f RETURN DATE IS BEGIN NULL; END;",
  "v2.sql": `CREATE OR REPLACE FUNCTION f RETURN CLOB IS BEGIN NULL; END;
    CREATE TRIGGER "audit" AFTER DELETE ON t BEGIN NULL; END;`,
};

function catalogAt(path: string, text = PROJECT[path]!, reads: string[] = []): Catalog {
  const read = (other: string): string | undefined => {
    reads.push(other);
    return PROJECT[other];
  };
  const catalog = new Catalog({ paths: () => Object.keys(PROJECT), read });
  catalog.enterFile(path, text);
  return catalog;
}

describe("finding units", () => {
  const catalog = catalogAt("new.sql", "");

  test("a package's halves and members", () => {
    const pay = findPackage(catalog, { schema: "HR", name: "PAY" })!;
    expect([pay.specification!.path, pay.body!.path]).toEqual(["pay.pks", "pay.pkb"]);
    expect(texts(pay.publicMembers("RUN"))).toEqual(["PROCEDURE run", "PROCEDURE run (a DATE)"]);
    expect([pay.publicMembers("SECRET"), texts(pay.bodyMembers("SECRET"))]).toEqual([[], ["secret DATE"]]);
    expect(findPackage(catalog, { schema: "SH", name: "PAY" })).toBeUndefined();
  });

  test("a package without a body does not borrow its namesake's", () => {
    expect(findPackage(catalog, { name: "PAY", homeSchema: "OE" })!.body).toBeUndefined();
  });

  test("a complete type wins over its forward declaration", () => {
    expect(findType(catalogAt("types.sql"), { name: "POINT" })!.body.parts.definition!.kind).toBe("ObjectType");
  });

  test("the version in force", () => {
    expect(findRoutine(catalog, { name: "F" })!.path).toBe("v2.sql");
    expect(findRoutine(catalogAt("v1.sql"), { name: "F" })!.path).toBe("v1.sql");
  });

  test("a quoted name keeps its case", () => {
    expect(findTrigger(catalog, { name: "audit" })!.path).toBe("v2.sql");
    expect(findTrigger(catalog, { name: "AUDIT" })).toBeUndefined();
  });

  test("a unit of the current file costs no other file", () => {
    const reads: string[] = [];
    expect(findRoutine(catalogAt("v1.sql", undefined, reads), { name: "F" })).toBeDefined();
    expect(reads).toEqual([]);
  });
});

describe("resolveDeclaration", () => {
  test.each([
    ["CREATE PACKAGE BODY hr.pay IS BEGIN a := rate; END;", "rate NUMBER", "pay.pks"],
    ["CREATE PACKAGE BODY oe.pay IS BEGIN a := pay.rate; END;", "rate FLOAT", "other.pks"],
    ["CREATE PACKAGE BODY hr.pay IS PROCEDURE p (rate DATE) IS BEGIN a := rate; END; END;", "rate DATE", undefined],
    ["CREATE PROCEDURE hr.p IS BEGIN a := pay.rate; END;", "rate NUMBER", "pay.pks"],
    ["CREATE TYPE BODY point IS MEMBER PROCEDURE p IS BEGIN a := self.x; END; END;", "x NUMBER", "types.sql"],
    ["BEGIN a := hr.pay.rate; END;", "rate NUMBER", "pay.pks"],
    ["BEGIN a := hr.pay.secret; END;", undefined, undefined],
    ["BEGIN a := rate; END;", undefined, undefined],
    ["DECLARE pay t; BEGIN a := pay.rate; END;", "pay t", undefined],
  ])("%s", (sql, declaration, path) => {
    const name = all(sql, "Name").at(-1)!;
    const found = resolveDeclaration(catalogAt("new.sql", sql), name);
    expect([found?.declaration.text, found?.definition?.path]).toEqual([declaration, path]);
  });
});
