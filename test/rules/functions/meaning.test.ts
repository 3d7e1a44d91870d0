import { expect, it } from "vitest";
import rules from "../../../rules/functions/index.js";
import { MAIN_FILE } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { convertSoundly } from "../../support/rule-tester.js";

const COLUMNS = "k NUMBER, g NUMBER, v NUMBER, d DATE";

// What openGauss has built in and PostgreSQL lacks, and the rows that the cases read.
const SETUP = `
  CREATE DOMAIN binary_integer AS integer;
  CREATE FUNCTION trunc(timestamp, text DEFAULT 'DD') RETURNS timestamp LANGUAGE sql AS $$
    SELECT date_trunc(CASE $2 WHEN 'DD' THEN 'day' WHEN 'MM' THEN 'month' WHEN 'Q' THEN 'quarter' WHEN 'YYYY' THEN 'year' ELSE $2 END, $1) $$;
  CREATE FUNCTION last_day(timestamp) RETURNS timestamp LANGUAGE sql AS $$
    SELECT $1 - (extract(day FROM $1) - 1) * interval '1 day' + interval '1 month' - interval '1 day' $$;
  CREATE TABLE w (${COLUMNS.replace("DATE", "TIMESTAMP")});
  INSERT INTO w VALUES (1, 1, 10, '2024-01-31'), (2, 1, NULL, '2024-02-15 12:00'), (3, 1, 20, '2024-02-16'),
    (4, 2, 20, '2024-02-29 08:00'), (5, 2, NULL, '2021-01-02');`;

/** Each expression's values by Oracle's rules, for the rows in the order of `k`. A dash is NULL. */
const BY_ROW: [string, string][] = [
  ["NVL2(v, k, 0)", "1 0 3 4 0"],
  ["CASE WHEN LNNVL(v > 10) THEN 'y' END", "y y - - y"],
  ["GREATEST(v + 1, 15)", "15 - 21 21 -"],
  ["REMAINDER(k * 3, 2)", "-1 0 1 0 -1"],
  ["ROUND(RATIO_TO_REPORT(v) OVER (PARTITION BY g), 2)", "0.33 - 0.67 1.00 -"],
  ["LAST_VALUE(v IGNORE NULLS) OVER (ORDER BY k)", "10 10 20 20 20"],
  ["FIRST_VALUE(v) IGNORE NULLS OVER (ORDER BY k DESC)", "20 20 20 20 -"],
  ["NTH_VALUE(k, 2) FROM LAST OVER (ORDER BY k)", "- 1 2 3 4"],
  ["COUNT(DISTINCT v) OVER (PARTITION BY g)", "2 2 2 1 1"],
  ["MAX(k) KEEP (DENSE_RANK LAST ORDER BY v NULLS FIRST) OVER (PARTITION BY g)", "3 3 3 4 4"],
  ["TRUNC((d - DATE '2024-01-31') * 24)", "0 372 384 704 -26976"],
  ["ROUND(MONTHS_BETWEEN(d, DATE '2024-01-31'), 3)", "0.000 0.500 0.516 1.000 -36.935"],
  ["TO_CHAR(ROUND(d), 'MMDD')", "0131 0216 0216 0229 0102"],
  ["TO_CHAR(ROUND(d, 'MM'), 'MM')", "02 02 03 03 01"],
  ["TO_CHAR(ROUND(d, 'Q'), 'MM')", "01 01 04 04 01"],
  ["TO_CHAR(TRUNC(d, 'DAY'), 'MMDD')", "0128 0211 0211 0225 1227"],
  ["TO_CHAR(TRUNC(d, 'IYYY'), 'YYMMDD')", "240101 240101 240101 240101 191230"],
  ["TO_CHAR(d, 'fmDD/MM')", "31/1 15/2 16/2 29/2 2/1"],
];

const OVER_ALL_ROWS: [string, string][] = [
  ["MIN(k) KEEP (DENSE_RANK LAST ORDER BY v)", "2"],
  ["MAX(v) KEEP (DENSE_RANK FIRST ORDER BY g)", "20"],
  ["PERCENTILE_DISC(0.3) WITHIN GROUP (ORDER BY v)", "10"],
  ["LISTAGG(DISTINCT v, '+') WITHIN GROUP (ORDER BY v DESC)", "20+10"],
  ["WM_CONCAT(DISTINCT g)", "1,2"],
  ["STDDEV(CASE k WHEN 1 THEN v END)", "0"],
];

const CONSTANTS: [string, string][] = [
  ["REGEXP_REPLACE('banana', 'a', 'o')", "bonono"],
  ["REGEXP_REPLACE('a\\d1', '[\\d]', '#')", "a##1"],
  ["REGEXP_COUNT('a' || CHR(10) || 'b', '^.$', 1, 'm')", "2"],
  ["REGEXP_SUBSTR('x=1,y=2', '(\\w)=(\\d)', 1, 2, 'c', 2)", "2"],
  ["'a\\b' LIKE 'a\\b'", "true"],
  ["'a\\b' LIKE 'a' || '\\%'", "true"],
  ["UNISTR('caf\\00' || 'e9\\\\\\D83D\\DE00')", "café\\😀"],
  ["ROUND(5 / 2)", "3"],
  ["BIN_TO_NUM(1, 0, 1)", "5"],
  ["TO_CHAR(TO_DATE('31-12-95', 'DD-MM-YY'), 'YYYY')", "2095"],
  ["TO_CHAR(1234.5, 'FM9G999D00', 'NLS_NUMERIC_CHARACTERS='',.''')", "1.234,50"],
  ["SYS_EXTRACT_UTC(FROM_TZ(TIMESTAMP '2024-01-01 08:00:00', '+08:00'))", "2024-01-01 00:00:00"],
  ["JSON_VALUE('{\"a\": [5, {\"b\": 6}]}', '$.a[1].b')", "6"],
  ["JSON_VALUE('{\"a\": [5]}', '$.a')", "-"],
];

async function valuesOf(expression: string, rest: string): Promise<string> {
  const query = `SELECT CAST((${expression}) AS TEXT) ${rest};`;
  const project = { "a.sql": `CREATE TABLE w (${COLUMNS});`, [MAIN_FILE]: query };
  const { converted } = convertSoundly(project, { target: "opengauss-6", rules });
  expect(converted).not.toBe(query);
  const rows = await runOnPostgres(SETUP + converted);
  return rows.map(([value]) => (value as string | null) ?? "-").join(" ");
}

it.each(BY_ROW)("%s gives %s", async (expression, expected) => {
  expect(await valuesOf(expression, "FROM w ORDER BY k")).toBe(expected);
});

it.each(OVER_ALL_ROWS)("%s gives %s", async (expression, expected) => {
  expect(await valuesOf(expression, "FROM w")).toBe(expected);
});

it.each(CONSTANTS)("%s gives %s", async (expression, expected) => {
  expect(await valuesOf(expression, "FROM w WHERE k = 1")).toBe(expected);
});
