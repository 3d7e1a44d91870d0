import { SourceError } from "./errors.js";

const MEGABYTE = 1024 * 1024;
export const MAX_SOURCE_BYTES = 256 * MEGABYTE;

export function refuseOversize(byteCount: number): void {
  if (byteCount <= MAX_SOURCE_BYTES) return;
  throw new SourceError(
    `the file is ${Math.ceil(byteCount / MEGABYTE)} MB, over the limit of ` +
      `${MAX_SOURCE_BYTES / MEGABYTE} MB; split it or exclude it`,
  );
}
