import { createHash } from "node:crypto";
import { toJson } from "../../report/printable.js";
import { Unavailable } from "../github.js";

export const MANIFEST_NAME = ".gaussdb-lint-copies.jsonl";

const VERSION = 1;
const ABOUT = "The files that gaussdb-lint generated here. In a merge conflict, keep the lines of both sides.";

/** A file that the Action generated. Paths are from the repository's root. */
export interface ManifestEntry {
  readonly copy: string;
  readonly source: string;
  /** git's id for the copy as it was generated. */
  readonly blob: string;
}

/** A copy may have several entries after a merge. */
export function parseManifest(text: string, path: string): ManifestEntry[] {
  const lines = text.split(/\r?\n/).map((line, index) => ({ line, number: index + 1 }));
  return lines.flatMap(({ line, number }) => {
    if (line.trim() === "") return [];
    const { version, copy, source, blob } = fieldsOf(line);
    if (number === 1 && version === VERSION) return [];
    if (number > 1 && typeof copy === "string" && typeof source === "string" && typeof blob === "string") {
      return [{ copy, source, blob }];
    }
    const isNewer = typeof version === "number" && version > VERSION;
    throw new Unavailable(isNewer ? `${path} is from a newer gaussdb-lint` : `${path} is damaged at line ${number}`);
  });
}

/** In the order of their names, the new files of two branches would meet at the end, and conflict. Hashes scatter them. */
export function formatManifest(entries: readonly ManifestEntry[]): string {
  const keyed = entries.map(({ copy, source, blob }) => ({
    key: createHash("sha256").update(copy).digest("hex"),
    line: toJson({ copy, source, blob }),
  }));
  const lines = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ line }) => line);
  // git also takes changes to neighbouring lines for a conflict, so a blank line parts them.
  return `${[toJson({ version: VERSION, about: ABOUT }), ...lines].join("\n\n")}\n`;
}

function fieldsOf(line: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(line) as object) };
  } catch {
    return {};
  }
}
