// Writes dist/. Usage: npm run bundle [-- --quick], where --quick leaves out the type declarations.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundleCode, PROJECT_ROOT } from "./bundle/code.js";

const dist = join(PROJECT_ROOT, "dist");
rmSync(dist, { recursive: true, force: true });
await bundleCode(dist);
if (!process.argv.includes("--quick")) {
  const { bundleTypes } = await import("./bundle/types.js");
  bundleTypes(dist);
}
