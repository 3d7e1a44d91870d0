import { isIdentifier, parseName } from "../names.js";
import { words } from "../words.js";
import { parseStorageTable } from "./create-table.js";
import { type Pattern, pattern, production, tokenWhere } from "./pattern.js";
import {
  distanceTo,
  expression,
  label,
  name,
  names,
  number,
  opaque,
  placeholder,
  query,
  size,
  string,
} from "./slots.js";
import * as clause from "./storage-clauses.js";

const STRUCTURE_WORDS = words(
  "PARTITION SUBPARTITION SUBPARTITIONS DISTRIBUTE ENABLE DISABLE ADD MODIFY ONLINE BUILD REFRESH",
);

/** A name that may be left out, so that it is one only where no clause starts. */
const segmentName: Pattern = production(
  tokenWhere("a name", (token, p) => {
    if (token.kind !== "Word") return isIdentifier(token);
    return isIdentifier(token) && !STRUCTURE_WORDS.has(token.value) && !TABLE_OPTIONS.opens(p, distanceTo(token, p));
  }),
  (p) => parseName(p),
);

export const lobParameter = pattern`
    ${clause.segmentAttribute} | {ENABLE | DISABLE} STORAGE IN ROW [${number}] | CHUNK ${size} | PCTVERSION ${number}
  | FREEPOOLS ${number} | REBUILD FREEPOOLS | RETENTION [MAX | MIN ${number} | AUTO | NONE] | DEDUPLICATE | KEEP_DUPLICATES
  | COMPRESS [HIGH | MEDIUM | LOW] | NOCOMPRESS | ENCRYPT ${clause.encryption} | DECRYPT | CACHE [READS] | NOCACHE
  | INDEX [${segmentName}] [( ${clause.segmentAttribute}... )] | ${clause.extentManagement}`;
const lobKind = pattern`SECUREFILE | BASICFILE`;
const lobSegment = pattern`[${segmentName}] [${lobKind}] [${clause.bracket} ${lobParameter}... )]`;

const substitutability = pattern`SUBSTITUTABLE AT ALL LEVELS | NOT SUBSTITUTABLE AT ALL LEVELS`;
const substitution = pattern`${substitutability} | [ELEMENT] IS OF [TYPE] ( [ONLY] ${name} )`;

const xmlStorage = pattern`
  STORE {AS {OBJECT RELATIONAL | [${lobKind}] {CLOB | [[NOT] TRANSPORTABLE] BINARY XML} ${lobSegment}} | ALL VARRAYS AS {LOBS | TABLES}}`;
export const xmlSchema = pattern`XMLSCHEMA ${label} ELEMENT ${label} | ELEMENT ${label}`;

const storageTable = production(clause.bracket, (p) => parseStorageTable(p));

const collection = pattern`TREAT ( ${name} AS ${name} ) . ${name} | ${name}`;

/** How single columns are stored. */
const columnStorage = pattern`
    LOB ${names} STORE AS [${lobKind}] ${lobSegment}
  | JSON ${names} STORE AS [${lobKind}] [BLOB | CLOB] ${lobSegment}
  | VARRAY ${name} [${substitution}] [STORE AS {[${lobKind}] LOB ${lobSegment} | TABLE ${name} [${storageTable}]}]
  | NESTED TABLE ${collection} [${substitution}] [LOCAL | GLOBAL] {
      STORE AS ${name} [${storageTable}] | INTO ( {PARTITION ${name} [${clause.segmentAttribute}...]},... )
    }
  | OPAQUE TYPE {${name} | ${names}} STORE AS [${lobKind}] LOB ${lobSegment}
  | RETURN [AS] {LOCATOR | VALUE}
  | COLUMN ${name} ${substitution}
  | XMLTYPE [COLUMN] [${segmentName}] [${xmlStorage}]
  | ${xmlStorage} | ${xmlSchema} | ALLOW {ANYSCHEMA | NONSCHEMA} | DISALLOW {ANYSCHEMA | NONSCHEMA}`;

const location = pattern`LOCATION ( {${string} | ${name} : ${string}},... )`;
export const externalData = pattern`
  DEFAULT DIRECTORY ${name} | ACCESS PARAMETERS {${opaque} | USING CLOB ${query}} | ${location}`;
const externalTable = pattern`( [TYPE ${label}] [${externalData}...] )`;

const clusteringColumns = pattern`( {${name} | ${names}},... )`;
export const clustering = pattern`
  [${segmentName} {JOIN ${name} ON ( ${expression} )}...]
  [BY [LINEAR | INTERLEAVED] ORDER ${clusteringColumns}]
  [{YES | NO} ON {LOAD | DATA MOVEMENT}] [{YES | NO} ON DATA MOVEMENT]
  [WITH MATERIALIZED ZONEMAP [( ${name} )] | WITHOUT MATERIALIZED ZONEMAP]`;

const retention = pattern`
    NO DROP [UNTIL ${number} DAYS IDLE] | NO DELETE [UNTIL ${number} DAYS AFTER INSERT] [LOCKED]
  | HASHING USING ${label} | VERSION ${label} | CONFIGURE ${number} SYSTEM CHAINS PER INSTANCE
  | WITH {USER CHAIN | ROW VERSION [AND USER CHAIN]} [${name} ${names}]`;

