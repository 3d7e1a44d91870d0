import { setOutput } from "@actions/core";

export const OUTPUT_NAMES = [
  "ready",
  "readiness",
  "files",
  "errors",
  "warnings",
  "notes",
  "fixable",
  "sarif-file",
  "fix-commit",
  "patch-file",
] as const;

export function setOutputs(outputs: Partial<Record<(typeof OUTPUT_NAMES)[number], string | number | boolean>>): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}
