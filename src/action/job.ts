import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Project } from "../engine/project.js";
import { realPath } from "../engine/real-paths.js";
import { LocalObjects } from "../git/objects.js";
import { Checkout } from "./checkout.js";
import { readEvent, type WorkflowEvent } from "./event.js";
import { GitHub } from "./github.js";
import { type Inputs, readInputs } from "./inputs.js";
import type { Log } from "./log.js";
import { ObjectStore } from "./object-store.js";
import { type Revision, revisionOf } from "./revision.js";

/** What every part of the Action works with. */
export interface Job {
  readonly inputs: Inputs;
  readonly event: WorkflowEvent;
  readonly checkout: Checkout;
  /** Missing when the checkout is not the event's commit. */
  readonly revision: Revision | undefined;
  readonly project: Project;
  readonly github: GitHub;
  readonly objects: ObjectStore;
  readonly log: Log;
}

export function startJob(log: Log): Job {
  const inputs = readInputs();
  const event = readEvent();
  const checkout = Checkout.inWorkspace(inputs.workingDirectory);
  if (inputs.gate.baseline) checkout.guarded(inputs.gate.baseline, "The baseline");
  const project = checkout.openProject(inputs.project);
  const local = new LocalObjects(checkout.root);
  const github = new GitHub(inputs.token);
  const revision = revisionOf(event, local.head());
  return { inputs, event, checkout, revision, project, github, objects: new ObjectStore(local, github), log };
}

/** A new folder outside the checkout. The runner removes it when the job ends. */
export function temporaryFolder(): string {
  return realPath(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "gaussdb-lint-")));
}
