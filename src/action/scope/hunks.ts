import type { LineRange } from "../../engine/changed-lines.js";

const HUNK_HEADER = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/;

/** The lines of the new file that each hunk of a patch shows, context included. */
export function hunksOf(patch: string): LineRange[] {
  return patch.split("\n").flatMap((line) => {
    const [, first, count = "1"] = HUNK_HEADER.exec(line) ?? [];
    return first === undefined ? [] : [{ first: Number(first), last: Number(first) + Number(count) - 1 }];
  });
}

/** The lines of the new file that a patch adds. */
export function addedLines(patch: string): LineRange[] {
  const ranges: { first: number; last: number }[] = [];
  let next = 0;
  for (const line of patch.split("\n")) {
    const [, first] = HUNK_HEADER.exec(line) ?? [];
    const previous = ranges.at(-1);
    if (line.startsWith("+") && previous?.last === next - 1) previous.last = next;
    else if (line.startsWith("+")) ranges.push({ first: next, last: next });
    if (first !== undefined) next = Number(first);
    else if (!/^[-\\]/.test(line)) next++;
  }
  return ranges;
}

/** git ends a line only at a line feed, so its numbers differ from ours after a lone carriage return. */
export function hasGitLineNumbers(text: string): boolean {
  return !/\r(?!\n)/.test(text);
}
