export { describeFailure, UsageError } from "./errors.js";
export { isSqlPath, SQL_EXTENSIONS } from "./extensions.js";
export { findSqlFiles, type FindOptions, type FoundFiles } from "./find-sql-files.js";
export { pathMatcher, type PathMatcher } from "./path-matcher.js";
export { displayPath, findRepositoryRoot, isWithin } from "./paths.js";
export { readBytes } from "./read-bytes.js";
export type { FileProblem } from "./walk.js";
export { writeAtomically, type WriteOptions } from "./write-atomically.js";
