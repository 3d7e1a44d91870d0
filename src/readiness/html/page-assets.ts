import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

/** Compiles browser/. The bundle holds the result in place of this module, so users need no compiler. */
export function pageAssets(): PageAssets {
  return { script: compile("main.ts"), style: compile("style.css") };
}

function compile(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../../../browser/${entry}`, import.meta.url))],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return outputFiles.map(({ text }) => text.trim()).join("");
}
