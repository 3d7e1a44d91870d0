import { parseArgs } from "node:util";
import { PRESETS } from "../../src/config/config.js";
import { Settings } from "../../src/config/settings.js";
import { requireOneOf } from "../../src/config/values.js";
import { findSqlFiles, readBytes } from "../../src/files/index.js";
import { type Finding, LEVELS } from "../../src/finding.js";
import { decode } from "../../src/source/decode.js";
import { LineIndex } from "../../src/source/line-index.js";
import { measureConverting, type Texts } from "./converting.js";
import { measureParsing } from "./parsing.js";

const USAGE = `Usage: npm run corpus -- [options] DIR...
  --errors             list each parse error
  --target "D 8.1"     D or C and a version, or opengauss-6; repeatable (default: D 8.1)
  --preset NAME        repeatable (default: safe)
  --brief              leave out the findings by rule`;

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    errors: { type: "boolean", default: false },
    brief: { type: "boolean", default: false },
    target: { type: "string", multiple: true, default: ["D 8.1"] },
    preset: { type: "string", multiple: true, default: ["safe"] },
  },
});

function settingsToRun(): Settings[] {
  return flags.target.flatMap((target) => {
    const [version = "", edition] = target.split(" ").reverse();
    const parameters = { gauss_version: version, deployment_type: edition === "D" ? "distributed" : "centralized" };
    return flags.preset.map((preset) => new Settings([{ parameters }], requireOneOf("--preset", preset, PRESETS)));
  });
}

function readFolder(folder: string): Texts {
  const { files } = findSqlFiles({ cwd: process.cwd(), paths: [folder] });
  return new Map(files.map((file) => [file, decode(readBytes(file)).text]));
}

function reportParsing(folder: string, texts: Texts): void {
  let clean = 0;
  let roundTrips = 0;
  for (const [path, text] of texts) {
    const parsing = measureParsing(path, new LineIndex(text));
    if (flags.errors) for (const error of parsing.errors) console.log(error);
    if (parsing.errors.length === 0) clean++;
    if (parsing.roundTrips) roundTrips++;
    else fail(`${path}: does not round-trip`);
  }
  console.log(`${folder}: ${texts.size} files, ${share(clean, texts)} with no parse error, ${roundTrips} round trips`);
}

function reportConverting(texts: Texts, settings: Settings): void {
  const { findings, faults } = measureConverting(texts, settings);
  faults.forEach(fail);
  const blocked = new Set(findings.filter(({ level }) => level === "error").map(({ path }) => path));
  const crashes = findings.filter(({ rule }) => rule === "internal_error").length;
  console.log(
    `  ${settings.target.label}, ${settings.preset}: ${share(texts.size - blocked.size, texts)} with no error, ` +
      `${crashes} crashes, ${faults.length - crashes} unsound conversions`,
  );
  if (!flags.brief) console.table(countsByRule(findings));
}

function countsByRule(findings: readonly Finding[]): Record<string, Record<string, number>> {
  const counts: Record<string, Record<string, number>> = {};
  for (const { rule, level } of findings.toSorted((a, b) => a.rule.localeCompare(b.rule))) {
    const byLevel = (counts[rule] ??= Object.fromEntries(LEVELS.map((each) => [each, 0])));
    byLevel[level] = (byLevel[level] ?? 0) + 1;
  }
  return counts;
}

function share(count: number, { size }: Texts): string {
  return size === 0 ? "none" : `${count} (${((100 * count) / size).toFixed(2)}%)`;
}

function fail(fault: string): void {
  console.log(fault);
  process.exitCode = 1;
}

if (folders.length === 0) {
  console.error(USAGE);
  process.exitCode = 2;
}
for (const folder of folders) {
  const texts = readFolder(folder);
  reportParsing(folder, texts);
  for (const settings of settingsToRun()) reportConverting(texts, settings);
}
