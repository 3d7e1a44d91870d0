import { FAIL_ON_VALUES } from "../config/config.js";
import { requireOneOf } from "../config/values.js";
import { displayPath, UsageError } from "../files/index.js";
import { newFindings, openBaseline } from "./baseline.js";
import type { BaselineEntries } from "./baseline-file.js";
import type { Fingerprints } from "./baseline-fingerprints.js";
import { type Changes, onChangedLines } from "./changed-lines.js";
import { changesSince } from "./changes-since.js";
import type { CheckedFile } from "./file-checker.js";
import { isFileFault } from "./file-faults.js";
import { type Content, findInputs, type Input, inputOf } from "./inputs.js";
import type { StatementListener } from "./lint-text.js";
import type { Project } from "./project.js";
import { ProjectChecker } from "./project-checker.js";
import { type FailOn, type FileResult, passesGate, type RunResult } from "./result.js";
import { Pool, type Threads } from "./threads/pool.js";

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The file that is checked next. */
  readonly path: string;
}

export interface GateOptions {
  /** The lowest level that fails the gate. The default is the config's, or `error`. */
  readonly failOn?: FailOn;
  /** The baseline file, or `false` for none. By default the project's is used if it exists. */
  readonly baseline?: string | false;
  /** Takes only the files that changed since HEAD parted from this git ref. */
  readonly since?: string;
  /** With `since`, reports only the findings on new and changed lines. */
  readonly changedLines?: boolean;
  /** Leaves out named files that lie in the output folder. */
  readonly skipGenerated?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

export interface RunOptions extends GateOptions {
  /** Checked in place of the project's paths. */
  readonly content?: Content;
  /** Stands in for `since`, for a caller that knows what changed. */
  readonly changes?: Changes;
  /** Without it, everything runs on the calling thread. */
  readonly threads?: Threads;
  readonly onStatement?: (input: Input, ...statement: Parameters<StatementListener>) => void;
}

export interface GatedResult extends RunResult {
  readonly failOn: FailOn;
  readonly passed: boolean;
}

/** Sees each file with all its findings and edits, before the baseline and the changed lines narrow them. */
export type FileListener = (file: CheckedFile, fingerprints: Fingerprints) => void;

/** One pass over a project's files. */
export class Run {
  /** The files that will be checked. */
  readonly inputs: readonly Input[];
  /** The named files, changed or not. */
  readonly named: readonly Input[];
  /** Missing when every named file is checked in full. */
  readonly changes: Changes | undefined;
  private readonly failOn: FailOn;
  private readonly baseline: BaselineEntries | undefined;
  private baselined = 0;

  constructor(
    readonly project: Project,
    private readonly options: RunOptions = {},
  ) {
    const { content, since, skipGenerated } = options;
    if (options.changedLines && since === undefined && !options.changes) {
      throw new UsageError("--changed-lines needs --since, to know what to compare with.");
    }
    this.failOn = requireOneOf("fail-on", options.failOn ?? project.config.failOn ?? "error", FAIL_ON_VALUES);
    this.baseline = openBaseline(project, options.baseline);
    const found = content ? [inputOf(project, content)] : findInputs(project);
    this.named = found.filter(({ place }) => !skipGenerated || place !== "output");
    const changes = options.changes ?? (since === undefined ? undefined : changesSince(project, since));
    this.changes = changes;
    this.inputs = changes ? this.named.filter(({ file }) => changes.has(file)) : this.named;
  }

  async check(onFile?: FileListener): Promise<GatedResult> {
    const { project, inputs, options } = this;
    const checker = new ProjectChecker(project, this.named);
    const pool = this.poolFor(checker);
    const files: FileResult[] = [];
    this.baselined = 0;
    try {
      for (const input of inputs) {
        options.onProgress?.({ done: files.length, total: inputs.length, path: input.path });
        const { file, fingerprints } = pool
          ? await pool.resultOf(input)
          : checker.check(input, options.onStatement?.bind(undefined, input));
        onFile?.(file, fingerprints);
        files.push(this.narrowed(file, fingerprints));
      }
    } finally {
      await pool?.close();
    }

    const hasFault = files.some(({ findings }) => findings.some(isFileFault));
    const failOn = hasFault && this.failOn === "never" ? "error" : this.failOn;
    const baselined = this.baseline && this.baselined;
    return { settings: project.settings, files, baselined, failOn, passed: passesGate({ files }, failOn) };
  }

  /** Trees cannot leave their thread, so a caller that wants to see them gets no workers. */
  private poolFor(checker: ProjectChecker): Pool | undefined {
    const { threads, onStatement } = this.options;
    return threads && !onStatement ? new Pool(checker, this.inputs, threads) : undefined;
  }

  private narrowed({ input, result }: CheckedFile, fingerprints: Fingerprints): FileResult {
    const { path, statements, lines } = result;
    const recorded = this.baseline?.get(displayPath(this.project.root, input.file));
    let findings = recorded ? newFindings(result, fingerprints, recorded) : result.findings;
    this.baselined += result.findings.length - findings.length;
    if (this.options.changedLines && lines && findings.length > 0) {
      const ranges = this.changes?.linesOf(input.file, lines.text);
      if (ranges) findings = onChangedLines(findings, ranges);
    }
    // Only a report of findings needs the text, and letting it go keeps a large project small in memory.
    return findings.length > 0 ? { ...result, findings } : { path, statements, findings };
  }
}
