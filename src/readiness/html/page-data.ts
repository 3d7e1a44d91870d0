// What the page's script reads. browser/ imports this file, so it must not import anything of Node's.
import type { Level } from "../../finding.js";
import type { Kind, Status } from "../kinds.js";

/** An index into `PageData.texts`. Most texts are repeated many times. */
export type TextId = number;

/** In a line of SQL, each of these starts a stretch of its kind. The SQL's own control characters are spelled out. */
export const MARKS = { plain: "\x01", flagged: "\x02", changed: "\x03", "changed-nearby": "\x04" } as const;

export type PackedCode = readonly [firstLine: number, ...lines: TextId[]];

export type PackedFinding = readonly [
  level: Level,
  rule: TextId,
  path: TextId,
  line: number,
  object: TextId,
  problem: TextId,
  consequence: TextId,
  advice: TextId,
  isConverted: 0 | 1,
  oracle: PackedCode,
  gaussdb: PackedCode,
];

export type PackedObject = readonly [
  status: Status,
  kind: Kind,
  name: TextId,
  path: TextId,
  line: number,
  rules: readonly TextId[],
];

export interface PageData {
  readonly texts: readonly string[];
  /** The worst first. */
  readonly findings: readonly PackedFinding[];
  readonly objects: readonly PackedObject[];
}
