import { describe, expect, it } from "vitest";
import { RULES } from "../../../rules/index.js";
import pkgNaming from "../../../rules/packages/pkg_naming.js";
import { testRule } from "../../support/rule-tester.js";
import { body, convertProject, runRoutines, specification } from "./support.js";

const target = "distributed 3.1";
const merge = { target, set: { pkg_naming: "merge" } };
const SPECIFICATION = specification("FUNCTION f (a NUMBER) RETURN NUMBER;");
const BODY = body("FUNCTION f (a NUMBER) RETURN NUMBER IS BEGIN RETURN a; END f;");
const CALLER = "SELECT k.f(1) FROM t;";
const files = { "a.pks": SPECIFICATION, "b.pkb": BODY };

testRule(pkgNaming, {
  "silent where packages exist": { sql: SPECIFICATION + BODY + CALLER, target: "distributed 8.1" },
  "an error when ignored": { sql: SPECIFICATION, target, set: { pkg_naming: "ignore" }, finds: [["error", "k"]] },
  "a caller in another file": {
    sql: CALLER,
    files,
    ...merge,
    finds: [["note", "k.f"]],
    becomes: "SELECT k$f(1) FROM t;",
  },
  "a caller that a schema leaves as it is": { sql: CALLER, files, target },
  "a caller that names the owner": {
    sql: "SELECT hr.k.f(1) FROM t;",
    files,
    target,
    finds: [["note", "hr.k.f"]],
    becomes: CALLER,
  },
  "another delimiter": {
    sql: CALLER,
    files,
    target,
    set: { pkg_naming: "merge", package_name_delimiter: "__" },
    finds: [["note", "k.f"]],
    becomes: "SELECT k__f(1) FROM t;",
  },
  "a call in dynamic SQL": {
    sql: "BEGIN EXECUTE IMMEDIATE 'DELETE FROM t WHERE n = k.f(1)'; END;",
    files,
    ...merge,
    finds: [["note", "k.f"]],
    becomes: "BEGIN EXECUTE IMMEDIATE 'DELETE FROM t WHERE n = k$f(1)'; END;",
  },
  "an alias named like the package": { sql: "SELECT k.f FROM t k;", files, ...merge },
  "a record named like the package": { sql: "DECLARE k t%ROWTYPE; BEGIN k.f := 1; END;", files, ...merge },
  "a call over a link": { sql: "SELECT k.f@far(1) FROM t;", files, ...merge },
  "a package that the project lacks cannot be dropped": {
    sql: "DROP PACKAGE other;",
    ...merge,
    finds: [["error", "other"]],
  },
  "a column keeps its name": {
    sql: "CREATE VIEW v AS SELECT k.g, k.g h FROM t;",
    files: { "a.pks": specification("FUNCTION g RETURN NUMBER;") },
    ...merge,
    finds: [
      ["note", "k.g"],
      ["note", "k.g"],
    ],
    becomes: "CREATE VIEW v AS SELECT k$g() AS g, k$g() h FROM t;",
  },
  "a schema would capture a call in dynamic SQL": {
    sql: body("FUNCTION f (a NUMBER) RETURN NUMBER IS BEGIN EXECUTE IMMEDIATE 'DELETE FROM t WHERE n = f(1)'; END;"),
    files: { "a.pks": SPECIFICATION, "f.sql": "CREATE FUNCTION f (a NUMBER) RETURN NUMBER IS BEGIN RETURN 1; END;" },
    target,
    finds: [["error", "k"]],
    says: "not the stand-alone one",
  },
  "an initialisation section that another rule has commented out": {
    sql: body("BEGIN NULL; /* gaussdb-lint supplied_package: DBMS_SESSION.RESET_PACKAGE; */"),
    files: { "a.pks": specification("") },
    target,
    finds: [["error", "k"]],
  },
});

