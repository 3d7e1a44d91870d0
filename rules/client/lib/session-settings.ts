import { words } from "../../../src/syntax/grammar/words.js";
import { stringValue } from "../../../src/syntax/literals.js";
import type { Node } from "../../../src/syntax/tree.js";

/**
 * `native`: GaussDB has it. `harmless`: it tunes or traces, or asks for what GaussDB does anyway.
 * `semantic`: it changes results, or is not known to us.
 */
export type SettingKind = "native" | "time zone" | "harmless" | "semantic";

const NATIVE = new Set([
  "TIME ZONE",
  ...words(`
    APPLICATION_NAME BEHAVIOR_COMPAT_OPTIONS CHECK_FUNCTION_BODIES CLIENT_ENCODING CLIENT_MIN_MESSAGES CURRENT_SCHEMA
    DATESTYLE LOCKWAIT_TIMEOUT MAINTENANCE_WORK_MEM NLS_TIMESTAMP_FORMAT QUERY_DOP SCHEMA SEARCH_PATH SESSION_TIMEOUT
    STATEMENT_TIMEOUT TIMEZONE WORK_MEM
  `),
]);

const TUNING = words(`
  COMMIT_LOGGING COMMIT_WAIT COMMIT_WRITE CURSOR_SHARING DB_FILE_MULTIBLOCK_READ_COUNT DDL_LOCK_TIMEOUT
  DEFERRED_SEGMENT_CREATION EVENTS GLOBAL_NAMES HASH_AREA_SIZE MAX_DUMP_FILE_SIZE PLSCOPE_SETTINGS PLSQL_CODE_TYPE
  PLSQL_DEBUG PLSQL_OPTIMIZE_LEVEL PLSQL_WARNINGS RECYCLEBIN REMOTE_DEPENDENCIES_MODE RESUMABLE_TIMEOUT
  SESSION_CACHED_CURSORS SKIP_UNUSABLE_INDEXES SQL_TRACE STAR_TRANSFORMATION_ENABLED STATISTICS_LEVEL
  TEMP_UNDO_ENABLED TIMED_STATISTICS TRACEFILE_IDENTIFIER USE_STORED_OUTLINES CREATE_STORED_OUTLINES
  WORKAREA_SIZE_POLICY
`);
const TUNING_PREFIXES = ["_", "OPTIMIZER_", "PARALLEL_", "QUERY_REWRITE_", "RESULT_CACHE_", "SORT_AREA_", "INMEMORY_"];

/** Oracle's defaults, which conversions take for granted. */
const DEFAULTS: Readonly<Record<string, readonly string[]>> = {
  ERROR_ON_OVERLAP_TIME: ["FALSE"],
  ISOLATION_LEVEL: ["READ"],
  NLS_CALENDAR: ["GREGORIAN"],
  NLS_COMP: ["BINARY"],
  NLS_DATE_LANGUAGE: ["AMERICAN", "ENGLISH"],
  NLS_LANGUAGE: ["AMERICAN", "ENGLISH"],
  NLS_LENGTH_SEMANTICS: ["BYTE"],
  NLS_NUMERIC_CHARACTERS: [".,"],
  NLS_SORT: ["BINARY"],
  NLS_TERRITORY: ["AMERICA"],
};

export function kindOfSetting(setting: Node<"Setting">): SettingKind {
  const { name } = setting.parts;
  if (NATIVE.has(name)) return "native";
  if (name === "TIME_ZONE") return "time zone";
  const tunes = TUNING.has(name) || TUNING_PREFIXES.some((prefix) => name.startsWith(prefix));
  return tunes || DEFAULTS[name]?.includes(valueOfSetting(setting)) ? "harmless" : "semantic";
}

/** The first value, in upper case and without its quotes. */
export function valueOfSetting({
  parts: {
    values: [value],
  },
}: Node<"Setting">): string {
  if (!value) return "";
  return (value.kind === "String" ? stringValue(value) : value.text.replaceAll('"', "")).toUpperCase();
}
