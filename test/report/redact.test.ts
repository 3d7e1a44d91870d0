import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findSecrets } from "../../src/report/find-secrets.js";
import { FORMATS } from "../../src/report/index.js";
import { redact, redactFinding } from "../../src/report/redact.js";
import { file, render, run } from "./support.js";

const WITH_PASSWORDS = [
  "CREATE USER app IDENTIFIED BY Zq7xk2;",
  'create user app identified by "Zq7x k2;Zq7x" default tablespace users;',
  "CREATE USER app IDENTIFIED\r\n  BY -- ask first\r\n  /* new */ Zq7xk2;",
  "CREATE USER app IDENTIFIED BY 9Zq7x@Zq7x!Zq7x;",
  'CREATE USER app IDENTIFIED BY"Zq7xk2";',
  'CREATE USER app IDENTIFIED BY "Zq7x never closed Zq7x',
  'CREATE USER app IDENTIFIED BY "Zq7x\nZq7x";',
  "CREATE USER app IDENTIFIED BY 密码Zq7x;",
  "ALTER USER app IDENTIFIED BY VALUES 'S:Zq7x;T:Zq7x';",
  "ALTER USER app IDENTIFIED BY Zq7xnew\n  REPLACE Zq7xold;",
  "GRANT CONNECT TO a, b IDENTIFIED BY Zq7xa, Zq7xb;",
  "CREATE DATABASE LINK l CONNECT TO app IDENTIFIED BY Zq7xk2 USING 'db';",
  "CREATE USER app IDENTIFIED Zq7xk2;",
  "CREATE USER app PASSWORD 'Zq7xk2';",
  "CREATE USER app WITH PASSWORD\n Zq7xk2;",
  "-- was: CREATE USER app IDENTIFIED BY Zq7xk2",
  "EXECUTE IMMEDIATE 'CREATE USER app IDENTIFIED BY Zq7xk2';",
  "EXECUTE IMMEDIATE q'[CREATE USER app IDENTIFIED BY Zq7xk2]';",
  "EXECUTE IMMEDIATE 'ALTER USER app IDENTIFIED BY VALUES ''S:Zq7x;T:Zq7x''';",
  "EXECUTE IMMEDIATE 'ALTER USER app PASSWORD ''Zq7x Zq7x''';",
  "EXECUTE IMMEDIATE 'CREATE USER app IDENTIFIED ' ||\n 'BY ' || 'Zq7x' || 'Zq7x';",
  "EXECUTE IMMEDIATE 'CREATE USER app IDENTIFIED BY \"' || 'Zq7xk2' || '\"';",
  "CONNECT app/Zq7xk2@db",
  "conn app/Zq7xk2",
  'CONNECT "App"/"Zq7x@Zq7x"@//host:1521/svc AS SYSDBA',
  "CONNECT app/Zq7x@Zq7x@db",
  "CONNECT -\n app/Zq7xk2@db",
  "CONNECT app/-\nZq7xk2@db",
  "COPY FROM a/Zq7xa@one TO b/Zq7xb@two CREATE t USING SELECT 1 FROM dual",
  "HOST sqlplus -s app/Zq7xk2@db @next",
  "HOST sqlldr userid=app/Zq7xk2 control=x.ctl",
  "url := 'jdbc:oracle:thin:app/Zq7xk2@db';",
  "url := 'https://app:Zq7xk2@example.com/';",
  "url := 'Server=db;Password=Zq7xk2;Pooling=no';",
  'body := \'{"password": "Zq7xk2"}\';',
  "DEFINE app_pass = Zq7xk2",
  "c_password CONSTANT VARCHAR2(30) := 'Zq7x''Zq7x';",
  "dbms_credential.create_credential(password => q'{Zq7x'Zq7x}');",
  `x := 'ghp_${"Zq7x".repeat(9)}';`,
  `h := 'Bearer ${"Zq7x".repeat(5)}';`,
  `k := '-----BEGIN ${"PRIVATE"} KEY-----\nZq7x\nZq7x\n-----END PRIVATE KEY-----';`,
];

