import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";
import { PROJECT_ROOT } from "./code.js";

export function bundleTypes(dist: string): void {
  const entry = {
    filePath: join(PROJECT_ROOT, "src/index.ts"),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const declarations = generateDtsBundle([entry], { preferredConfigPath: join(PROJECT_ROOT, "tsconfig.json") });
  writeFileSync(join(dist, "index.d.ts"), declarations.join(""));
}
