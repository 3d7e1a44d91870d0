import { join } from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";
import { displayPath, isWithin } from "../../src/files/paths.js";
import { COMMON, PROJECT_ROOT } from "./options.js";

const ACTION_FOLDER = join(PROJECT_ROOT, "src/action");

export interface ActionBundle {
  readonly metafile: Metafile;
  /** The lines that core.js needs in its entry, to give the Action the modules that it imports. */
  readonly coreExports: string;
}

/** Writes action.js: src/action/ and GitHub's libraries. The rest of our code it takes from core.js. */
export async function bundleAction(dist: string): Promise<ActionBundle> {
  const shared = new Set<string>();
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ["src/action/main.ts"],
    outfile: join(dist, "action.js"),
    // Names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: '"use strict";' },
    plugins: [fromCore(shared)],
  });
  const lines = [...shared].sort().map((module) => `export * as "${module}" from "./${module}";\n`);
  return { metafile, coreExports: lines.join("") };
}

/** Leaves out, and collects, the modules of ours that lie outside the Action's folder. */
function fromCore(modules: Set<string>): Plugin {
  return {
    name: "from-core",
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ path, importer, resolveDir, namespace }) => {
        if (namespace === "core") return { path, external: true };
        const file = join(resolveDir, path);
        if (!isWithin(ACTION_FOLDER, importer) || isWithin(ACTION_FOLDER, file)) return undefined;
        return { path: displayPath(PROJECT_ROOT, file), namespace: "core" };
      });
      bundler.onLoad({ filter: /./, namespace: "core" }, ({ path }) => {
        modules.add(path);
        return { contents: `module.exports = require("./core.js")["${path}"];` };
      });
    },
  };
}
