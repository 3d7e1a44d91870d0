import type { Rule } from "../../src/rule/index.js";
import accountAuthentication from "./account_authentication.js";
import accountClause from "./account_clause.js";
import anyIndexPrivilegeSupport from "./any_index_privilege_support.js";
import anyTriggerPrivilegeSupport from "./any_trigger_privilege_support.js";
import createAnyObjectPrivilegeSupport from "./create_any_object_privilege_support.js";
import createObjectPrivilegeSupport from "./create_object_privilege_support.js";
import externalGlobalUserSupport from "./external_global_user_support.js";
import grantSyntax from "./grant_syntax.js";
import objectPrivilege from "./object_privilege.js";
import schemaUsage from "./schema_usage.js";
import systemPrivilegeSupport from "./system_privilege_support.js";
import systemRoleSupport from "./system_role_support.js";
import unusablePassword from "./unusable_password.js";
import useUserConnection from "./use_user_connection.js";

export default [
  accountAuthentication,
  accountClause,
  anyIndexPrivilegeSupport,
  anyTriggerPrivilegeSupport,
  createAnyObjectPrivilegeSupport,
  createObjectPrivilegeSupport,
  externalGlobalUserSupport,
  grantSyntax,
  objectPrivilege,
  schemaUsage,
  systemPrivilegeSupport,
  systemRoleSupport,
  unusablePassword,
  useUserConnection,
] satisfies Rule[];
