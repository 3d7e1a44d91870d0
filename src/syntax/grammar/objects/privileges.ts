import { baseName } from "../../names.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseNameList, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { acceptPhrase, phraseAhead, phrases } from "./phrases.js";

const OBJECT_PRIVILEGES = phrases(`
  ALL, ALL PRIVILEGES, ALTER, COMMENT, CONNECT, CREATE, DEBUG, DELETE, DROP, EXECUTE, FLASHBACK, FLASHBACK ARCHIVE, INDEX,
  INHERIT PRIVILEGES, INHERIT REMOTE PRIVILEGES, INSERT, KEEP SEQUENCE, MERGE VIEW, ON COMMIT REFRESH, QUERY REWRITE,
  READ, REFERENCES, SELECT, TEMP, TEMPORARY, TRANSLATE SQL, TRIGGER, TRUNCATE, UNDER, UPDATE, USAGE, USE, VACUUM, WRITE
`);

/** Keywords that are granted alone. Any other single word is a role. */
const SINGLE_WORDS = words(`
  ADVISOR ALL CONNECT LOGMINING RESOURCE RESUMABLE SYSASM SYSBACKUP SYSDBA SYSDG SYSKM SYSOPER SYSRAC
`);

/** The first words of Oracle's system privileges. */
const VERBS = words(`
  ADMINISTER ALTER ANALYZE AUDIT BACKUP BECOME CHANGE COMMENT CREATE DEBUG DELETE DEQUEUE DROP EM ENABLE ENQUEUE EXECUTE
  EXEMPT EXPORT FLASHBACK FORCE GLOBAL GRANT IMPORT INHERIT INSERT KEEP LOCK MANAGE MERGE PURGE READ REDEFINE RESTRICTED
  SELECT SET TABLE TEXT TRANSLATE UNDER UNLIMITED UPDATE USE WRITE
`);

/** The words that can follow one of them. */
const SUBJECTS = words(`
  ACCESS ADMINISTER ANALYTIC ANY ARCHIVE ASSEMBLY ATTRIBUTE AUDIT BUILD CACHE CLASS CLUSTER CONNECT CONTAINER CONTEXT COST
  CREDENTIAL CUBE DATABASE DATASTORE DATE DBA_RECYCLEBIN DDL DIAGNOSTICS DICTIONARY DIMENSION DIRECTORY DML DOMAIN DYNAMIC
  EDITION EVALUATION EXPRESS EXTERNAL FILE FINE FIREWALL FOLDER FULL GRAINED GRAPH GROUP HIERARCHY IDENTITY INDEX
  INDEXTYPE JOB KEY LEVEL LIBRARY LINK LOCKDOWN LOGICAL MANAGEMENT MANAGER MATERIALIZED MEASURE MINING MLE MODEL
  NOTIFICATION OBJECT OPERATOR OUTLINE PARTITION PLUGGABLE POLICY PRIVILEGE PRIVILEGES PROCEDURE PROCESS PROFILE PROGRAM
  PROPERTY PUBLIC QUERY QUEUE REDACTION REMOTE RESOURCE RETENTION REWRITE ROLE ROLLBACK ROW RULE SCHEDULER SCHEMA SECURITY
  SEGMENT SEQUENCE SESSION SET SNAPSHOT SQL SYNONYM SYSGUID SYSTEM TABLE TABLESPACE TIME TRACKING TRANSACTION TRANSLATION
  TRIGGER TUNING TYPE USER VIEW FUNCTION PACKAGE
`);

export function parsePrivilege(p: Parser): Node<"Privilege"> {
  const start = p.position;
  const name = acceptKeywords(p);
  if (name !== undefined) {
    return p.finish("Privilege", start, { name, role: undefined, columns: p.at("(") ? parseNameList(p) : [] });
  }
  if (p.peek().value === "ON" || p.at("TO") || p.at("ON")) p.fail("a privilege");
  const role = parseSimpleName(p);
  return p.finish("Privilege", start, { name: baseName(role), role, columns: [] });
}

function acceptKeywords(p: Parser): string | undefined {
  const objectPrivilegeLength = phraseAhead(p, OBJECT_PRIVILEGES)?.length ?? 0;
  let length = 1;
  if (p.atAny(VERBS)) while (SUBJECTS.has(p.peek(length).value)) length++;
  if (objectPrivilegeLength >= length) return acceptPhrase(p, OBJECT_PRIVILEGES);
  if (length === 1 && !p.atAny(SINGLE_WORDS)) return undefined;
  return Array.from({ length }, () => p.advance().value).join(" ");
}
