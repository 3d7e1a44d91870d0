/** The tool could not do its job: bad usage, bad configuration or failed I/O. The exit code is 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

const PLAIN_WORDS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EBUSY: "another program is using the file",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file stands where a folder is needed",
  EFBIG: "the file is larger than the system allows",
  EIO: "the disk reported an error",
  EISDIR: "it is a folder, not a file",
  ELOOP: "its symbolic links form a loop",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file stands where a folder is needed",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Why a file operation failed, in plain words. */
export function describeFailure(error: unknown): string {
  const words = PLAIN_WORDS[errorCode(error) ?? ""];
  return words ?? (error instanceof Error ? error.message : String(error));
}
