import { isFileFault } from "../engine/file-faults.js";
import { type FileResult, passesGate } from "../engine/result.js";
import type { GatedResult, Run } from "../engine/run.js";
import { EditMap } from "../source/edit-map.js";
import { applyEdits } from "../source/span.js";
import type { Node } from "../syntax/tree.js";
import { type Connection, requireValidConnection } from "./connection.js";
import { load, type Refusal } from "./load.js";
import { refusalFinding, type SourceFile } from "./refusal-finding.js";
import { runScripts } from "./session.js";
import { readStatements } from "./statements.js";

export interface LoadOptions {
  /** Stops the client and removes the temporary files. */
  readonly signal?: AbortSignal;
  /** Chooses converted statements that are not sent. */
  readonly skips?: (body: Node) => boolean;
}

export interface VerifiedResult extends GatedResult {
  /** The paths, in the order in which they were loaded. */
  readonly loaded: readonly string[];
  /** How many DROP statements found nothing to drop. */
  readonly idleDrops: number;
}

type CheckedSource = SourceFile & Pick<FileResult, "bytes">;

/** Checks and converts a run's files, loads them, and adds the database's refusals to the findings. */
export async function verifyFiles(
  run: Run,
  connection: Connection,
  options: LoadOptions = {},
): Promise<VerifiedResult> {
  const { signal, skips } = options;
  requireValidConnection(connection);
  // A wrong password should not cost the wait for a whole conversion.
  await runScripts(connection, [], signal);

  const sources = new Map<string, CheckedSource>();
  const checked = await run.check(({ result: { path, lines, bytes, findings }, edits }) => {
    if (!lines || findings.some(isFileFault)) return;
    const text = applyEdits(lines.text, edits);
    sources.set(path, {
      path,
      lines,
      bytes,
      text,
      conversion: new EditMap(edits),
      statements: readStatements(text, skips),
    });
  });
  const { refusals, idleDrops } = await load(connection, [...sources.values()], signal);

  const files = checked.files.map((file) => {
    const source = sources.get(file.path);
    return source ? withRefusals(file, source, refusals.get(source) ?? []) : file;
  });
  const loaded = [...refusals.keys()].map(({ path }) => path);
  return { ...checked, files, passed: passesGate({ files }, checked.failOn), loaded, idleDrops };
}

function withRefusals(file: FileResult, source: CheckedSource, refusals: readonly Refusal[]): FileResult {
  if (refusals.length === 0) return file;
  const findings = [...file.findings, ...refusals.map((refusal) => refusalFinding(source, refusal))];
  findings.sort((a, b) => a.line - b.line || a.column - b.column);
  return { ...file, findings, lines: source.lines, bytes: source.bytes };
}
