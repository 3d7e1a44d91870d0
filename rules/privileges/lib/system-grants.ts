import {
  commentOut,
  type Conversion,
  converts,
  inCaseOf,
  refuse,
  rejected,
  replaceNode,
  type Rule,
  type RuleContext,
} from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type Access, accountKind, isPublic, splitPrivileges } from "./access.js";
import { type Counterpart, counterpartOf, groupOf, type PrivilegeGroup } from "./system-privileges.js";

type Privilege = Node<"Privilege">;

/** What becomes of a privilege. Neighbours in a list that share a plan are converted together. */
interface Plan {
  readonly consequence?: string;
  readonly convert: () => Conversion;
}

/** The values and handlers that UGO's six parameters for system privileges and roles share. */
export function systemGrants(group: PrivilegeGroup): Pick<Rule, "id" | "origin" | "default" | "values" | "visit"> {
  const check = (statement: Access, context: RuleContext): void => {
    if (statement.parts.target) return;
    for (const privilege of statement.parts.privileges) {
      if (groupOfPrivilege(privilege) === group) checkPrivilege(statement, privilege, context);
    }
  };
  return {
    id: group,
    origin: "ugo",
    default: "ignore",
    values: {
      ignore: rejected(),
      convert: converts(
        "warning",
        "writes the nearest form that allows no more, or else a comment",
        "The grantee may be allowed less than in Oracle.",
      ),
      comment: converts("warning", "comments the privilege out", "The grantee's privileges do not change."),
    },
    visit: { Grant: check, Revoke: check },
  };
}

function groupOfPrivilege({ parts }: Privilege): PrivilegeGroup | undefined {
  return groupOf(parts.name, parts.role !== undefined);
}

function counterpartIn(statement: Access, { parts }: Privilege, { target }: RuleContext): Counterpart {
  const counterpart = counterpartOf(parts.name, target);
  const isAnyPrivilege = counterpart.kind === "same" || counterpart.kind === "renamed";
  // GaussDB gives no such privilege to PUBLIC.
  return isAnyPrivilege && statement.parts.grantees.some(isPublic) ? { kind: "none" } : counterpart;
}

/** Privileges with the same key can stay in one statement. */
function keyOfPrivilege(statement: Access, privilege: Privilege, context: RuleContext): string {
  const group = groupOfPrivilege(privilege);
  return group ? `${group} ${counterpartIn(statement, privilege, context).kind}` : "own role";
}

export function isKeptAsItIs(statement: Access, privilege: Privilege, context: RuleContext): boolean {
  return !groupOfPrivilege(privilege) || counterpartIn(statement, privilege, context).kind === "same";
}

function checkPrivilege(statement: Access, privilege: Privilege, context: RuleContext): void {
  const counterpart = counterpartIn(statement, privilege, context);
  if (counterpart.kind === "same" && !(context.isForced && context.value === "comment")) return;
  const { name } = privilege.parts;
  const plan = context.converts ? planFor(statement, privilege, counterpart, context) : undefined;
  const makesAdministrator = !plan && (name === "ALL" || name === "ALL PRIVILEGES");
  context.report({
    at: privilege,
    problem: problemOf(statement, name, counterpart),
    consequence: makesAdministrator
      ? "On the target it stands for the rights of a system administrator."
      : plan?.consequence,
    convert: plan && (() => inOwnStatement(statement, plan.convert(), counterpart, context)),
  });
}

function problemOf(statement: Access, name: string, { kind }: Counterpart): string {
  if (kind === "same") return `${name} is set to be left out.`;
  const isToPublic = statement.parts.grantees.some(isPublic);
  return `The target has no ${name} like Oracle's${isToPublic ? " that PUBLIC can hold" : ""}.`;
}

/** A mixed list is first split, and each part is converted in the next pass. */
function inOwnStatement(
  statement: Access,
  conversion: Conversion,
  { kind }: Counterpart,
  context: RuleContext,
): Conversion {
  if (statement.kind === "Grant" && statement.parts.authentication)
    return refuse("the statement also creates the user");
  if (!Array.isArray(conversion) || (kind === "renamed" && context.value === "convert")) return conversion;
  const splits = splitPrivileges(statement, (privilege) => keyOfPrivilege(statement, privilege, context));
  // Taking nothing away here keeps the findings on the other privileges of the statement.
  return splits.length > 0 ? splits : conversion.map((edit) => ({ ...edit, discards: false }));
}

function planFor(statement: Access, privilege: Privilege, counterpart: Counterpart, context: RuleContext): Plan {
  const leaveOut = (consequence?: string): Plan => ({ consequence, convert: () => [commentOut(context, statement)] });
  if (context.value === "comment") return leaveOut();
  switch (counterpart.kind) {
    case "renamed":
      return {
        consequence: `It becomes ${counterpart.names}.`,
        convert: () => [replaceNode(privilege, inCaseOf(privilege.firstToken, counterpart.names))],
      };
    case "wider":
      return { convert: () => refuse(`the nearest thing, ${counterpart.nearest}, allows more`) };
    case "login":
      return (
        loginPlan(statement, context) ??
        leaveOut("A role cannot pass on the right to log in; GaussDB's users have it from the start.")
      );
    case "own schema":
      return (
        schemaPlan(statement, context) ??
        leaveOut("A GaussDB user can create objects in its own schema, and a role has none.")
      );
    default:
      return leaveOut("Nothing takes its place, so it becomes a comment.");
  }
}

function loginPlan(statement: Access, context: RuleContext): Plan | undefined {
  const attribute = statement.kind === "Grant" ? "LOGIN" : "NOLOGIN";
  const users = statement.parts.grantees.filter((grantee) => accountKind(grantee, context.catalog) !== "role");
  const sql = (user: string, keywords: Keywords): string => `${keywords("ALTER ROLE")} ${user} ${keywords(attribute)}`;
  return forEachUser(statement, users, `It becomes the ${attribute} attribute, which cannot be passed on.`, sql);
}

/** Only a user that the project creates is known to have a schema. */
function schemaPlan(statement: Access, context: RuleContext): Plan | undefined {
  const [verb, preposition] = statement.kind === "Grant" ? ["GRANT", "TO"] : ["REVOKE", "FROM"];
  const users = statement.parts.grantees.filter((grantee) => accountKind(grantee, context.catalog) === "user");
  const sql = (user: string, keywords: Keywords): string =>
    `${keywords(`${verb} CREATE ON SCHEMA`)} ${user} ${keywords(preposition)} ${user}`;
  return forEachUser(
    statement,
    users,
    "It becomes CREATE on the user's own schema, which covers every kind of object.",
    sql,
  );
}

type Keywords = (text: string) => string;

function forEachUser(
  statement: Access,
  users: Node<"Grantee">[],
  consequence: string,
  sql: (user: string, keywords: Keywords) => string,
): Plan | undefined {
  if (statement.kind === "Revoke" && users.length < statement.parts.grantees.length) {
    return { convert: () => refuse("on the target this right can be taken only from a user that is known to be one") };
  }
  if (users.length === 0) return undefined;
  const keywords: Keywords = (text) => inCaseOf(statement.firstToken, text);
  const text = users.map((user) => sql(user.text, keywords)).join(";\n");
  return { consequence, convert: () => [replaceNode(statement, text)] };
}
