import { spawn } from "node:child_process";
import { describeFailure, errorCode, UsageError } from "../files/errors.js";
import { type Connection, PASSWORD_VARIABLES } from "./connection.js";

export interface ClientOutput {
  /** Missing when a signal ended the client. */
  readonly status: number | undefined;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the user's gsql with `args` after those of the connection. No shell is involved. */
export function runGsql(connection: Connection, args: readonly string[], signal?: AbortSignal): Promise<ClientOutput> {
  const { gsql = "gsql", password } = connection;
  return new Promise((resolve, reject) => {
    const client = spawn(gsql, [...connectionArguments(connection), ...args], { env: clientEnvironment(), signal });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    client.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    client.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    client.on("error", (error) => reject(signal?.aborted ? (signal.reason as Error) : startFailure(gsql, error)));
    client.on("close", (status) =>
      resolve({
        status: status ?? undefined,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
      }),
    );
    // A client that ends without reading says why on its standard error.
    client.stdin.on("error", () => undefined);
    client.stdin.end(password ? `${password}\n` : "");
  });
}

function connectionArguments({ database, host, port, user, password }: Connection): string[] {
  const values = { "-h": host, "-p": port, "-U": user, "-d": database };
  const named = Object.entries(values).flatMap(([flag, value]) => (value === undefined ? [] : [flag, String(value)]));
  return ["-X", "-q", ...(password ? ["-2"] : []), ...named];
}

/** The client's messages are parsed, so they must be in English. */
function clientEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !PASSWORD_VARIABLES.includes(name));
  return { ...Object.fromEntries(inherited), PGCLIENTENCODING: "UTF8", LANGUAGE: "en", LC_MESSAGES: "C" };
}

function startFailure(gsql: string, error: Error): UsageError {
  const cause = errorCode(error) === "ENOENT" ? "it was not found" : describeFailure(error);
  const advice = "Put GaussDB's gsql on the PATH, or name it with --gsql.";
  return new UsageError(`The client ${gsql} cannot be started: ${cause}. ${advice}`, { cause: error });
}
