// The executable. Compiling core.js takes longer than checking a small file, so V8's compiled code is kept between
// runs. Node can do that itself only from version 22 on.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { cacheFolder, readCache, writeCache } from "../files/cache-files.js";

/** Set by the bundler. V8 itself compares only the length of the source. */
declare const CORE_HASH: string;

type Core = typeof import("./main.js");
type ModuleWrapper = (module: object, require: NodeJS.Require, filename: string, folder: string) => void;

/** One file for each Node, so that upgrades leave nothing behind. Its first line says which core it was made from. */
const CACHE_NAME = `code-${process.version}-${process.arch}`;
const HEADER = `${CORE_HASH}\n`;
/** After that line, a byte gives the effort of the run that made the cache; the code starts at an aligned offset. */
const EFFORT_BYTES = 8 - (HEADER.length % 8);
/** In microseconds of processor time: a run such as `--version`, one that checks a few files, and a long one. */
const EFFORT_STEPS = [40_000, 500_000];

function compile(filename: string, cachedData: Buffer | undefined): Script {
  const opening = Buffer.from("(function (module, require, __filename, __dirname) {");
  // The bundler writes ASCII, and Node takes Latin-1 as it is.
  const source = Buffer.concat([opening, readFileSync(filename), Buffer.from("\n})")]).toString("latin1");
  return new Script(source, { filename, cachedData });
}

async function launch(): Promise<void> {
  const filename = join(__dirname, "core.js");
  const folder = cacheFolder();
  const cacheFile = folder && join(folder, CACHE_NAME);
  const cache = cacheFile ? readCache(cacheFile, HEADER) : undefined;
  const script = compile(filename, cache?.subarray(EFFORT_BYTES));
  const core = { exports: {} as Core };
  (script.runInThisContext() as ModuleWrapper)(core, require, filename, __dirname);

  const before = process.cpuUsage();
  await core.exports.main(process.argv.slice(2));
  // A function is compiled on its first call, so the cache is written last, and again after a run that did far more.
  const { user } = process.cpuUsage(before);
  const effort = EFFORT_STEPS.filter((step) => user > step).length;
  if (cacheFile && (script.cachedDataRejected || effort > (cache?.[0] ?? -1))) {
    writeCache(cacheFile, HEADER, () => [Buffer.alloc(EFFORT_BYTES, effort), script.createCachedData()]);
  }
}

void launch();