describe("taking a package apart", () => {
  const PAY = {
    "1.pks": `CREATE PACKAGE pay AUTHID CURRENT_USER AS
  rate CONSTANT NUMBER(2,1) := 0.25;
  FUNCTION net (gross NUMBER, tax NUMBER := rate) RETURN NUMBER;
  FUNCTION net (gross DATE) RETURN VARCHAR2;
  FUNCTION base RETURN NUMBER;
END;
/
`,
    "2.pkb": `CREATE PACKAGE BODY pay AS
  FUNCTION twice (n NUMBER) RETURN NUMBER;
  FUNCTION net (gross NUMBER, tax NUMBER) RETURN NUMBER IS BEGIN RETURN twice(net.gross) * (1 - tax); END net;
  FUNCTION net (gross DATE) RETURN VARCHAR2 IS BEGIN RETURN 'a date'; END;
  FUNCTION base RETURN NUMBER IS rate NUMBER := 50; BEGIN RETURN rate + pay.rate; END;
  FUNCTION twice (n NUMBER) RETURN NUMBER IS BEGIN RETURN 2 * n; END; -- last
END pay;
/
`,
    "3.sql": "SELECT pay.net(100), pay.net(100, 0.5), pay.net(DATE '2020-01-01'), pay.base, pay.rate;",
  };

  it.each(["merge", "schema"])("keeps what its members compute, with %s", async (value) => {
    const { errors, converted } = convertProject(PAY, { target: "opengauss-6", set: { pkg_naming: value } });
    const script = Object.keys(PAY).map(converted).join("\n").replaceAll("CURRENT_USER", "");
    const [row] = await runRoutines(script);

    expect(errors).toEqual([]);
    expect(row!.map((cell) => (cell === "a date" ? cell : Number(cell)))).toEqual([140, 100, "a date", 50.3, 0.3]);
  });

  it("carries AUTHID and defaults over, and marks overloads", () => {
    const { code, converted } = convertProject(PAY, merge);
    expect(code("2.pkb")).toContain(
      "FUNCTION pay$net (gross NUMBER, tax NUMBER := pay$rate()) RETURN NUMBER AUTHID CURRENT_USER PACKAGE IS",
    );
    expect(code("2.pkb")).toContain("FUNCTION pay$base RETURN NUMBER AUTHID CURRENT_USER IS");
    expect(converted("2.pkb")).toContain("END; -- last\n/\n");
  });

  it("declares a procedure that is called before it is defined", () => {
    const sql =
      specification("PROCEDURE p; PROCEDURE q;") + body("PROCEDURE p IS BEGIN q; END; PROCEDURE q IS BEGIN NULL; END;");
    const created = convertProject({ "a.sql": sql }, merge)
      .code("a.sql")
      .match(/PROCEDURE \S+ IS BEGIN [\w$]+/g);
    expect(created).toEqual([
      "PROCEDURE k$q IS BEGIN RAISE",
      "PROCEDURE k$p IS BEGIN k$q",
      "PROCEDURE k$q IS BEGIN NULL",
    ]);
  });

  it("follows in synonyms, grants, EXEC and DROP", () => {
    const project = {
      "a.sql": specification("PROCEDURE p (a NUMBER, b OUT DATE);"),
      "b.sql": body("PROCEDURE hidden IS BEGIN NULL; END; PROCEDURE p (a NUMBER, b OUT DATE) IS BEGIN hidden; END;"),
      "c.sql": "CREATE SYNONYM s FOR k;\nGRANT EXECUTE ON k TO clerk;\nEXEC s.p(1, :d)\nDROP PACKAGE k;",
    };
    expect(convertProject(project, merge).code("c.sql")).toBe(
      "GRANT EXECUTE ON PROCEDURE k$p(NUMBER) TO clerk; EXEC k$p(1, :d) " +
        "DROP PROCEDURE IF EXISTS k$hidden; DROP PROCEDURE IF EXISTS k$p;",
    );
  });

  it("leaves a column that is named like a member", () => {
    const sql =
      "CREATE TABLE t (total NUMBER);\n" +
      specification("FUNCTION total RETURN NUMBER;") +
      body("FUNCTION total RETURN NUMBER IS n NUMBER; BEGIN SELECT total INTO n FROM t; RETURN n; END;");
    expect(convertProject({ "a.sql": sql }, merge).code("a.sql")).toContain("SELECT total INTO n");
  });

  it("waits for the rules that add members or copy their names", () => {
    const sql =
      specification("TYPE r IS RECORD (a NUMBER); FUNCTION limit RETURN r;") +
      body(`FUNCTION limit RETURN r IS TYPE l IS TABLE OF r; v l; PROCEDURE fill IS BEGIN NULL; END;
        BEGIN fill; RETURN v(1); END;`) +
      "SELECT k.limit FROM t;";
    const { errors, code } = convertProject({ "a.sql": sql }, { ...merge, rules: RULES });
    expect(errors).toEqual([]);
    expect(code("a.sql")).toMatch(/FUNCTION k\$limit RETURN k\$r .* DECLARE return_value k\$r;.* SELECT k\$limit\(\)/);
  });

  it("keeps the members that $IF chooses", () => {
    const sql = specification("$IF $$fast $THEN PROCEDURE quick; $ELSE calls NUMBER; PROCEDURE slow; $END");
    const project = { "a.sql": sql, "b.sql": "GRANT EXECUTE ON k TO clerk;" };
    const convert = (flags: string) =>
      convertProject(project, { target, rules: RULES, set: { pkg_naming: "merge", plsql_ccflags: flags } });

    expect(convert("fast:true").errors).toEqual([]);
    expect(convert("fast:true").code("a.sql")).toMatch(/^CREATE OR REPLACE PROCEDURE k\$quick [^/]*\/$/);
    expect(convert("fast:true").code("b.sql")).toBe("GRANT EXECUTE ON PROCEDURE k$quick() TO clerk;");
    expect(convert("fast:false").errors[0]?.message).toContain("calls holds state");
  });

  it("leaves no slash in dynamic SQL", () => {
    const dynamic = `BEGIN EXECUTE IMMEDIATE '${BODY.replace("\n/\n", "")}'; END;`;
    expect(convertProject({ "a.pks": SPECIFICATION, "b.sql": dynamic }, merge).code("b.sql")).toBe(
      "BEGIN EXECUTE IMMEDIATE ' CREATE OR REPLACE FUNCTION k$f (a NUMBER) RETURN NUMBER IS BEGIN RETURN a; END k$f; '; END;",
    );
  });

  it("pairs each specification with the body that follows it", () => {
    const project = {
      "1.sql": SPECIFICATION,
      "2.sql": BODY,
      "3.sql": SPECIFICATION,
      "4.sql": BODY.replace("AS ", "AS v NUMBER; "),
    };
    expect(convertProject(project, merge).errors.map(({ path }) => path)).toEqual(["3.sql", "4.sql"]);
  });
});

