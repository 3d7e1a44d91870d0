import { words } from "../../../src/syntax/grammar/words.js";
import {
  COLUMN_NAME_WORDS,
  FLOAT_CONSTANTS,
  NOT_TABLE_ALIASES,
  STATEMENT_WORDS,
} from "../../../src/target/reserved-words.js";
import { isOracleWord, lowerCase } from "./letter-case.js";
import { quotedLowerCase } from "./quoting.js";
import { isCallee, type Use } from "./uses.js";

/** Oracle's reserved words, and words that would be read as a value or as the start of a clause. */
const ORACLE_KEYWORDS = words(`
  ACCESS ADD ALTER AUDIT BY CLUSTER COLUMN_VALUE COMMENT COMPRESS CONNECT CURRENT DELETE DROP EXCLUSIVE FILE IDENTIFIED
  IMMEDIATE INCREMENT INDEX INITIAL INSERT LEVEL LOCK LONG MAXEXTENTS MLSLABEL MODE NOAUDIT NOCOMPRESS NOWAIT OF OFFLINE
  ONLINE OPTION PCTFREE PRIOR RAW RENAME RESOURCE REVOKE ROWID ROWS SESSION SET SHARE SIZE START SUCCESSFUL SYNONYM
  TRIGGER UID UPDATE VALIDATE VIEW WHENEVER
  COLUMNS CONNECT_BY_ISCYCLE CONNECT_BY_ISLEAF CONNECT_BY_ROOT CURSOR DBTIMEZONE
  EVALNAME EXCLUDED IF LATERAL LOOP MULTISET NESTED ORA_ROWSCN PARTITION QUALIFY RETURN SESSIONTIMEZONE SQL SUBPARTITION
  SYSTIMESTAMP BULK_EXCEPTIONS CLUSTERING NONPARTITIONED OVERFLOW PERIOD SUPPLEMENTAL VARRAY
`);

/** In PL/SQL they start a statement or a declaration. */
const PLSQL_KEYWORDS = words("COMMIT CONSTANT CONTINUE MERGE OTHERS PIPE ROLLBACK SUBTYPE");

/**
 * How to write a name that is quoted in upper case so that GaussDB stores it in lower case. Without its quotes it stays
 * the same name for Oracle and for the other rules, so they go wherever they can.
 */
export function foldedSpelling(use: Use): string {
  if (!isOracleWord(use.stored) || isKeywordHere(use)) return quotedLowerCase(use);
  // GaussDB folds only ASCII letters.
  return use.stored.replace(/\P{ASCII}+/gu, lowerCase);
}

function isKeywordHere(use: Use): boolean {
  const { stored, node } = use;
  // Oracle's tools quote built-in functions and types too.
  const isBuiltIn = isCallee(use) || node.parent?.kind === "DataType";
  if (COLUMN_NAME_WORDS.has(stored)) return !isBuiltIn;
  if (ORACLE_KEYWORDS.has(stored) || FLOAT_CONSTANTS.has(stored) || NOT_TABLE_ALIASES.has(stored)) return true;
  const isPlsqlKeyword = STATEMENT_WORDS.has(stored) || PLSQL_KEYWORDS.has(stored);
  return isPlsqlKeyword && node.ancestor("PlsqlStatement", "Declaration", "Subprogram", "CreateType") !== undefined;
}
