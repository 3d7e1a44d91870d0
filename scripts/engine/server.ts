import { randomBytes } from "node:crypto";
import { UsageError } from "../../src/files/errors.js";
import { type Connection, passwordFromEnvironment } from "../../src/verify/connection.js";
import { runGsql } from "../../src/verify/gsql.js";

/** An administrator's connection, from the environment. Its database is only used to create others. */
export function configuredServer(): Connection | undefined {
  const { GAUSSDB_TEST_DATABASE: database, GAUSSDB_TEST_PORT: port } = process.env;
  const { GAUSSDB_TEST_HOST: host, GAUSSDB_TEST_USER: user, GAUSSDB_TEST_GSQL: gsql } = process.env;
  if (!database) return undefined;
  return { database, host, user, gsql, port: port ? Number(port) : undefined, password: passwordFromEnvironment() };
}

/** Runs a script's work against the configured server, and reports trouble without a stack. */
export async function withServer(work: (server: Connection) => Promise<void>): Promise<void> {
  try {
    const server = configuredServer();
    if (!server) throw new UsageError("Set GAUSSDB_TEST_DATABASE and the other variables in docs/verify.md.");
    await work(server);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

export function uniqueName(): string {
  return `gaussdb_lint_${randomBytes(5).toString("hex")}`;
}

export function quotedName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The lines that one statement prints. */
export async function query(connection: Connection, sql: string): Promise<string[]> {
  const { status, stdout, stderr } = await runGsql(connection, ["-A", "-t", "-c", sql]);
  if (status !== 0) throw new UsageError(`${sql} failed: ${stderr.trim()}`);
  return stdout.split("\n").filter(Boolean);
}

export function roles(server: Connection): Promise<string[]> {
  return query(server, "SELECT rolname FROM pg_roles");
}

export async function inFreshDatabase<Value>(
  server: Connection,
  work: (connection: Connection) => Promise<Value>,
): Promise<Value> {
  const database = uniqueName();
  await query(server, `CREATE DATABASE ${database} DBCOMPATIBILITY 'A' ENCODING 'UTF8' TEMPLATE template0`);
  try {
    return await work({ ...server, database });
  } finally {
    // An autonomous transaction's session can outlive the client's.
    await query(server, `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${database}'`);
    await query(server, `DROP DATABASE ${database}`);
  }
}
