import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Bench } from "./measure.js";
import { duration, judged, notRun, type Outcome, ratioOf } from "./outcome.js";
import { writeInto, writeMigrations } from "./workload.js";

/** They fire on every table or file of the workload, and printing that is not the work being compared. */
const NOISY_RULES = "prefer-robust-stmts,prefer-text-field,require-lock-timeout,require-statement-timeout";

export function* againstSquawk(bench: Bench): Generator<Outcome> {
  const subject = "check on 10 MB, against squawk";
  const program = squawkBinary();
  if (!program) return yield notRun(subject, "squawk-cli has no binary for this machine");
  const cwd = join(bench.scratch, "migrations");
  writeMigrations(cwd, 10);
  const commands = [bench.lint(cwd), { program, args: ["--exclude", NOISY_RULES, ...readdirSync(cwd)], cwd }];
  bench.sideBySide(commands, 1);
  yield ratioOf(subject, bench.sideBySide(commands), 2);
}

/** The binary itself, since its npm wrapper would add Node's start-up to squawk's time. */
function squawkBinary(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(`@squawk-cli/${process.platform}-${process.arch}/bin/squawk`);
  } catch {
    return undefined;
  }
}

export function* againstOra2pg(bench: Bench, alexandria: string | undefined): Generator<Outcome> {
  const subject = "fix on Alexandria's package bodies, against ora2pg";
  if (alexandria === undefined) return yield notRun(subject, "name a checkout with --alexandria");
  if (spawnSync("ora2pg", ["--version"]).error) return yield notRun(subject, "ora2pg is not installed");

  const names = readdirSync(join(alexandria, "ora")).filter((name) => name.endsWith(".pkb"));
  const cwd = join(bench.scratch, "bodies");
  const bodies = names.map((name) => writeInto(cwd, name, readFileSync(join(alexandria, "ora", name))));
  const folder = join(bench.scratch, "ora2pg");
  const config = writeInto(folder, "ora2pg.conf", "PLSQL_PGSQL 1\n");
  // ora2pg takes one file at a time. Joining them would flatter us: it then takes several times as long.
  // Where it dies partway, the time until then counts, which is in its favour.
  const theirs = bodies
    .map((body) => ["-c", config, "-t", "PACKAGE", "-i", body, "-o", "converted.sql"])
    .reduce((sum, args) => sum + bench.time({ program: "ora2pg", args, cwd: folder, mayFail: true }), 0);

  bench.time(bench.lint(cwd, "fix"));
  const [ours = NaN] = bench.sideBySide([bench.lint(cwd, "fix")]);
  const factor = theirs / ours;
  yield judged(subject, factor >= 30, `${duration(theirs)} / ${duration(ours)} = ${factor.toFixed(1)} (at least 30)`);
}
