import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeInto } from "./workload.js";

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
  /** Its time counts whatever its exit code. */
  readonly mayFail?: boolean;
}

/** Node reads these before it runs any script, which would hide the tool's own start-up behind theirs. */
const SLOWING_VARIABLES = ["NODE_EXTRA_CA_CERTS", "NODE_OPTIONS"];

/** Runs whole processes in a scratch folder, with a cache folder of their own. */
export class Bench {
  private readonly env: NodeJS.ProcessEnv;
  private readonly outDir: string;

  constructor(
    readonly scratch: string,
    private readonly cli: string,
    private readonly rounds: number,
  ) {
    const inherited = Object.entries(process.env).filter(([name]) => !SLOWING_VARIABLES.includes(name));
    this.env = { ...Object.fromEntries(inherited), XDG_CACHE_HOME: join(scratch, "cache") };
    this.outDir = join(scratch, "converted");
  }

  lint(cwd: string, ...args: string[]): Command {
    const outDir = args[0] === "fix" ? ["--out-dir", this.outDir] : [];
    return { program: process.execPath, args: [this.cli, ...args, ...outDir], cwd };
  }

  /** Each command's median wall time in seconds. They take turns, so that a busy moment does not favour one. */
  sideBySide(commands: readonly Command[], rounds = this.rounds): number[] {
    const times = Array.from({ length: rounds }, () => commands.map((command) => this.time(command)));
    return commands.map((_, index) => median(times.map((round) => round[index] ?? NaN)));
  }

  /** The peak resident memory of one of our commands, with all its threads, in megabytes. */
  peakMemory(command: Command): number {
    const result = join(this.scratch, "peak-memory.txt");
    const write = `require("fs").writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
    const probe = writeInto(this.scratch, "peak-memory.cjs", `process.on("exit", () => ${write});`);
    this.time({ ...command, args: ["--require", probe, ...command.args] });
    return (Number(readFileSync(result, "utf8")) * 1024) / 1e6;
  }

  /** Linters exit with 1 when they find something. Anything else is a failure, and its time would mean nothing. */
  time({ program, args, cwd, mayFail }: Command): number {
    // `fix` would not write a copy that is already there.
    rmSync(this.outDir, { recursive: true, force: true });
    const start = performance.now();
    const { status, error, stderr } = spawnSync(program, args, {
      cwd,
      env: this.env,
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (error || (!mayFail && status !== 0 && status !== 1)) {
      throw new Error(`${program} failed in ${cwd}: ${error?.message ?? String(stderr)}`);
    }
    return (performance.now() - start) / 1000;
  }
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
