import { pattern, tokenWhere } from "./pattern.js";
import { distanceTo, expression, keyword, label, name, names, number, size, string, tablespace } from "./slots.js";

/** An opening bracket that does not start a list of partitions. */
export const bracket = tokenWhere('"("', (token, p) => {
  if (token.value !== "(") return false;
  const next = p.peek(distanceTo(token, p) + 1).value;
  return next !== "PARTITION" && next !== "SUBPARTITION";
});

export const storage = pattern`STORAGE ( [{
    INITIAL ${size} | NEXT ${size} | MINEXTENTS ${number} | MAXEXTENTS ${size} | MAXSIZE ${size} | PCTINCREASE ${number}
  | FREELISTS ${number} | FREELIST GROUPS ${number} | OPTIMAL [${size} | NULL] | BUFFER_POOL {KEEP | RECYCLE | DEFAULT}
  | FLASH_CACHE {KEEP | NONE | DEFAULT} | CELL_FLASH_CACHE {KEEP | NONE | DEFAULT} | ENCRYPT
}...] )`;

export const logging = pattern`LOGGING | NOLOGGING | FILESYSTEM_LIKE_LOGGING | RECOVERABLE | UNRECOVERABLE`;

export const segmentAttribute = pattern`
    PCTFREE ${number} | PCTUSED ${number} | INITRANS ${number} | MAXTRANS ${number}
  | ${storage} | ${tablespace} | ${logging}`;

const degree = pattern`${number} | DEFAULT`;
export const parallel = pattern`
  NOPARALLEL | PARALLEL [${number} [INSTANCES ${number}] | ${bracket} {DEGREE ${degree} | INSTANCES ${degree}}... )]`;

const columnarLevel = pattern`{QUERY | ARCHIVE} [LOW | HIGH] [ROW LEVEL LOCKING | NO ROW LEVEL LOCKING]`;
export const compression = pattern`
    NOCOMPRESS
  | COMPRESS [
      ${number} | BASIC | ADVANCED [LOW | HIGH] | FOR {OLTP | ALL OPERATIONS | DIRECT_LOAD OPERATIONS | ${columnarLevel}}
    ]
  | ROW STORE COMPRESS [BASIC | ADVANCED]
  | COLUMN STORE COMPRESS [FOR ${columnarLevel}]`;

const memoryCompression = pattern`
  MEMCOMPRESS {FOR {DML | QUERY [LOW | HIGH] | CAPACITY [LOW | HIGH]} | AUTO} | NO MEMCOMPRESS`;
const memoryAttribute = pattern`
    ${memoryCompression} | PRIORITY {NONE | LOW | MEDIUM | HIGH | CRITICAL} | DUPLICATE [ALL] | NO DUPLICATE
  | DISTRIBUTE [AUTO | BY {ROWID RANGE | PARTITION | SUBPARTITION}] [FOR SERVICE {DEFAULT | ALL | NONE | ${name}}]
  | SPATIAL ${name} | TEXT ( {${name} [USING ${string}]},... )`;
const memoryColumns = pattern`${bracket} {ALL | ${name},...} )`;
export const inMemory = pattern`INMEMORY [${memoryAttribute}...] [${memoryColumns}] | NO INMEMORY [${memoryColumns}]`;

const policyTrigger = pattern`
  AFTER ${number} {DAY | DAYS | MONTH | MONTHS | YEAR | YEARS} OF {NO ACCESS | NO MODIFICATION | LOW ACCESS | CREATION}
  | ON ${name}`;
const policy = pattern`
  { ${compression} | TIER TO ${name} [READ ONLY] | {SET | MODIFY} INMEMORY [${memoryAttribute}...] | NO INMEMORY }
  [SEGMENT | GROUP | ROW] [${policyTrigger}]`;
export const lifecycle = pattern`
  ILM {ADD POLICY ${policy} | {DELETE | ENABLE | DISABLE} POLICY ${name} | DELETE_ALL | ENABLE_ALL | DISABLE_ALL}`;

export const encryption = pattern`[USING ${string}] [IDENTIFIED BY ${label}] [${string}] [SALT | NO SALT]`;

export const annotations = pattern`
  ANNOTATIONS ( {[ADD [IF NOT EXISTS | OR REPLACE] | DROP [IF EXISTS] | REPLACE] ${label} [${string}]},... )`;

export const storeIn = pattern`STORE IN ${names} | OVERFLOW STORE IN ${names}`;

/** GaussDB's `(option = value, …)`. */
export const parameters = pattern`( {${keyword} [= {${keyword} | ${expression}}]},... )`;

export const extentManagement = pattern`
    ALLOCATE EXTENT [${bracket} {SIZE ${size} | DATAFILE ${string} | INSTANCE ${number}}... )]
  | DEALLOCATE UNUSED [KEEP ${size}]
  | SHRINK SPACE [COMPACT] [CASCADE] [CHECK]`;
