import { Worker } from "node:worker_threads";
import { UsageError } from "../../files/errors.js";
import { type Answer, type Briefing, type Task } from "./messages.js";

const LIMITS = { stackSizeMb: 16 };

/** The main thread's end of a worker. */
export class Helper {
  /** Set when the thread has failed or stopped. */
  failure: Error | undefined;
  private readonly worker: Worker;
  private readonly pending: { task: Task; deliver: (answer: Answer) => void }[] = [];

  /** `onNews` is called whenever something about the worker has changed. */
  constructor(workerFile: string, briefing: Briefing, onNews: () => void) {
    this.worker = new Worker(workerFile, { workerData: briefing, resourceLimits: LIMITS })
      .on("message", (answer: Answer) => this.pending.shift()?.deliver(answer))
      .on("error", (error) => this.fail(error.message, error))
      .on("exit", () => this.fail("it stopped"));
    for (const event of ["message", "error", "exit"]) this.worker.on(event, onNews);
  }

  /** In bytes. */
  get load(): number {
    return this.pending.reduce((sum, { task }) => sum + task.bytes.length, 0);
  }

  give(task: Task, deliver: (answer: Answer) => void): void {
    this.pending.push({ task, deliver });
    this.worker.postMessage(task);
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  private fail(reason: string, cause?: Error): void {
    const where = this.pending[0] ? ` on ${this.pending[0].task.path}` : "";
    this.failure ??= new UsageError(`A worker thread failed${where}: ${reason}. Try --threads 1.`, { cause });
  }
}
