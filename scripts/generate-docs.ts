// Writes the rule pages, the table of parameters and schema.json. With --check, only says which are stale.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { staleFiles, updateFiles } from "../src/docs/generate.js";
import { counted } from "../src/report/summary.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { values } = parseArgs({ options: { check: { type: "boolean" } } });

if (values.check) {
  const stale = staleFiles(root);
  if (stale.length > 0) {
    console.error(`Out of date; run \`npm run docs\`:\n${stale.map((path) => `  ${path}`).join("\n")}`);
    process.exitCode = 1;
  }
} else {
  console.log(`Updated ${counted(updateFiles(root).length, "file")}.`);
}