describe("redact", () => {
  test.each(WITH_PASSWORDS)("masks %j", (sql) => {
    expect(redact(sql)).not.toContain("Zq7x");
    expect(redact(sql)).toContain("***");
  });

  test("keeps the code around a password, and hides its length", () => {
    expect(redact("CREATE USER a IDENTIFIED BY x QUOTA 1M ON t;")).toBe(
      "CREATE USER a IDENTIFIED BY *** QUOTA 1M ON t;",
    );
    expect(redact("CONNECT app/a_long_one@db")).toBe("CONNECT app/***@db");
    expect(redact("run('ALTER USER a IDENTIFIED BY x1');")).toBe("run('ALTER USER a IDENTIFIED BY ***');");
  });

  test.each([
    "CREATE TABLE account (password LONG, password_hint VARCHAR2(9));",
    "ALTER USER app PASSWORD EXPIRE;",
    "CREATE USER app IDENTIFIED EXTERNALLY;",
    "CREATE USER app IDENTIFIED BY &pass;",
    "CONNECT app/${app.password}@db",
    "CREATE ROLE clerk NOT IDENTIFIED;",
    "CREATE ROLE clerk IDENTIFIED USING app.guard;",
    "CONNECT / AS SYSDBA",
    "SELECT EXP(a)/2 FROM t CONNECT BY PRIOR a = b/2;",
    "UPDATE account SET password = p_new WHERE id = 1;",
    "log('wrong password', 'login');",
    "log('wrong password for ' || name);",
    "passenger := 'Li';",
  ])("leaves %j", (sql) => {
    expect(redact(sql)).toBe(sql);
  });

  test("finds ordered spans inside any text", () => {
    const piece = fc.constantFrom(..."identified| by |password|conn |a/b|'|\"|q'[|\n|--|/*|=|;| replace |,".split("|"));
    const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const text = pieces.join("");
      const offsets = findSecrets(text).flatMap(({ start, end }) => [start, end]);
      expect(offsets).toEqual([...new Set(offsets)].sort((a, b) => a - b));
      expect(offsets.at(-1) ?? 0).toBeLessThanOrEqual(text.length);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe.each(FORMATS)("the %s format", (format) => {
  test("prints no password, wherever the finding stands and whatever its fix copies", () => {
    const files = WITH_PASSWORDS.map((sql, index) =>
      file(`${index}.sql`, sql, [
        { at: { start: 0, end: sql.length }, becomes: `/* ${sql} */` },
        { at: "Zq7x", problem: 'Expected ";", found "Zq7x".' },
        { at: { start: sql.lastIndexOf("Zq7x") + 1, end: sql.length } },
        { at: { start: sql.length, end: sql.length } },
      ]),
    );
    for (const columns of [40, 120]) expect(render(run(...files), format, { columns })).not.toMatch(/q7x/i);
  });
});

describe("redactFinding", () => {
  const redacted = (...given: Parameters<typeof file>) => {
    const result = file(...given);
    return redactFinding(result.findings[0]!, result);
  };
  const sql = 'CREATE USER app IDENTIFIED BY "Zq7xk2" DEFAULT TABLESPACE users;';

  test("masks a password that a message quotes in another case", () => {
    expect(redacted("a.sql", sql, { at: "app", problem: "ZQ7XK2 is weak." }).problem).toBe("*** is weak.");
  });

  test("leaves prose about passwords, and a name that the file shows anyway", () => {
    const problem = "The user shop has IDENTIFIED BY VALUES with a hash.";
    expect(redacted("a.sql", "CREATE USER shop IDENTIFIED BY shop;", { at: "USER", problem }).problem).toBe(problem);
  });

  test("drops a fix that copies the password, and keeps one beside it", () => {
    expect(redacted("a.sql", sql, { at: "users", becomes: "x('Zq7xk2')" }).replacements).toBeUndefined();
    expect(redacted("a.sql", sql, { at: "users", becomes: "fast" }).replacements).toHaveLength(1);
  });

  test("searches the message itself when the file's text is missing", () => {
    const [finding] = file("a.sql", "x", { at: "x", problem: "Refused: IDENTIFIED BY Zq7xk2" }).findings;
    expect(redactFinding(finding!, {}).message).not.toContain("Zq7x");
  });
});
