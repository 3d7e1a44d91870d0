import { describe, expect, test } from "vitest";
import type { NodeKind } from "../../src/syntax/tree.js";
import { errorsOf, kindsOf, partsOf, statementsOf, texts } from "./script-helpers.js";

test.each<[NodeKind, string, string]>([
  ["CreateSequence", "CREATE LARGE SEQUENCE IF NOT EXISTS s.q START WITH 1 NOCACHE", "s.q"],
  ["AlterSequence", "ALTER LARGE SEQUENCE q OWNER TO u", "q u"],
  ["AlterSequence", "ALTER SEQUENCE q INCREMENT BY 2", "q"],
  ["CreateSynonym", "CREATE OR REPLACE PUBLIC SYNONYM a SHARING = NONE FOR s.b@far", "a s.b@far"],
  ["DatabaseLinkDefinition", "CREATE PUBLIC DATABASE LINK l.net CONNECT TO u IDENTIFIED BY pw USING 'x'", "l.net u"],
  ["DatabaseLinkDefinition", "ALTER DATABASE LINK l CONNECT TO u IDENTIFIED BY pw", "l u"],
  ["CreateSchema", "CREATE SCHEMA IF NOT EXISTS s AUTHORIZATION u", "s u"],
  ["CreateSchema", "CREATE SCHEMA AUTHORIZATION u CREATE TABLE t (c DATE) GRANT SELECT ON t TO v", "u t c t v"],
  ["Drop", "DROP MATERIALIZED VIEW LOG ON t", "t"],
  ["Drop", "DROP TRIGGER IF EXISTS g ON t CASCADE", "g t"],
  ["Drop", "DROP FUNCTION f(integer, IN a double precision, timestamp with time zone)", "f a"],
  ["Drop", "DROP TABLESPACE s INCLUDING CONTENTS AND DATAFILES", "s"],
  ["AlterObject", "ALTER PACKAGE p COMPILE BODY PLSQL_DEBUG= FALSE REUSE SETTINGS TIMESTAMP '2020-01-01'", "p"],
  ["AlterObject", "ALTER TRIGGER g ON t RENAME TO h", "g t h"],
  ["AlterObject", "ALTER PROCEDURE p() OWNER TO u", "p u"],
  ["AlterObject", "ALTER TYPE y ADD ATTRIBUTE (a DATE, b CLOB) CASCADE NOT INCLUDING TABLE DATA", "y a b"],
  ["AlterObject", "ALTER TYPE y ADD MEMBER FUNCTION f(a IN DATE) RETURN DATE, DROP STATIC PROCEDURE p", "y f a p"],
  ["AlterObject", "ALTER TYPE y ADD MAP MEMBER FUNCTION f RETURN DATE CASCADE", "y f"],
  ["CommentOn", "COMMENT ON COLUMN s.t.c IS 'x'", "s.t.c"],
  ["Rename", "RENAME a TO b", "a b"],
  ["Grant", "GRANT UPDATE (a, b), ON COMMIT REFRESH ON t TO u, PUBLIC WITH GRANT OPTION", "a b t u"],
  ["Grant", "GRANT EXECUTE ON FUNCTION s.f(text) TO u", "s.f u"],
  ["Grant", "GRANT r TO PACKAGE s.p", "r s.p"],
  ["Revoke", "REVOKE ALL PRIVILEGES ON t FROM u CASCADE CONSTRAINTS", "t u"],
  ["CreateUser", "CREATE USER u IDENTIFIED BY pw DEFAULT TABLESPACE s QUOTA 5M ON s PROFILE DEFAULT", "u s s"],
  ["CreateUser", "CREATE USER u WITH LOGIN PASSWORD 'pw' CREATEROLE", "u"],
  ["AlterUser", "ALTER USER u GRANT CONNECT THROUGH v WITH ROLE ALL EXCEPT r", "u v r"],
  ["CreateRole", "CREATE ROLE r IDENTIFIED USING s.p", "r s.p"],
  ["AlterRole", "ALTER ROLE r NOT IDENTIFIED", "r"],
  ["AlterSession", "ALTER SESSION FORCE PARALLEL DML PARALLEL 4", ""],
  ["AlterSession", "ALTER SESSION SET EVENTS '10046 trace name context off'", ""],
  ["SetParameter", "SET search_path TO a, b", "a b"],
  ["SetParameter", "SET current_schema = s", "s"],
  ["SetParameter", "SET enable_seqscan = on", ""],
  ["Analyze", "ANALYZE TABLE t PARTITION (p) ESTIMATE STATISTICS FOR COLUMNS a, b SIZE 9 SAMPLE 5 PERCENT", "t p a b"],
  ["Analyze", "ANALYZE t", "t"],
  ["Purge", "PURGE TABLESPACE s USER u", "s u"],
  ["Reindex", "REINDEX INDEX i", "i"],
  ["RefreshMaterializedView", "REFRESH MATERIALIZED VIEW v", "v"],
  ["StartTransaction", "START TRANSACTION READ ONLY", ""],
])("%s: %s", (kind, sql, names) => {
  expect(errorsOf(sql)).toEqual([]);
  expect(kindsOf(sql)).toEqual([kind]);
  expect(texts(statementsOf(sql)[0]!.root!.descendants("Name")).join(" ")).toBe(names);
});

