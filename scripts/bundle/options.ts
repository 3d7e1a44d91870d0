import { fileURLToPath } from "node:url";
import type { BuildOptions } from "esbuild";

export const PROJECT_ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** CommonJS starts faster than an ES module, and `require` can load a library at the moment it is needed. */
export const COMMON = {
  absWorkingDir: PROJECT_ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  supported: { "dynamic-import": false },
  // Keeps this machine's paths out of the output when node_modules is a link.
  preserveSymlinks: true,
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
} satisfies BuildOptions;
