// The executable. Compiling core.js takes longer than checking a small file, so V8's compiled code is kept between
// runs. Node can do that itself only from version 22 on.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { Script } from "node:vm";

/** Set by the bundler. V8 itself compares only the length of the source. */
declare const CORE_HASH: string;

type Core = typeof import("./main.js");
type ModuleWrapper = (module: object, require: NodeJS.Require, filename: string, folder: string) => void;

/** One file for each Node, so that upgrades leave nothing behind. Its first line says which core it was made from. */
const CACHE_NAME = `code-${process.version}-${process.arch}`;
const HEADER = Buffer.from(`${CORE_HASH}\n`);

function cacheFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return base && isAbsolute(base) && !NODE_DISABLE_COMPILE_CACHE ? join(base, "gaussdb-lint") : undefined;
}

/** The cache is code, so one that another user could have written is not run. */
function readCache(folder: string): Buffer | undefined {
  try {
    const file = join(folder, CACHE_NAME);
    const { uid, mode } = statSync(file);
    if (process.getuid && (uid !== process.getuid() || (mode & 0o022) !== 0)) return undefined;
    const content = readFileSync(file);
    return content.subarray(0, HEADER.length).equals(HEADER) ? content.subarray(HEADER.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(folder: string, script: Script): void {
  const temporary = join(folder, `${CACHE_NAME}.${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    try {
      // V8 does not check the data, so it must be on the disk before it gets its name.
      writeFileSync(temporary, Buffer.concat([HEADER, script.createCachedData()]), {
        flag: "wx",
        mode: 0o600,
        flush: true,
      });
      renameSync(temporary, join(folder, CACHE_NAME));
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // Without a cache, the next run only starts more slowly.
  }
}

async function launch(): Promise<void> {
  const filename = join(__dirname, "core.js");
  const folder = cacheFolder();
  const cachedData = folder === undefined ? undefined : readCache(folder);
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData });
  const core = { exports: {} as Core };
  (script.runInThisContext() as ModuleWrapper)(core, require, filename, __dirname);
  await core.exports.main(process.argv.slice(2));
  // Written last, so that it also holds the functions that were compiled on their first call.
  if (folder !== undefined && (!cachedData || script.cachedDataRejected)) writeCache(folder, script);
}

void launch();