export const sharing = pattern`SHARING = {METADATA | DATA | EXTENDED DATA | NONE}`;
export const defaultCollation = pattern`DEFAULT COLLATION ${label}`;

const objectTable = pattern`
    OBJECT {IDENTIFIER | ID} [IS] {SYSTEM GENERATED | PRIMARY KEY}
  | OIDINDEX [${segmentName}] ( ${clause.segmentAttribute}... )
  | VIRTUAL COLUMNS ( {${name} AS ( ${expression} )},... )
  | ${substitutability}`;

/** What can follow a table's columns, a partition's bound, or ALTER TABLE. */
export const TABLE_OPTIONS: Pattern = pattern`
    ${clause.segmentAttribute} | ${clause.compression} | ${clause.parallel} | ${clause.inMemory} | ${clause.lifecycle}
  | ${clause.annotations} | ${columnStorage} | ${objectTable} | ${externalData} | ${retention} | ${sharing}
  | ${defaultCollation} | ${placeholder} | WITH ${clause.parameters}
  | SEGMENT CREATION {IMMEDIATE | DEFERRED} | CACHE | NOCACHE | MONITORING | NOMONITORING
  | ROWDEPENDENCIES | NOROWDEPENDENCIES | ENABLE ROW MOVEMENT | DISABLE ROW MOVEMENT | ROW ARCHIVAL | NO ROW ARCHIVAL
  | READ ONLY | READ WRITE | INDEXING {ON | OFF} | FLASHBACK ARCHIVE [${segmentName}] | NO FLASHBACK ARCHIVE
  | RESULT_CACHE ( {MODE {DEFAULT | FORCE} | STANDBY {ENABLE | DISABLE}},... )
  | MEMOPTIMIZE FOR {READ | WRITE} | NO MEMOPTIMIZE FOR {READ | WRITE}
  | ENABLE LOGICAL REPLICATION [ALL KEYS | ALLOW NOVALIDATE KEYS] [PARTIAL JSON | NO PARTIAL JSON]
  | DISABLE LOGICAL REPLICATION
  | ORGANIZATION HEAP | ORGANIZATION INDEX | ORGANIZATION EXTERNAL ${externalTable}
  | EXTERNAL [PARTITION ATTRIBUTES ${externalTable}] | INTERNAL | REJECT LIMIT {${number} | UNLIMITED}
  | PCTTHRESHOLD ${number} | MAPPING TABLE | NOMAPPING | INCLUDING ${name} | OVERFLOW [${clause.segmentAttribute}...]
  | CLUSTER ${name} ${names} | CLUSTERING ${clustering} | PARENT ${name}
  | FOR EXCHANGE WITH TABLE ${name} | FOR STAGING | NOT FOR STAGING | USAGE QUEUE | DIRECTORY TABLESPACE ${name}`;

const edition = pattern`CURRENT EDITION | EDITION ${name} | NULL EDITION`;
export const editions = pattern`EVALUATE USING ${edition} | UNUSABLE {BEFORE | BEGINNING WITH} ${edition}`;

export const COLUMN_OPTIONS = pattern`
    VISIBLE | INVISIBLE | SORT | RESERVABLE | NOT RESERVABLE | COLLATE ${label} | ENCRYPT ${clause.encryption} | DECRYPT
  | DOMAIN ${name} | SCOPE IS ${name} | WITH ROWID | DROP IDENTITY | ${clause.annotations}
  | VALIDATE [CAST] [USING] ${string}
  | BY USER FOR STATISTICS | ${editions}`;

export const supplementalLog = pattern`
  GROUP ${name} [( {${name} [NO LOG]},... ) [ALWAYS]] | DATA ( {ALL | PRIMARY KEY | UNIQUE [INDEX] | FOREIGN KEY},... ) COLUMNS`;

/** What can stand among a table's columns and is neither a column nor a key. */
export const ELEMENT_OPTIONS = pattern`
    SUPPLEMENTAL LOG ${supplementalLog} | PERIOD FOR ${name} [${names}] | SCOPE FOR ( ${name} ) IS ${name}
  | REF ( ${name} ) WITH ROWID`;

/** A domain over several columns. It starts as a column named DOMAIN does. */
export const DOMAIN_ELEMENT = pattern`DOMAIN ${name} ${names}`;

export const INDEX_OPTIONS = pattern`
    ${clause.segmentAttribute} | ${clause.compression} | ${clause.parallel} | ${clause.annotations} | ${clause.lifecycle}
  | ${placeholder} | WITH ${clause.parameters} | INCLUDE ${names}
  | ONLINE | SORT | NOSORT | REVERSE | NOREVERSE | VISIBLE | INVISIBLE | USABLE | UNUSABLE | NOSEGMENT
  | COMPUTE STATISTICS | INDEXING {PARTIAL | FULL} | DEFERRED INVALIDATION | IMMEDIATE INVALIDATION
  | INDEXTYPE IS ${name} | PARAMETERS ( ${string} ) | FILTER BY ${name},... | ORDER BY {${name} [ASC | DESC]},...`;
