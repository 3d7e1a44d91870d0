import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder that lasts for one test. A list of names makes empty files. */
export function scratch(files: readonly string[] | Record<string, string> = []): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "gaussdb-lint-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const entries = Array.isArray(files) ? files.map((name) => [name, ""]) : Object.entries(files);
  for (const [name, content] of entries) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}
