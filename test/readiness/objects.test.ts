import { describe, expect, it } from "vitest";
import type { Files } from "../support/sandbox.js";
import { MANUAL, ONE_OF_EACH, READY, reportOn, times } from "./support.js";

async function objectsIn(files: Files | string) {
  return (await reportOn(files)).objects.map(({ kind, name, status }) => `${kind} ${name} ${status}`);
}

async function namesIn(files: Files | string) {
  return (await reportOn(files)).objects.map(({ kind, name }) => `${kind} ${name}`);
}

describe("objects", () => {
  it("have the status of their worst finding", async () => {
    expect(await objectsIn(ONE_OF_EACH)).toEqual([
      "table PLAIN ready",
      "table STORED automatic",
      "table MEMO lossy",
      "table SHAPE manual",
    ]);
  });

  it.each([
    ["CREATE GLOBAL TEMPORARY TABLE hr.t (a DATE);", "table HR.T"],
    ['CREATE TABLE IF NOT EXISTS "t" (a DATE);', "table t"],
    ["CREATE UNIQUE INDEX i ON t (a);", "index I"],
    ["CREATE OR REPLACE FORCE EDITIONABLE VIEW v AS SELECT a FROM t;", "view V"],
    ["CREATE MATERIALIZED VIEW m AS SELECT a FROM t;", "materialized view M"],
    ["CREATE MATERIALIZED VIEW LOG ON t;", "other MATERIALIZED VIEW LOG ON T"],
    ["CREATE PUBLIC SYNONYM s FOR t;", "synonym PUBLIC.S"],
    ["CREATE FUNCTION f RETURN DATE IS BEGIN RETURN NULL; END;\n/", "function F"],
    ["CREATE ROLE clerk;", "account CLERK"],
    ["CREATE TABLESPACE big DATAFILE 'big.dbf' SIZE 1G;", "other TABLESPACE BIG"],
    ["ALTER TABLE elsewhere ADD (a DATE);", "table ELSEWHERE"],
    ["DROP TABLE elsewhere;", "script a.sql"],
  ])("are named by %s", async (sql, name) => {
    expect(await namesIn(sql)).toEqual([name]);
  });

  it("take in their changes from any file, in any order", async () => {
    const changes = "ALTER TABLE hr.plain ADD (g SDO_GEOMETRY);\nCOMMENT ON COLUMN plain.id IS 'x';\nDROP TABLE plain;";
    expect(await objectsIn({ "a/1.sql": changes, "b/2.sql": READY })).toEqual(["table PLAIN manual"]);
  });

  it("are followed through a rename", async () => {
    const sql = `${READY}RENAME plain TO b;\nALTER TABLE b RENAME TO c;\nALTER TABLE c ADD (g SDO_GEOMETRY);`;
    expect(await objectsIn(sql)).toEqual(["table PLAIN manual"]);
  });

  it("join a package's body to its specification", async () => {
    const files = {
      "bodies/p.pkb": "CREATE PACKAGE BODY p IS PROCEDURE go IS g SDO_GEOMETRY; BEGIN NULL; END; END;\n/\n",
      "specs/p.pks": "CREATE PACKAGE p IS PROCEDURE go; END;\n/\n",
    };
    expect(await objectsIn(files)).toEqual(["package P manual"]);
  });

  it("are told apart by schema, or else by folder", async () => {
    const inSchemas = times(2, (n) => `ALTER SESSION SET CURRENT_SCHEMA = s${n};\n${READY}`);
    expect(await namesIn(inSchemas)).toEqual(expect.arrayContaining(["table S0.PLAIN", "table S1.PLAIN"]));
    const files = { "a/t.sql": READY, "b/t.sql": READY, "b/u.sql": "ALTER TABLE plain ADD (g SDO_GEOMETRY);" };
    expect(await objectsIn(files)).toEqual(["table PLAIN ready", "table PLAIN manual"]);
  });

  it("count a file's loose statements once for each kind", async () => {
    const sql = `${times(9, () => "DELETE FROM t;\n")}GRANT SELECT ON t TO u;\nBEGIN NULL; END;\n/\nWHAT IS THIS;\n`;
    expect(await namesIn(sql)).toEqual(["data a.sql", "grants a.sql", "script a.sql", "unreadable a.sql"]);
  });

  it("count routine statements only when they cost something", async () => {
    expect(await objectsIn(`SET ECHO ON\n${MANUAL}COMMIT;\n`)).toEqual(["table SHAPE manual"]);
    expect(await objectsIn(`${READY}SHUTDOWN IMMEDIATE\n`)).toEqual(["table PLAIN ready", "script a.sql lossy"]);
  });

  it("count what cannot be read as blocked", async () => {
    const files = { "a.sql": "CREATE TABLE broken (a DATE,, b);\n", "b.sql": new Uint8Array([0, 1, 2, 0, 0, 0, 255]) };
    expect(await objectsIn(files)).toEqual(["table BROKEN manual", "unreadable b.sql manual"]);
  });
});
