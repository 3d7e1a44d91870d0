import { existsSync, mkdtempSync, renameSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { bundleCode } from "../../scripts/bundle/code.js";

/** A fresh bundle of the source as it is now, without type declarations. */
export const DIST = join(inject("scratch"), "dist");
export const CLI = join(DIST, "cli.js");

if (!existsSync(DIST)) {
  const staging = mkdtempSync(`${DIST}-`);
  await bundleCode(staging);
  try {
    renameSync(staging, DIST);
  } catch (error) {
    // Another worker may have got there first.
    if (!existsSync(DIST)) throw error;
  }
}
