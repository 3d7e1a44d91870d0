import { words } from "../../../src/syntax/grammar/words.js";
import {
  ANY_PACKAGE_PRIVILEGES,
  ANY_PRIVILEGES,
  LINK_PRIVILEGES,
} from "../../../src/target/capabilities/privileges.js";
import type { Target } from "../../../src/target/target.js";

/** UGO's parameters for privileges that are granted on no object. */
export type PrivilegeGroup =
  | "system_role_support"
  | "system_privilege_support"
  | "create_object_privilege_support"
  | "create_any_object_privilege_support"
  | "any_index_privilege_support"
  | "any_trigger_privilege_support";

/** What a target has for a privilege or a role. `wider` names the nearest thing, which allows more. */
export type Counterpart =
  | { readonly kind: "same" | "login" | "own schema" | "none" }
  | { readonly kind: "renamed"; readonly names: string }
  | { readonly kind: "wider"; readonly nearest: string };

function list(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/,\s*/));
}

const ORACLE_ROLES = words(`
  ACCHK_READ ADM_PARALLEL_EXECUTE_TASK APEX_ADMINISTRATOR_ROLE AQ_ADMINISTRATOR_ROLE AQ_USER_ROLE AUDIT_ADMIN AUDIT_VIEWER
  AUTHENTICATEDUSER CAPTURE_ADMIN CDB_DBA CONNECT CTXAPP DATAPUMP_EXP_FULL_DATABASE DATAPUMP_IMP_FULL_DATABASE DBA
  DB_DEVELOPER_ROLE DBFS_ROLE DELETE_CATALOG_ROLE DWROLE EM_EXPRESS_ALL EM_EXPRESS_BASIC EXECUTE_CATALOG_ROLE
  EXP_FULL_DATABASE GATHER_SYSTEM_STATISTICS GLOBAL_AQ_USER_ROLE GRAPH_DEVELOPER HS_ADMIN_EXECUTE_ROLE HS_ADMIN_ROLE
  HS_ADMIN_SELECT_ROLE IMP_FULL_DATABASE JAVA_ADMIN JAVA_DEPLOY JAVADEBUGPRIV JAVAIDPRIV JAVASYSPRIV JAVAUSERPRIV
  LOGSTDBY_ADMINISTRATOR OEM_ADVISOR OEM_MONITOR OLAP_DBA OLAP_USER OPTIMIZER_PROCESSING_RATE PDB_DBA PLUSTRACE
  RECOVERY_CATALOG_OWNER RESOURCE SCHEDULER_ADMIN SELECT_CATALOG_ROLE SODA_APP WM_ADMIN_ROLE XDBADMIN XDB_WEBSERVICES
`);

const CREATES_OWN_OBJECTS = list(`
  CREATE FUNCTION, CREATE INDEX, CREATE MATERIALIZED VIEW, CREATE PACKAGE, CREATE PROCEDURE, CREATE SEQUENCE, CREATE SNAPSHOT,
  CREATE SYNONYM, CREATE TABLE, CREATE TRIGGER, CREATE TYPE, CREATE VIEW
`);
const CREATES_ABSENT_OBJECTS = list(`
  CREATE ANALYTIC VIEW, CREATE ATTRIBUTE DIMENSION, CREATE CLUSTER, CREATE DIMENSION, CREATE DOMAIN, CREATE HIERARCHY,
  CREATE INDEXTYPE, CREATE JOB, CREATE LIBRARY, CREATE MINING MODEL, CREATE OPERATOR, CREATE PUBLIC SYNONYM
`);

const ON_ANY_OBJECT = list(`
  CREATE ANY TABLE, ALTER ANY TABLE, DROP ANY TABLE, SELECT ANY TABLE, INSERT ANY TABLE, UPDATE ANY TABLE, DELETE ANY TABLE,
  CREATE ANY SEQUENCE, ALTER ANY SEQUENCE, DROP ANY SEQUENCE, SELECT ANY SEQUENCE, CREATE ANY INDEX, ALTER ANY INDEX,
  DROP ANY INDEX, CREATE ANY TYPE, ALTER ANY TYPE, DROP ANY TYPE, CREATE ANY TRIGGER, ALTER ANY TRIGGER, DROP ANY TRIGGER,
  CREATE ANY FUNCTION, EXECUTE ANY FUNCTION, CREATE ANY SYNONYM, DROP ANY SYNONYM
`);

const ADMINISTRATORS = list("ALL, ALL PRIVILEGES, CDB_DBA, DBA, PDB_DBA, SYSDBA, SYSOPER");
const MANAGES_ACCOUNTS = list(
  "CREATE USER, ALTER USER, DROP USER, CREATE ROLE, ALTER ANY ROLE, DROP ANY ROLE, GRANT ANY ROLE",
);

/** Nothing for a role of the project's own. */
export function groupOf(name: string, isRole: boolean): PrivilegeGroup | undefined {
  if (ORACLE_ROLES.has(name)) return "system_role_support";
  if (isRole) return undefined;
  if (name.endsWith(" ANY INDEX")) return "any_index_privilege_support";
  if (name.endsWith(" ANY TRIGGER")) return "any_trigger_privilege_support";
  if (name.startsWith("CREATE ANY ")) return "create_any_object_privilege_support";
  const createsObjects = CREATES_OWN_OBJECTS.has(name) || CREATES_ABSENT_OBJECTS.has(name);
  return createsObjects ? "create_object_privilege_support" : "system_privilege_support";
}

export function counterpartOf(name: string, target: Target): Counterpart {
  if (name === "CREATE SESSION" || name === "CONNECT") return { kind: "login" };
  if (name === "RESOURCE" || CREATES_OWN_OBJECTS.has(name)) return { kind: "own schema" };
  if (ADMINISTRATORS.has(name)) return { kind: "wider", nearest: "SYSADMIN" };
  if (MANAGES_ACCOUNTS.has(name)) return { kind: "wider", nearest: "CREATEROLE" };
  if (name.endsWith(" DATABASE LINK")) return { kind: target.has(LINK_PRIVILEGES) ? "same" : "none" };
  return target.has(ANY_PRIVILEGES) ? counterpartAmongAny(name, target) : { kind: "none" };
}

function counterpartAmongAny(name: string, target: Target): Counterpart {
  const verb = name.slice(0, name.indexOf(" "));
  const hasPackages = target.has(ANY_PACKAGE_PRIVILEGES);
  switch (name) {
    case "CREATE ANY PACKAGE":
    case "EXECUTE ANY PACKAGE":
      return { kind: hasPackages ? "same" : "none" };
    case "CREATE ANY PROCEDURE":
    case "EXECUTE ANY PROCEDURE":
      return { kind: "renamed", names: `${verb} ANY FUNCTION${hasPackages ? `, ${verb} ANY PACKAGE` : ""}` };
    case "READ ANY TABLE":
      return { kind: "renamed", names: "SELECT ANY TABLE" };
    case "CREATE ANY VIEW":
    case "DROP ANY VIEW":
      return { kind: "wider", nearest: `${verb} ANY TABLE` };
    default:
      return { kind: ON_ANY_OBJECT.has(name) ? "same" : "none" };
  }
}
