import { fstatSync, statSync, writeSync } from "node:fs";
import { errorCode } from "../files/errors.js";
import { type Chunk, ignoreErrorEvents, type Output } from "./streams.js";

const DESCRIPTOR = 1;

/** `process.stdout` loads Node's network code, which takes longer than checking a small file. A pipe can do without. */
export function standardOutput(): Output {
  return takesPlainBytes() ? new DirectOutput() : process.stdout;
}

/** A pipe, a file or /dev/null. */
function takesPlainBytes(): boolean {
  if (process.platform === "win32") return false;
  try {
    const stats = fstatSync(DESCRIPTOR);
    return !stats.isCharacterDevice() || stats.rdev === statSync("/dev/null").rdev;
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
