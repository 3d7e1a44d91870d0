import { parentPort, workerData } from "node:worker_threads";
import { Project } from "../project.js";
import { type Checked, ProjectChecker } from "../project-checker.js";
import { type Answer, type Briefing, type Task } from "./messages.js";

/** The body of a worker thread. */
export function serveChecks(): void {
  const { options, named } = workerData as Briefing;
  const checker = new ProjectChecker(new Project(options), named);
  parentPort?.on("message", (task: Task) => parentPort?.postMessage(answerOf(checker.check(task))));
}

function answerOf({ file: { result, edits }, fingerprints }: Checked): Answer {
  const { findings, statements } = result;
  return { findings, statements, edits, statementStarts: fingerprints.statementStarts };
}
