import { existsSync, statSync } from "node:fs";
import { displayPath, readBytes, writeAtomically } from "../files/index.js";
import { SourceError } from "../source/errors.js";
import type { CheckedFile } from "./file-checker.js";
import { planMirror } from "./mirror.js";
import type { GatedResult, Run } from "./run.js";

export interface WriteOptions {
  /** Replaces the inputs, and writes no copies. */
  readonly inPlace?: boolean;
  /** Writes nothing, and only finds out what would be written. */
  readonly dryRun?: boolean;
}

export interface Output {
  /** The file that was read. Both paths are relative to the working directory. */
  readonly source: string;
  readonly path: string;
  /** Whether any conversion applied. */
  readonly converted: boolean;
  /** What was at `path` before the run. All but a `current` file are written, unless it is a dry run. */
  readonly was: "current" | "stale" | "missing";
}

export interface FixedResult extends GatedResult {
  readonly outputs: readonly Output[];
}

/** Converts a run's files, and writes them in place or under the output folder. */
export function fixFiles(run: Run, { inPlace = false, dryRun = false }: WriteOptions): Promise<FixedResult> {
  return inPlace ? fixInPlace(run, dryRun) : fixIntoMirror(run, dryRun);
}

/** The GaussDB version of a file. One that is not text stays as it is; one that cannot be read has none. */
export function convertedBytes({ input, source, edits }: CheckedFile): Uint8Array | undefined {
  if (source) return source.encodeWith(edits);
  return input.problem === undefined ? (input.bytes ?? bytesIfReadable(input.file)) : undefined;
}

async function fixIntoMirror(run: Run, dryRun: boolean): Promise<FixedResult> {
  const plan = planMirror(run);
  const outputs: Output[] = [];
  const result = await run.check((checked) => {
    const { input, edits } = checked;
    const copy = plan.get(input);
    const bytes = convertedBytes(checked);
    if (copy === undefined || bytes === undefined) return;
    const was = stateOf(copy, bytes);
    if (!dryRun) writeAtomically(copy, bytes, { mode: statSync(input.file).mode, durable: false });
    outputs.push({ source: input.path, path: displayPath(run.project.cwd, copy), converted: edits.length > 0, was });
  });
  return { ...result, outputs };
}

/** Nothing is written until everything is converted, because the catalog reads files as it needs them. */
async function fixInPlace(run: Run, dryRun: boolean): Promise<FixedResult> {
  const pending = new Map<string, Uint8Array>();
  const outputs: Output[] = [];
  const result = await run.check(({ input, source, edits }) => {
    if (!source) return;
    const converted = edits.length > 0;
    if (converted && !dryRun) pending.set(input.file, source.encodeWith(edits));
    outputs.push({ source: input.path, path: input.path, converted, was: converted ? "stale" : "current" });
  });
  for (const [file, bytes] of pending) writeAtomically(file, bytes);
  return { ...result, outputs };
}

function stateOf(copy: string, bytes: Uint8Array): Output["was"] {
  if (!existsSync(copy)) return "missing";
  const old = bytesIfReadable(copy);
  return old && Buffer.compare(old, bytes) === 0 ? "current" : "stale";
}

function bytesIfReadable(file: string): Uint8Array | undefined {
  try {
    return readBytes(file);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
