// Converts each folder for openGauss, loads it as one project into a fresh database, and prints how much of it loads.
import { parseArgs } from "node:util";
import { Project } from "../../src/engine/project.js";
import type { FileResult } from "../../src/engine/result.js";
import { Run } from "../../src/engine/run.js";
import { UsageError } from "../../src/files/errors.js";
import { redactFinding } from "../../src/report/redact.js";
import type { Node } from "../../src/syntax/tree.js";
import { OPENGAUSS } from "../../src/target/versions.js";
import type { Connection } from "../../src/verify/connection.js";
import type { VerifyFinding } from "../../src/verify/refusal-finding.js";
import { verifyFiles } from "../../src/verify/verify.js";
import { MethodUsers } from "./object-methods.js";
import { inFreshDatabase, withServer } from "./server.js";
import { ServerGuard } from "./server-guard.js";

const USAGE = `Usage: npm run engine:corpus -- [options] DIR...
  --all-refusals       list refusals of every SQLSTATE, not only syntax and unsupported features
  --timeout SECONDS    for each statement (default: 5)`;

const SYNTAX_OR_UNSUPPORTED = new Set<string | undefined>(["42601", "0A000"]);

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { "all-refusals": { type: "boolean", default: false }, timeout: { type: "string", default: "5" } },
});

async function measure(server: Connection, folder: string): Promise<void> {
  const project = new Project({ cwd: folder, config: false, gaussVersion: OPENGAUSS, preset: "convert-all" });
  const methodUsers = new MethodUsers();
  const run = new Run(project, { baseline: false, onStatement: ({ path }, tree) => methodUsers.add(path, tree) });
  const guard = await ServerGuard.of(server);
  let skipped = 0;
  const skips = (body: Node): boolean => {
    const isForbidden = guard.forbids(body);
    if (isForbidden) skipped++;
    return isForbidden;
  };
  const { files } = await inFreshDatabase(server, (connection) =>
    verifyFiles(run, { ...connection, statementTimeout: Number(flags.timeout) }, { skips }),
  ).finally(() => guard.removeNewRoles());

  const green = files.filter(isGreen);
  const plain = files.filter(({ path }) => !methodUsers.includes(path));
  console.log(`${folder}: ${files.length} files`);
  console.log(`  no error finding: ${share(files, isGreen)}`);
  console.log(`  no error finding, among those without object-type methods: ${share(plain, isGreen)}`);
  console.log(
    `  of the files with no error finding, no 42601 or 0A000: ${share(green, (file) => !refusalsOf(file).some(isSyntax))}`,
  );
  console.log(
    `  of the files with no error finding, no refusal at all: ${share(green, (file) => refusalsOf(file).length === 0)}`,
  );
  console.log(`  statements not sent, because they could change the server or its accounts: ${skipped}`);
  listRefusals(green.flatMap(refusalsOf).filter((refusal) => flags["all-refusals"] || isSyntax(refusal)));
}

function isGreen({ findings }: FileResult): boolean {
  return !findings.some((finding: VerifyFinding) => finding.level === "error" && !finding.sqlstate);
}

function refusalsOf(file: FileResult): VerifyFinding[] {
  return file.findings.filter(({ sqlstate }: VerifyFinding) => sqlstate).map((found) => redactFinding(found, file));
}

function isSyntax({ sqlstate }: VerifyFinding): boolean {
  return SYNTAX_OR_UNSUPPORTED.has(sqlstate);
}

function share(files: readonly FileResult[], counts: (file: FileResult) => boolean): string {
  const count = files.filter(counts).length;
  return files.length === 0 ? "none" : `${count} of ${files.length} (${((100 * count) / files.length).toFixed(1)}%)`;
}

function listRefusals(refusals: readonly VerifyFinding[]): void {
  const groups = new Map<string, { first: VerifyFinding; paths: Set<string> }>();
  for (const refusal of refusals) {
    // The word of a syntax error tells causes apart, where an object's name does not.
    const key = refusal.problem.replace(/(?<!near )"[^"\s]+"/g, "");
    const group = groups.get(key) ?? { first: refusal, paths: new Set() };
    groups.set(key, group);
    group.paths.add(refusal.path);
  }
  for (const { first, paths } of [...groups.values()].sort((a, b) => b.paths.size - a.paths.size)) {
    const message = first.problem.slice(first.problem.indexOf(": ") + 2);
    console.log(`  ${String(paths.size).padStart(5)}  ${message}  ${first.path}:${first.line}:${first.column}`);
  }
}

await withServer(async (server) => {
  if (folders.length === 0) throw new UsageError(USAGE);
  for (const folder of folders) await measure(server, folder);
});
