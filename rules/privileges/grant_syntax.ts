import {
  type Conversion,
  converts,
  defineRule,
  refuse,
  rejected,
  removeNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { type Access, isPublic, splitPrivileges } from "./lib/access.js";
import { isKeptAsItIs } from "./lib/system-grants.js";

const ORACLE_OPTIONS = new Set(["CONTAINER", "FORCE", "WITH DELEGATE OPTION", "WITH HIERARCHY OPTION"]);

export default defineRule({
  id: "grant_syntax",
  origin: "gaussdb",
  title: "Forms of GRANT and REVOKE",
  description: `GaussDB grants roles and system privileges in separate statements, and has no HIERARCHY or DELEGATE option,
    CONTAINER or FORCE. It gives PUBLIC neither roles nor a grant option, gives no role to a program, and creates no user in a GRANT.`,
  advice: "Create users first, and grant roles to users and roles by name.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "note",
      "splits the statement, or takes the option out",
      "The grantee is allowed no more than before.",
    ),
  },
  examples: [{ oracle: "GRANT SELECT ON t TO PUBLIC WITH HIERARCHY OPTION;", gaussdb: "GRANT SELECT ON t TO PUBLIC;" }],
  visit: { Grant: check, Revoke: check },
});

function check(statement: Access, context: RuleContext): void {
  for (const option of statement.parts.options) checkOption(statement, option, context);
  if (statement.kind === "Grant" && statement.parts.authentication) {
    const at = statement.parts.authentication.firstToken;
    context.report({
      at,
      problem: "This GRANT sets a password.",
      convert: () => refuse("it is not known whether the user exists"),
    });
  } else if (!statement.parts.target) {
    checkRoles(statement, context);
  }
}

function checkOption({ parts: { grantees } }: Access, option: Node<"ObjectOption">, context: RuleContext): void {
  const { name } = option.parts;
  if (ORACLE_OPTIONS.has(name)) {
    context.report({
      at: option,
      problem: `GaussDB's GRANT and REVOKE take no ${name}.`,
      convert: () => [removeNode(option)],
    });
  } else if (name === "WITH GRANT OPTION" && grantees.some(isPublic)) {
    context.report({
      at: option,
      problem: "GaussDB gives PUBLIC no grant option.",
      ...(context.converts && { level: "warning", consequence: "Nobody gets the right to pass the privilege on." }),
      convert: () => [removeNode(option)],
    });
  }
}

/** Oracle's own roles and privileges have their rules, and those split a list as they convert it. */
function checkRoles(statement: Access, context: RuleContext): void {
  const { privileges, grantees } = statement.parts;
  if (!privileges.every((privilege) => isKeptAsItIs(statement, privilege, context))) return;
  const role = privileges.find(({ parts }) => parts.role);
  if (!role) return;
  const unfit = grantees.find(({ parts }) => !parts.name || parts.unitType);
  if (unfit) {
    const convert = (): Conversion => refuse("the role's privileges have to be granted one by one");
    context.report({ at: unfit, problem: `GaussDB cannot give a role to ${unfit.text}.`, convert });
  } else if (privileges.some(({ parts }) => !parts.role)) {
    const convert = (): Conversion => splitPrivileges(statement, ({ parts }) => (parts.role ? "role" : "privilege"));
    context.report({ at: role, problem: "This statement mixes roles with system privileges.", convert });
  }
}
