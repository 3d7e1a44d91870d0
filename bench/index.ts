// Times whole processes of a fresh bundle, and says which targets are met. See docs/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command } from "commander";
import { bundleCode } from "../scripts/bundle/code.js";
import { Bench } from "./measure.js";
import { memory } from "./memory.js";
import type { Outcome } from "./outcome.js";
import { againstOra2pg, againstSquawk } from "./rivals.js";
import { flatScaling, scaling } from "./scaling.js";
import { startUp } from "./start-up.js";

const ROUNDS = 5;

interface Corpora {
  readonly alexandria?: string;
  readonly idempiere?: string;
}

const PARTS: Record<string, (bench: Bench, corpora: Corpora) => Iterable<Outcome>> = {
  "start-up": startUp,
  squawk: againstSquawk,
  ora2pg: (bench, { alexandria }) => againstOra2pg(bench, alexandria),
  scaling,
  flat: flatScaling,
  memory: (bench, { idempiere }) => memory(bench, idempiere),
};

async function run(chosen: string[], corpora: Corpora): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "gaussdb-lint-bench-"));
  try {
    await bundleCode(join(scratch, "dist"));
    const bench = new Bench(scratch, join(scratch, "dist", "cli.js"), ROUNDS);
    console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
    for (const [name, part] of Object.entries(PARTS)) {
      if (chosen.length > 0 && !chosen.includes(name)) continue;
      for (const { verdict, subject, figures } of part(bench, corpora)) {
        console.log(`${verdict.padEnd(8)}${subject.padEnd(64)} ${figures}`);
        if (verdict === "MISSED") process.exitCode = 1;
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

await new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "by default all").choices(Object.keys(PARTS)))
  .option("--alexandria <folder>", "a checkout of mortenbra/alexandria-plsql-utils", (path) => resolve(path))
  .option("--idempiere <folder>", "the Oracle scripts of idempiere/idempiere", (path) => resolve(path))
  .action(run)
  .parseAsync();
