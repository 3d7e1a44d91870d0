import { closeSync, constants, fstatSync, openSync, readFileSync } from "node:fs";
import { SourceError } from "../source/errors.js";
import { refuseOversize } from "../source/size-limit.js";
import { describeFailure } from "./errors.js";

/** Throws a SourceError that gives the cause in plain words. */
export function readBytes(file: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (stats.isDirectory()) throw new SourceError("it is a folder, not a file");
    if (!stats.isFile()) throw new SourceError("it is a pipe, socket or device, not a regular file");
    refuseOversize(stats.size);
    return readFileSync(descriptor);
  } catch (error) {
    if (error instanceof SourceError) throw error;
    throw new SourceError(`the file cannot be read: ${describeFailure(error)}`, { cause: error });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
