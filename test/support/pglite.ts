import { PGlite } from "@electric-sql/pglite";

// The types and functions that GaussDB has built in and PostgreSQL lacks.
const ORACLE_MODE = `
  CREATE DOMAIN number AS numeric;
  CREATE FUNCTION nvl(anycompatible, anycompatible) RETURNS anycompatible LANGUAGE sql AS 'SELECT coalesce($1, $2)';
`;

let started: Promise<PGlite> | undefined;

/**
 * Runs a script on PostgreSQL in an empty database, and returns the rows of its last statement.
 * Lone `/` lines are dropped, and NUMBER(p) and VARCHAR2 are spelled as PostgreSQL spells them.
 */
export async function runOnPostgres(script: string): Promise<unknown[][]> {
  const database = await (started ??= PGlite.create());
  const portable = script
    .replace(/^\s*\/\s*$/gm, "")
    .replace(/\bVARCHAR2\b/gi, "VARCHAR")
    .replace(/\bNUMBER(?=\s*\()/gi, "NUMERIC");
  await database.exec("BEGIN");
  try {
    await database.exec(ORACLE_MODE);
    const results = await database.exec(portable, { rowMode: "array" });
    return (results.at(-1)?.rows ?? []) as unknown as unknown[][];
  } finally {
    await database.exec("ROLLBACK");
  }
}
