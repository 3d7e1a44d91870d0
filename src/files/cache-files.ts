import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

/** The user's own folder for what only shortens a run. Nothing when there is none, or caching is turned off. */
export function cacheFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return base && isAbsolute(base) && !NODE_DISABLE_COMPILE_CACHE ? join(base, "gaussdb-lint") : undefined;
}

/** What follows `header` in a file. A cache may be code, so one that another user could have written is not read. */
export function readCache(file: string, header: string): Buffer | undefined {
  try {
    const { uid, mode } = statSync(file);
    if (process.getuid && (uid !== process.getuid() || (mode & 0o022) !== 0)) return undefined;
    const content = readFileSync(file);
    const length = Buffer.byteLength(header);
    return content.toString("utf8", 0, length) === header ? content.subarray(length) : undefined;
  } catch {
    return undefined;
  }
}

/** `content` is not asked for where the folder cannot be made. */
export function writeCache(file: string, header: string, content: () => Uint8Array[]): void {
  const temporary = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    try {
      // V8 does not check compiled code, so it must be on the disk before it gets its name.
      writeFileSync(temporary, Buffer.concat([Buffer.from(header), ...content()]), {
        flag: "wx",
        mode: 0o600,
        flush: true,
      });
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // Without a cache, the next run is only slower.
  }
}
