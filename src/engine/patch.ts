import type { StructuredPatchHunk } from "diff";
import { applyEdits } from "../source/span.js";
import type { CheckedFile } from "./file-checker.js";
import { loadDiff } from "./lazy-libraries.cjs";

const CONTEXT_LINES = 3;
/** Comparing takes time in the square of this. A file that differs by more is shown as replaced whole. */
const MAX_DIFFERING_LINES = 5000;

/** A file's conversions as a unified diff, in the file's own bytes so that it applies. UTF-16 is shown as UTF-8. */
export function patchOf({ input, source, edits }: CheckedFile): Uint8Array | undefined {
  if (!source || edits.length === 0) return undefined;
  const isWide = /^utf-(?:16|32)/.test(source.encoding);
  const before = asLatin1(isWide ? source.text : source.encodeWith([]));
  const after = asLatin1(isWide ? applyEdits(source.text, edits) : source.encodeWith(edits));
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_DIFFERING_LINES };
  const patch = loadDiff().structuredPatch("", "", before, after, undefined, undefined, options);
  const hunks = (patch?.hunks ?? [wholeFileHunk(before, after)]).map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join("\n")}\n`,
  );
  const header = `--- ${fileLabel(`a/${input.path}`)}\n+++ ${fileLabel(`b/${input.path}`)}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(hunks.join(""), "latin1")]);
}

function asLatin1(content: string | Uint8Array): string {
  return Buffer.from(content).toString("latin1");
}

/** As git writes it: in quotes when it holds a control character, and ended by a tab when it holds a blank. */
function fileLabel(path: string): string {
  const escaped = path.replace(/["\\\p{Cc}]/gu, (character) =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
  if (escaped !== path) return `"${escaped}"`;
  return path.includes(" ") ? `${path}\t` : path;
}

function wholeFileHunk(before: string, after: string): StructuredPatchHunk {
  const side = (text: string, sign: string): { count: number; lines: string[] } => {
    const lines = text.replace(/\n$/, "").split("\n");
    const remark = text.endsWith("\n") ? [] : ["\\ No newline at end of file"];
    return { count: lines.length, lines: [...lines.map((line) => sign + line), ...remark] };
  };
  const [removed, added] = [side(before, "-"), side(after, "+")];
  const lines = [...removed.lines, ...added.lines];
  return { oldStart: 1, oldLines: removed.count, newStart: 1, newLines: added.count, lines };
}
