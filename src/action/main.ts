// The GitHub Action. Its exit codes are those of the command line.
import { info } from "@actions/core";
import { UsageError } from "../files/errors.js";
import { printable, withoutRunnerCommands } from "../report/printable.js";
import { check } from "./check.js";
import { startJob } from "./job.js";
import { Log, withoutSecrets } from "./log.js";
import { setOutputs } from "./outputs.js";
import { publishTrouble } from "./reports.js";

async function main(): Promise<void> {
  const log = new Log();
  try {
    process.exitCode = (await check(startJob(log))) ? 0 : 1;
  } catch (error) {
    process.exitCode = 2;
    log.error(
      error instanceof UsageError ? error.message : `gaussdb-lint failed. Please report this: ${String(error)}`,
    );
    if (error instanceof Error && !(error instanceof UsageError)) printStack(error);
    setOutputs({ ready: false });
    publishTrouble(log);
  }
}

function printStack({ stack = "" }: Error): void {
  for (const line of withoutSecrets(stack).split("\n")) info(withoutRunnerCommands(printable(line)));
}

void main();
