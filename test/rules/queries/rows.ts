import { describe, expect, it } from "vitest";
import queryRules from "../../../rules/queries/index.js";
import { type LintOptions, MAIN_FILE } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { convertSoundly } from "../../support/rule-tester.js";

/**
 * Ann leads Bob and Cy; Bob leads Di, who leads Ed. Flo leads nobody. The links 1-2-3-1 form a loop, and 3 also leads
 * to 4. Rows are read in the order in which they were inserted.
 */
export const TABLES = `
CREATE TABLE emp (id NUMBER PRIMARY KEY, name VARCHAR2(20), boss NUMBER, dept NUMBER, pay NUMBER);
INSERT INTO emp VALUES (1, 'Ann', NULL, 10, 50);
INSERT INTO emp VALUES (2, 'Bob', 1, 20, 30);
INSERT INTO emp VALUES (3, 'Cy', 1, 10, 30);
INSERT INTO emp VALUES (4, 'Di', 2, NULL, 20);
INSERT INTO emp VALUES (5, 'Ed', 4, 10, 60);
INSERT INTO emp VALUES (6, 'Flo', NULL, 20, NULL);
CREATE TABLE dept (id NUMBER, name VARCHAR2(20));
INSERT INTO dept VALUES (10, 'Sales');
INSERT INTO dept VALUES (20, 'Labs');
INSERT INTO dept VALUES (30, 'Idle');
CREATE TABLE hop (src NUMBER, dst NUMBER);
INSERT INTO hop VALUES (1, 2);
INSERT INTO hop VALUES (2, 3);
INSERT INTO hop VALUES (3, 1);
INSERT INTO hop VALUES (3, 4);
`;

const SYS_DUMMY = "CREATE VIEW sys_dummy AS SELECT 'X' AS dummy;";

/** Oracle code, and the rows that Oracle's rules give for its last statement: `a b; c d`, with `-` for NULL. */
export type RowCases = Record<string, readonly [sql: string, rows: string]>;

export async function rowsOfConversion(sql: string, options: LintOptions): Promise<string> {
  const files = { "a.sql": TABLES, ...options.files, [MAIN_FILE]: sql };
  const { findings, converted } = convertSoundly(files, { rules: queryRules, ...options });
  expect(findings.filter(({ level }) => level === "error").map(({ message }) => message)).toEqual([]);
  expect(converted).not.toBe(sql);
  const rows = await runOnPostgres(`${TABLES}${SYS_DUMMY}\n${converted}`);
  return rows.map((row) => row.map((value) => (value as string | number | null) ?? "-").join(" ")).join("; ");
}

/** Converts each case, runs it on PostgreSQL and compares the rows. */
export function testRows(title: string, options: LintOptions, cases: RowCases) {
  describe(title, { timeout: 60_000 }, () => {
    for (const [name, [sql, rows]] of Object.entries(cases)) {
      it(name, async () => expect(await rowsOfConversion(sql, options)).toBe(rows));
    }
  });
}
