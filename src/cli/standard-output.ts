import { fstatSync, writeSync } from "node:fs";
import { errorCode } from "../files/errors.js";
import { type Chunk, ignoreErrorEvents, type Output } from "./streams.js";

const DESCRIPTOR = 1;

/** `process.stdout` loads Node's network code, which takes longer than checking a small file. A pipe can do without. */
export function standardOutput(): Output {
  return isPipeOrFile() ? new DirectOutput() : process.stdout;
}

function isPipeOrFile(): boolean {
  try {
    return process.platform !== "win32" && !fstatSync(DESCRIPTOR).isCharacterDevice();
  } catch {
    return false;
  }
}

class DirectOutput implements Output {
  write(chunk: Chunk, done: (error?: unknown) => void): void {
    let rest = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    try {
      while (rest.length > 0) rest = rest.subarray(writeSync(DESCRIPTOR, rest));
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return done(error);
      // The pipe is full and does not block, so waiting for it is left to Node.
      ignoreErrorEvents(process.stdout);
      return void process.stdout.write(rest, done);
    }
    done();
  }
}
