import type { Command } from "commander";
import { UsageError } from "../../files/errors.js";
import { FORMATS } from "../../report/index.js";
import { counted } from "../../report/summary.js";
import {
  type Connection,
  DEFAULT_STATEMENT_TIMEOUT,
  passwordFromEnvironment,
  requireValidConnection,
} from "../../verify/connection.js";
import { verifyFiles } from "../../verify/verify.js";
import { FAILED, PASSED } from "../exit-codes.js";
import { addFileFlags, addGateFlags, addOutputFlags } from "../flags.js";
import { tell } from "../messages.js";
import { ProgressLine } from "../progress.js";
import { report, type RunFlags, STANDARD_INPUT, startRun } from "../run-command.js";
import { readStandardInput } from "../streams.js";

interface VerifyFlags extends RunFlags, Omit<Connection, "password"> {
  readonly passwordStdin?: boolean;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("load the GaussDB versions into a scratch database, and report what it refuses")
    .argument("[paths...]", "files, folders or globs; - reads standard input (default: .)")
    .optionsGroup("Connection:")
    .requiredOption("--database <name>", "a database that the files may change at will")
    .option("--host <host>", "the server, or the folder of its socket (default: gsql's)")
    .option("--port <port>", "its port (default: gsql's)", toNumber)
    .option("--user <name>", "the database user (default: gsql's)")
    .option("--password-stdin", "read the password from standard input, not from GAUSSDB_PASSWORD")
    .option("--gsql <path>", "the client (default: gsql on the PATH)")
    .option("--statement-timeout <seconds>", `0 for no limit (default: ${DEFAULT_STATEMENT_TIMEOUT})`, toNumber)
    .action(verify);
  addOutputFlags(addGateFlags(addFileFlags(command)), FORMATS);
}

async function verify(paths: string[], flags: VerifyFlags): Promise<void> {
  requireValidConnection(flags);
  if (flags.passwordStdin && (paths.includes(STANDARD_INPUT) || flags.stdinFilename !== undefined)) {
    throw new UsageError("Standard input cannot hold both the password and the SQL. Set GAUSSDB_PASSWORD.");
  }
  const progress = new ProgressLine();
  const run = await startRun(paths, flags, progress);
  const connection = { ...flags, password: await findPassword(flags) };
  const result = await progress.during(() => stoppable((signal) => verifyFiles(run, connection, { signal })));
  const { loaded, idleDrops } = result;
  const idle = idleDrops > 0 ? ` ${counted(idleDrops, "DROP statement")} found nothing to drop.` : "";
  await tell(`Sent ${counted(loaded.length, "file")} to ${flags.database}.${idle}`);
  await report(result, flags);
  process.exitCode = result.passed ? PASSED : FAILED;
}

async function findPassword({ passwordStdin }: VerifyFlags): Promise<string | undefined> {
  if (passwordStdin)
    return Buffer.from(await readStandardInput())
      .toString()
      .replace(/\r?\n$/, "");
  return passwordFromEnvironment() ?? (process.stdin.isTTY && process.stderr.isTTY ? askPassword() : undefined);
}

/** gsql would ask again for each round of the load. */
async function askPassword(): Promise<string> {
  const { createInterface } = await import("node:readline");
  // With no output, nothing that is typed is shown.
  const terminal = createInterface({ input: process.stdin, terminal: true });
  process.stderr.write("Password (Enter for none): ");
  for await (const line of terminal) {
    terminal.close();
    process.stderr.write("\n");
    return line;
  }
  throw new UsageError("No password was given.");
}

/** The temporary files hold the user's SQL, so a signal must leave time to remove them. */
async function stoppable<Value>(work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
  const controller = new AbortController();
  const stop = (): void => controller.abort(new UsageError("The load was interrupted."));
  for (const name of STOP_SIGNALS) process.once(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

function toNumber(text: string): number {
  return text.trim() === "" ? NaN : Number(text);
}
