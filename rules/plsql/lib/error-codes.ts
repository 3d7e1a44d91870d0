import { createHash } from "node:crypto";

/** How the target reports what Oracle reports under one number. */
export interface TargetError {
  /** The SQLSTATEs that a handler must catch. RAISE uses the first. */
  readonly states: readonly [string, ...string[]];
  /** How what is caught differs, as a sentence. */
  readonly caveat?: string;
}

export const USER_DEFINED = 1;
const NO_DATA_FOUND = 100;

const ALSO_FROM_SQL =
  "GaussDB uses the same codes in SQL and PL/SQL, so this also stands for a failed conversion, or a value too large for its column, in either.";
const NEVER_RAISED = "GaussDB does not report this failure under this code, so only RAISE leads here.";
const shared = (others: string): string => `GaussDB has one code for this and for ${others}.`;

/** Each Oracle number, with its states and what else they stand for. */
const SYSTEM_ERRORS: readonly (readonly [number, TargetError["states"], string?])[] = [
  [NO_DATA_FOUND, ["P0002"]],
  [-1403, ["P0002"]],
  [-1422, ["P0003"]],
  [-1, ["23505"]],
  [-1476, ["22012"]],
  [-1722, ["22P02"], ALSO_FROM_SQL],
  [-6502, ["22001", "22003", "22004", "22P02"], ALSO_FROM_SQL],
  [-1400, ["23502"]],
  [-2290, ["23514"]],
  [-2291, ["23503"], shared("a parent row that still has children")],
  [-2292, ["23503"], shared("a child row without a parent")],
  [-1407, ["23502"]],
  [-1427, ["21000"]],
  [-1426, ["22003"], ALSO_FROM_SQL],
  [-1438, ["22003"], ALSO_FROM_SQL],
  [-12899, ["22001"], ALSO_FROM_SQL],
  [-54, ["55P03"]],
  [-51, ["55P03"]],
  [-30006, ["55P03"]],
  [-60, ["40P01"]],
  [-8177, ["40001"]],
  [-1013, ["57014"]],
  [-1031, ["42501"]],
  [-1017, ["28P01"]],
  [-1012, ["08003"]],
  [-1086, ["3B001"]],
  [-942, ["42P01"]],
  [-2289, ["42P01"], shared("a missing table")],
  [-12003, ["42P01"], shared("a missing table")],
  [-904, ["42703"]],
  [-955, ["42P07", "42710", "42723"]],
  [-1430, ["42701"]],
  [-957, ["42701"]],
  [-2260, ["42P16"]],
  [-2264, ["42710", "42P07"]],
  [-1920, ["42710"]],
  [-1921, ["42710"]],
  [-1418, ["42704"]],
  [-1434, ["42704"]],
  [-1918, ["42704"]],
  [-1919, ["42704"]],
  [-2443, ["42704"]],
  [-4080, ["42704"]],
  [-4043, ["42704", "42883", "42884"]],
  [-900, ["42601"], shared("every other syntax error")],
  ...[-1830, -1839, -1840, -1841, -1843, -1847, -1858, -1861].map(
    (code) => [code, ["22007", "22008", "22020"], shared("other dates that cannot be read")] as const,
  ),
  [-1001, ["34000", "22004"], shared("NULL where none is allowed")],
  [-6511, ["42P03"]],
  [-6500, ["53200"]],
  [-6504, ["42804"], shared("other types that do not match")],
  [-6592, ["20000"]],
  [-6532, ["2202E"], "GaussDB may read NULL beyond the bounds, or let the collection grow, without raising anything."],
  [-6533, ["2202E"], "GaussDB may read NULL beyond the bounds, or let the collection grow, without raising anything."],
  [-24381, ["D0016"]],
];

/** Oracle's predefined exceptions that GaussDB has no name for. */
export const PREDEFINED: Readonly<Record<string, number>> = {
  ACCESS_INTO_NULL: -6530,
  COLLECTION_IS_NULL: -6531,
  CURSOR_ALREADY_OPEN: -6511,
  DUP_VAL_ON_INDEX: -1,
  INVALID_CURSOR: -1001,
  INVALID_NUMBER: -1722,
  LOGIN_DENIED: -1017,
  NO_DATA_NEEDED: -6548,
  NOT_LOGGED_ON: -1012,
  PROGRAM_ERROR: -6501,
  ROWTYPE_MISMATCH: -6504,
  SELF_IS_NULL: -30625,
  STORAGE_ERROR: -6500,
  SUBSCRIPT_BEYOND_COUNT: -6533,
  SUBSCRIPT_OUTSIDE_LIMIT: -6532,
  SYS_INVALID_ROWID: -1410,
  TIMEOUT_ON_RESOURCE: -51,
  VALUE_ERROR: -6502,
  ZERO_DIVIDE: -1476,
};

/** Those that it names as Oracle does. */
export const SHARED_NAMES: Readonly<Record<string, number>> = {
  NO_DATA_FOUND,
  TOO_MANY_ROWS: -1422,
  CASE_NOT_FOUND: -6592,
};

export const CONDITION_NAMES: Readonly<Record<string, string>> = {
  P0002: "NO_DATA_FOUND",
  P0003: "TOO_MANY_ROWS",
  20000: "CASE_NOT_FOUND",
  22001: "STRING_DATA_RIGHT_TRUNCATION",
  22003: "NUMERIC_VALUE_OUT_OF_RANGE",
  22004: "NULL_VALUE_NOT_ALLOWED",
  22012: "DIVISION_BY_ZERO",
  "22P02": "INVALID_TEXT_REPRESENTATION",
  23502: "NOT_NULL_VIOLATION",
  23503: "FOREIGN_KEY_VIOLATION",
  23505: "UNIQUE_VIOLATION",
  23514: "CHECK_VIOLATION",
  "42P01": "UNDEFINED_TABLE",
  "42P03": "DUPLICATE_CURSOR",
  "55P03": "LOCK_NOT_AVAILABLE",
};

export function isApplicationError(code: number): boolean {
  return code <= -20000 && code >= -20999;
}

/** The classes U, V and W are free for applications. No state ends in 000, since that would catch its whole class. */
export function targetError(code: number): TargetError {
  if (isApplicationError(code)) return { states: [`U${String(-20000 - code).padStart(3, "0")}E`] };
  const [, states, caveat] = SYSTEM_ERRORS.find(([known]) => known === code) ?? [];
  if (states) return caveat ? { states, caveat } : { states };
  return { states: [stateFrom("W", Math.abs(code))], caveat: NEVER_RAISED };
}

/** The error of an exception without a number. `identity` tells it from all others, and is the same in every file. */
export function userError(identity: string): TargetError {
  return { states: [stateFrom("V", createHash("sha256").update(identity).digest().readUInt32BE())] };
}

function stateFrom(letter: string, value: number): string {
  const last = (value % 35) + 1;
  const middle = Math.floor(value / 35) % 36 ** 3;
  return (letter + middle.toString(36).padStart(3, "0") + last.toString(36)).toUpperCase();
}

/** How Oracle's message for a number begins. */
export function oraPrefix(code: number): string {
  return `ORA-${String(code === NO_DATA_FOUND ? 1403 : Math.abs(code)).padStart(5, "0")}`;
}
