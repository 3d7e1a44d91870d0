import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readBytes, writeAtomically } from "../../src/files/index.js";
import { MAX_SOURCE_BYTES } from "../../src/source/size-limit.js";
import { scratch } from "./scratch.js";

const onPosix = it.skipIf(process.platform === "win32");
const oldFile = () => join(scratch({ "a.sql": "old" }), "a.sql");
const NEW = Buffer.from("new");

describe("readBytes", () => {
  it("reads a file", () => {
    expect(readBytes(oldFile())).toEqual(Buffer.from("old"));
  });

  it("says why it cannot", () => {
    const file = oldFile();
    truncateSync(file, MAX_SOURCE_BYTES + 1);
    expect(() => readBytes(file)).toThrow("over the limit of 256 MB");
    expect(() => readBytes(`${file}x`)).toThrow("it does not exist");
    expect(() => readBytes(scratch())).toThrow("it is a folder");
  });

  onPosix("does not wait on a pipe", () => {
    const pipe = join(scratch(), "a.sql");
    execFileSync("mkfifo", [pipe]);
    expect(() => readBytes(pipe)).toThrow("not a regular file");
  });
});

describe("writeAtomically", () => {
  it("creates folders and leaves nothing else", () => {
    const folder = join(scratch(), "a", "b");
    expect(writeAtomically(join(folder, "c.sql"), NEW)).toBe(true);
    expect(readdirSync(folder)).toEqual(["c.sql"]);
    expect(readFileSync(join(folder, "c.sql"))).toEqual(NEW);
  });

  it("leaves an unchanged file alone", () => {
    const file = oldFile();
    const { ino, mtimeMs } = statSync(file);
    expect(writeAtomically(file, Buffer.from("old"))).toBe(false);
    expect(statSync(file)).toMatchObject({ ino, mtimeMs });
  });

  onPosix("keeps the mode, or sets the one given", () => {
    const file = oldFile();
    chmodSync(file, 0o775);
    writeAtomically(file, NEW);
    expect(statSync(file).mode & 0o777).toBe(0o775);
    writeAtomically(file, Buffer.from("newer"), { mode: 0o640 });
    expect(statSync(file).mode & 0o777).toBe(0o640);
  });

  onPosix("writes through a link", () => {
    const file = oldFile();
    symlinkSync(file, `${file}.link`);
    writeAtomically(`${file}.link`, NEW);
    expect(lstatSync(`${file}.link`).isSymbolicLink()).toBe(true);
    expect(readFileSync(file)).toEqual(NEW);
  });

  it("names the file and the cause", () => {
    const file = join(oldFile(), "b.sql");
    expect(() => writeAtomically(file, NEW)).toThrow(
      `${file} cannot be written: a file stands where a folder is needed`,
    );
  });

  // A limit on file size cuts a write short just as a full disk does, and binds root too.
  onPosix("keeps the old file and no temporary one when a write is cut short", () => {
    const file = oldFile();
    const module = new URL("../../src/files/write-atomically.ts", import.meta.url).href;
    const script = `import(process.argv[1]).then((files) => files.writeAtomically(process.argv[2], Buffer.alloc(8e6)))`;
    const command = [process.execPath, "--import", "tsx", "-e", script, module, file];
    const { stderr } = spawnSync("sh", ["-c", 'ulimit -f 2000; exec "$@"', "sh", ...command]);
    expect(String(stderr)).toContain("cannot be written: the file is larger than the system allows");
    expect(readFileSync(file, "utf8")).toBe("old");
    expect(readdirSync(join(file, ".."))).toEqual(["a.sql"]);
  });
});
