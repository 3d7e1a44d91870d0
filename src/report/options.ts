import type { FailOn } from "../engine/result.js";

/** What `fix` did with the conversions. */
export interface FixOutcome {
  /** The files that a conversion changed. */
  readonly changedFiles: number;
  /** `preview`: they were shown, as a diff or on standard output, and no file was written. */
  readonly destination: "in-place" | "preview" | { readonly folder: string };
}

export interface FormatOptions {
  /** The gate's threshold, for the verdict. The default is `error`. */
  readonly failOn?: FailOn;
  /** Given when the run converted files. */
  readonly fixed?: FixOutcome;
  /** text: use ANSI colours. */
  readonly color?: boolean;
  /** text: the terminal's width. Without it, prose is not wrapped. */
  readonly columns?: number;
  /** markdown: the most bytes of UTF-8 to write. */
  readonly maxBytes?: number;
  /** github: the most annotations of each level to write. */
  readonly maxAnnotations?: number;
  /** sarif: keep within what GitHub code scanning takes. */
  readonly codeScanningLimits?: boolean;
  /** sarif: tells this analysis from others of the same commit. The default is `gaussdb-lint`. */
  readonly category?: string;
}
