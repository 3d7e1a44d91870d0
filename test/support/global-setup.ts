import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  export interface ProvidedContext {
    /** A folder outside the checkout that is removed when the run ends. */
    scratch: string;
  }
}

/** The bundle is built into this folder by the first test that imports bundle.ts, so other runs pay nothing. */
export default function setup(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "gaussdb-lint-test-")));
  project.provide("scratch", scratch);
  project.onTestsRerun(() => rmSync(join(scratch, "dist"), { recursive: true, force: true }));
  // This can take many seconds, and Vitest must meanwhile be free to see its workers exit, or it reports a timeout.
  return () => rm(scratch, { recursive: true, force: true });
}
