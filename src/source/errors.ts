/** One file cannot be read or written. The message gives the cause; the caller names the file. */
export class SourceError extends Error {
  override readonly name = "SourceError";
}