describe("a package that stays whole", () => {
  const withBody = (members: string) => ({
    "a.pks": SPECIFICATION,
    "b.pkb": BODY.replace("END k;", `${members} END k;`),
  });

  it.each([
    ["a variable", withBody("calls NUMBER := 0;"), "calls holds state"],
    ["a constant that is computed once", withBody("since CONSTANT DATE := SYSDATE;"), "since holds state"],
    ["a cursor", withBody("CURSOR c IS SELECT 1 FROM t;"), "c holds state"],
    ["an initialisation section", withBody("BEGIN DELETE FROM t;"), "initialisation section"],
    ["a long name", withBody(`PROCEDURE ${"p".repeat(62)} IS BEGIN NULL; END;`), "longer than 63 bytes"],
    ["a name that is taken", { ...files, "0.sql": "CREATE TABLE k$f (a NUMBER);" }, "already has an object named k$f"],
    ["colliding overloads", withBody("FUNCTION f (b INTEGER) RETURN NUMBER IS BEGIN RETURN 1; END;"), "overloads of f"],
    [
      "a name that may be a column",
      withBody("FUNCTION n RETURN NUMBER IS BEGIN DELETE FROM t WHERE n = 1; END;"),
      "n may be its member, or a column",
    ],
    [
      "a suppression in one half",
      { ...files, "b.pkb": `-- gaussdb-lint-ignore pkg_naming\n${BODY}` },
      "would not both",
    ],
  ])("because of %s keeps its callers", (_, project, reason) => {
    const { errors, converted } = convertProject({ ...project, "c.sql": CALLER }, merge);
    expect([converted("a.pks"), converted("c.sql")]).toEqual([SPECIFICATION, CALLER]);
    expect(errors.filter(({ message }) => message.includes(reason)).map(({ path }) => path)).toEqual(
      expect.arrayContaining(["a.pks", "c.sql"]),
    );
  });

  it("by suppression keeps its callers, without a finding", () => {
    const sql = `-- gaussdb-lint-ignore-file pkg_naming\n${SPECIFICATION}${BODY}`;
    const { errors, converted } = convertProject({ "a.sql": sql, "c.sql": CALLER }, merge);
    expect([errors, converted("c.sql")]).toEqual([[], CALLER]);
  });

  it("is one whose merged name another package would take", () => {
    const project = { "a.sql": specification("PROCEDURE b_c;", "a"), "b.sql": specification("PROCEDURE c;", "a_b") };
    const { errors } = convertProject(project, { target, set: { pkg_naming: "merge", package_name_delimiter: "_" } });
    expect(errors.map(({ path }) => path)).toEqual(["a.sql", "b.sql"]);
  });

  it("meets the limits of a target that has packages", () => {
    const sql = specification("v NUMBER; PROCEDURE p (a NUMBER := v);");
    const { errors } = convertProject({ "a.sql": sql }, { ...merge, target: "opengauss-6" });
    expect(errors.map(({ rule }) => rule)).toEqual(["package_variable"]);
  });

  it("keeps its colliding overloads under every preset", () => {
    const sql = specification("PROCEDURE p (a NUMBER); PROCEDURE p (b NUMBER);");
    expect(convertProject({ "a.sql": sql }, { target, preset: "convert-all" }).converted("a.sql")).toBe(sql);
  });

  it("is one without a specification", () => {
    expect(convertProject({ "b.pkb": BODY }, merge).errors[0]?.message).toContain("lacks its specification");
  });
});
