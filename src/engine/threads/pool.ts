import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import internalError from "../../../rules/tool/internal_error.js";
import parseError from "../../../rules/tool/parse_error.js";
import { readBytes } from "../../files/index.js";
import type { Finding } from "../../finding.js";
import { SourceError } from "../../source/errors.js";
import { OUT_OF_STACK } from "../../syntax/parser.js";
import { Fingerprints } from "../baseline-fingerprints.js";
import { withVerdict } from "../file-checker.js";
import type { Input } from "../inputs.js";
import type { Checked, ProjectChecker } from "../project-checker.js";
import { Helper } from "./helper.js";
import type { Answer, Task } from "./messages.js";
import { tuneV8 } from "./tune-v8.js";

export interface Threads {
  /** A script that calls `serveChecks`. */
  readonly workerFile: string;
  /** With the main thread. By default it follows from the cores and the size of the input. */
  readonly count?: number;
}

/** Each thread has to warm up, and builds its own catalog. With less work than this it would not make up for that. */
const BYTES_A_THREAD = 8_000_000;
const MOST_THREADS = 4;
/** A worker is given this much in advance, since the main thread attends to it only between two files of its own. */
const BYTES_AHEAD = 300_000;
/** Bounds the results that wait in memory behind a slow file. */
const FILES_AHEAD = 200;

/** V8 compiles and collects garbage beside each thread, which keeps a second core busy. */
function usefulThreads(bytes: number): number {
  const worthwhile = Math.floor(bytes / BYTES_A_THREAD);
  return worthwhile < 2 ? 1 : Math.min(worthwhile, Math.floor(availableParallelism() / 2), MOST_THREADS);
}

/** Shares files out between the main thread and some workers, and gives the results in the order of the files. */
export class Pool {
  private readonly helpers: Helper[] = [];
  private readonly results = new Map<Input, Checked>();
  private readonly untune: () => void;
  private taken = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly checker: ProjectChecker,
    private readonly inputs: readonly Input[],
    private readonly threads: Threads,
  ) {
    const bytes = inputs.reduce((sum, { file }) => sum + sizeOf(file), 0);
    this.untune = tuneV8(bytes);
    const count = Math.min(threads.count ?? usefulThreads(bytes), inputs.length);
    while (this.helpers.length < count - 1) this.addHelper();
  }

  /** Call it for each input in turn. */
  async resultOf(input: Input): Promise<Checked> {
    for (;;) {
      for (const { failure } of this.helpers) if (failure) throw failure;
      this.supplyHelpers();
      const result = this.results.get(input);
      if (result && this.results.delete(input)) return result;
      const own = this.take();
      if (own) this.checkHere(own);
      if (this.helpers.length === 0) continue;
      await new Promise<void>((resolve) => (own ? setImmediate(resolve) : (this.wake = resolve)));
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.helpers.map((helper) => helper.stop()));
    this.untune();
  }

  private take(): Input | undefined {
    return this.results.size < FILES_AHEAD && this.taken < this.inputs.length ? this.inputs[this.taken++] : undefined;
  }

  private supplyHelpers(): void {
    for (const helper of this.helpers) {
      while (helper.load < BYTES_AHEAD) {
        const input = this.take();
        if (!input) return;
        this.delegate(input, helper);
      }
    }
  }

  /** The main thread's stack cannot be raised, so a file that is nested too deeply for it goes to a worker. */
  private checkHere(input: Input): void {
    const checked = this.checker.check(input);
    if (checked.file.result.findings.some(ranOutOfStack)) this.delegate(input, this.helpers[0] ?? this.addHelper());
    else this.results.set(input, checked);
  }

  private delegate(input: Input, helper: Helper): void {
    const task = taskFor(input);
    if (task) helper.give(task, (answer) => this.results.set(input, this.received(input, task, answer)));
    else this.results.set(input, this.checker.check(input));
  }

  private addHelper(): Helper {
    const { project, named } = this.checker;
    const helper = new Helper(this.threads.workerFile, { options: project.options, named }, () => this.wake?.());
    this.helpers.push(helper);
    return helper;
  }

  private received(input: Input, task: Task, answer: Answer): Checked {
    const file = { ...withVerdict(task, this.checker.project, answer), input };
    return { file, fingerprints: new Fingerprints(answer.statementStarts) };
  }
}

function ranOutOfStack({ rule, problem }: Finding): boolean {
  if (rule === parseError.id) return problem === OUT_OF_STACK;
  return rule === internalError.id && (problem.includes("call stack") || problem.includes(OUT_OF_STACK));
}

/** Nothing for a file that cannot be read, which the main thread reports. */
function taskFor(input: Input): Task | undefined {
  try {
    return input.problem === undefined ? { ...input, bytes: input.bytes ?? readBytes(input.file) } : undefined;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}
