import {
  chmodSync,
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
import { describeFailure, UsageError } from "./errors.js";

export interface WriteOptions {
  /** The permission bits; by default those of the file that is replaced. */
  readonly mode?: number;
  /**
   * Whether to wait for the disk, which only a power cut needs. By default that is done when a file
   * is replaced. Turn it off for output that can be generated again: it is slow on thousands of files.
   */
  readonly durable?: boolean;
}

const PERMISSION_BITS = 0o7777;

/**
 * Leaves the file old or new, never half written, and returns whether its bytes changed. A link is
 * written through. Throws a UsageError that names the file.
 *
 * write-file-atomic is not used: its synchronous form takes a short write on a full disk for success.
 */
export function writeAtomically(file: string, bytes: Uint8Array, options: WriteOptions = {}): boolean {
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Error("it is not a regular file");
    if (old?.size === bytes.length && readFileSync(file).equals(bytes)) {
      const mode = (options.mode ?? old.mode) & PERMISSION_BITS;
      if (mode !== (old.mode & PERMISSION_BITS)) chmodSync(file, mode);
      return false;
    }
    if (!old) mkdirSync(dirname(file), { recursive: true });
    replace(old ? realpathSync.native(file) : file, bytes, old, options);
    return true;
  } catch (error) {
    throw new UsageError(`${file} cannot be written: ${describeFailure(error)}`, { cause: error });
  }
}

function replace(file: string, bytes: Uint8Array, old: Stats | undefined, options: WriteOptions): void {
  const mode = options.mode ?? old?.mode;
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(file), `.gaussdb-lint-${unique}.tmp`);
  const descriptor = openSync(temporary, "wx", mode === undefined ? 0o666 : 0o600);
  try {
    try {
      writeFileSync(descriptor, bytes);
      if (old) whereAllowed(() => fchownSync(descriptor, old.uid, old.gid));
      if (mode !== undefined) whereAllowed(() => fchmodSync(descriptor, mode & PERMISSION_BITS));
      if (options.durable ?? old !== undefined) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function whereAllowed(changeAttributes: () => void): void {
  try {
    changeAttributes();
  } catch {
    // Only root can give a file away, and some file systems have no owners or modes.
  }
}