test("DROP has its type, modifiers and options", () => {
  expect(partsOf("Drop", "drop package body p").objectType).toBe("PACKAGE BODY");
  expect(texts(partsOf("Drop", "DROP PUBLIC SYNONYM s").modifiers)).toEqual(["PUBLIC"]);
  expect(texts(partsOf("Drop", "DROP TABLE t CASCADE CONSTRAINTS PURGE").options)).toEqual([
    "CASCADE CONSTRAINTS",
    "PURGE",
  ]);
});

test("roles are told from privileges", () => {
  const { privileges } = partsOf("Grant", "grant connect, dba, create  any table, select_catalog_role to u");
  expect(privileges.map(({ parts }) => [parts.name, parts.role?.text])).toEqual([
    ["CONNECT", undefined],
    ["DBA", "dba"],
    ["CREATE ANY TABLE", undefined],
    ["SELECT_CATALOG_ROLE", "select_catalog_role"],
  ]);
});

test("a table may be named like a kind of object", () => {
  expect(partsOf("Grant", "GRANT READ ON directory TO u").target?.parts.objectType).toBeUndefined();
  expect(partsOf("Grant", "GRANT READ ON directory d TO u").target?.parts.objectType).toBe("DIRECTORY");
});

test("each session setting is a node", () => {
  const { settings } = partsOf("AlterSession", `ALTER SESSION SET "_a" = -1 b = 10M, c = x, y current_schema = s`);
  expect(texts(settings)).toEqual(['"_a" = -1', "b = 10M", "c = x, y", "current_schema = s"]);
});

describe("authentication", () => {
  test.each([
    ["IDENTIFIED BY 1se$cret!", "PASSWORD", "1se$cret!"],
    ['IDENTIFIED BY "a b" REPLACE old', "PASSWORD", '"a b"'],
    ["IDENTIFIED BY VALUES 'S:00'", "HASH", "'S:00'"],
    ["IDENTIFIED GLOBALLY AS 'CN=a'", "GLOBALLY", undefined],
    ["PASSWORD DISABLE", "DISABLE", undefined],
    ["NO AUTHENTICATION", "NONE", undefined],
  ])("%s", (clause, method, password) => {
    const { authentication, clauses } = partsOf("AlterUser", `ALTER USER u ${clause} PASSWORD EXPIRE`);
    expect([authentication?.parts.method, authentication?.parts.password?.text]).toEqual([method, password]);
    expect(texts(clauses)).toEqual(["PASSWORD EXPIRE"]);
  });

  test.each(["IDENTIFIED secret", "IDENTIFED BY secret", "IDENTIFIED BY a-secret ACCOUNT"])(
    "the error in %s does not quote the password",
    (clause) => {
      expect(errorsOf(`CREATE USER u ${clause};`)).toEqual([expect.not.stringContaining("secret")]);
    },
  );
});

test.each([
  ["ALTER SYSTEM FLUSH SHARED_POOL", "ALTER SYSTEM"],
  ["ALTER DATABASE OPEN", "ALTER DATABASE"],
  ["CREATE BIGFILE TEMPORARY TABLESPACE s TEMPFILE 'f' SIZE 1G", "CREATE TABLESPACE"],
  ["CREATE MATERIALIZED ZONEMAP z ON t (a)", "CREATE MATERIALIZED ZONEMAP"],
  ["CREATE OR REPLACE JSON RELATIONAL DUALITY VIEW v AS t { a }", "CREATE JSON RELATIONAL DUALITY VIEW"],
  ["NOAUDIT ALL", "NOAUDIT"],
  ["FLASHBACK TABLE t TO BEFORE DROP", "FLASHBACK TABLE"],
])("%s is only recognised", (sql, name) => {
  expect(partsOf("OracleOnlyStatement", sql).name).toBe(name);
});

test.each([
  ["GRANT SELEC ON t TO u", "1:7"],
  ["GRANT SELECT t TO u", "1:14"],
  ["GRANT CREATE TABEL TO u", "1:14"],
  ["REVOKE r TO u", "1:10"],
  ["CREATE SYNONYM a b", "1:18"],
  ["ALTER SEQUENCE q;", "1:17"],
  ["COMMENT ON TABLE t 'x'", "1:20"],
  ["CREATE CLUSTER c (a DATE))", "1:26"],
])("%s fails at %s", (sql, place) => {
  expect(errorsOf(sql).map((error) => error.split(" ")[0])).toEqual([place]);
});
