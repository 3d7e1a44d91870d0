import { statSync } from "node:fs";
import { join } from "node:path";
import { NAME_SEARCH } from "../catalog/defined-names.js";
import { readCache, writeCache } from "../files/cache-files.js";
import { hashWith } from "../syntax/word-cache.js";
import type { Project } from "./project.js";

/** Projects share this many cache files, so that short-lived checkouts do not fill the disk. */
const SLOTS = 64;
/** A file that changed this recently could change again and keep its stamp, where the clock is coarse. */
const SETTLING_MS = 2000;

type Entry = [stamp: string, names: string];

/** Each file's name list from an earlier run, so that a commit hook need not read a whole repository. */
export class NameCache {
  private readonly file: string;
  private readonly header: string;
  private readonly known: Map<string, Entry>;
  private readonly used = new Map<string, Entry>();
  private readonly settledBefore = Date.now() - SETTLING_MS;
  private hasNew = false;

  constructor(folder: string, { root, encoding }: Project) {
    const slot = (Buffer.from(root).reduce(hashWith, 0) >>> 0) % SLOTS;
    this.file = join(folder, `names-${slot}`);
    this.header = `${JSON.stringify([root, encoding, NAME_SEARCH])}\n`;
    this.known = entriesIn(readCache(this.file, this.header));
  }

  /** `search` is called unless the file is as it was. It gives nothing for a file that cannot be read. */
  namesIn(file: string, search: () => string | undefined): string | undefined {
    const stamp = this.stampOf(file);
    const entry = this.known.get(file);
    const isFresh = entry !== undefined && entry[0] === stamp;
    const names = isFresh ? entry[1] : search();
    if (stamp === undefined || names === undefined) return names;
    this.used.set(file, [stamp, names]);
    this.hasNew ||= !isFresh;
    return names;
  }

  save(): void {
    if (this.hasNew) writeCache(this.file, this.header, () => [Buffer.from(JSON.stringify([...this.used]))]);
  }

  /** No tool can set a file's change time back. */
  private stampOf(file: string): string | undefined {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(file);
      return ctimeMs < this.settledBefore ? `${ino} ${size} ${Math.trunc(mtimeMs)} ${Math.trunc(ctimeMs)}` : undefined;
    } catch {
      return undefined;
    }
  }
}

function entriesIn(content: Buffer | undefined): Map<string, Entry> {
  try {
    return new Map(JSON.parse(content?.toString() ?? "[]") as [string, Entry][]);
  } catch {
    return new Map();
  }
}
