import type { ObjectParts } from "../../nodes/objects.js";
import type { Parser, Production } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseName, parseSimpleName } from "../names.js";
import { acceptAuthentication } from "./authentication.js";
import { acceptExistenceCondition, expectNumber, expectString, parseSize, repeated } from "./clauses.js";
import { acceptPhrase, phrases } from "./phrases.js";

type Name = Node<"Name">;

const FLAGS = phrases(`
  ACCOUNT LOCK, ACCOUNT UNLOCK, DIGEST DISABLE, DIGEST ENABLE, DISABLE DICTIONARY PROTECTION,
  ENABLE DICTIONARY PROTECTION, EXPIRE PASSWORD ROLLOVER PERIOD, HTTP DIGEST DISABLE, HTTP DIGEST ENABLE,
  PASSWORD EXPIRE, PASSWORD EXPIRED, READ ONLY, READ WRITE,
  AUDITADMIN, CREATEDB, CREATEROLE, EXPIRED, INHERIT, LOGIN, MONADMIN, NOAUDITADMIN, NOCREATEDB, NOCREATEROLE,
  NOINHERIT, NOLOGIN, NOMONADMIN, NOOPRADMIN, NOPOLADMIN, NOREPLICATION, NOSYSADMIN, NOUSEFT, OPRADMIN, POLADMIN,
  REPLICATION, SYSADMIN, USEFT
`);

/** What follows each clause's keywords. Each returns the objects that the clause names. */
const CLAUSES: Readonly<Record<string, Production<Name[]>>> = {
  "DEFAULT TABLESPACE": parseOneName,
  "TEMPORARY TABLESPACE": parseOneName,
  "LOCAL TEMPORARY TABLESPACE": parseOneName,
  "DEFAULT COLLATION": parseOneName,
  "RENAME TO": parseOneName,
  PROFILE: (p) => (p.accept("DEFAULT") ? [] : parseOneName(p)),
  QUOTA: parseQuota,
  "DEFAULT ROLE": parseRoles,
  "IN ROLE": parseRoles,
  "ENABLE EDITIONS": namingNothing(parseEditionTypes),
  "CONTAINER =": namingNothing((p) => p.expectOneOf("ALL", "CURRENT")),
  "SET CONTAINER_DATA =": parseContainerData,
  "ADD CONTAINER_DATA =": parseContainerData,
  "REMOVE CONTAINER_DATA =": parseContainerData,
  "GRANT CONNECT THROUGH": parseProxy,
  "REVOKE CONNECT THROUGH": parseProxy,
  "CONNECTION LIMIT": namingNothing((p) => [p.accept("-"), expectNumber(p)]),
  "VALID BEGIN": namingNothing(expectString),
  "VALID UNTIL": namingNothing(expectString),
};
const CLAUSE_NAMES = phrases(Object.keys(CLAUSES).join(","));

export function accountStatement(kind: "CreateUser" | "AlterUser" | "CreateRole" | "AlterRole"): Production {
  return (p) => {
    const start = p.position;
    return p.finish(kind, start, parseAccount(p)) as Node;
  };
}

function parseAccount(p: Parser): ObjectParts["CreateUser"] {
  const isChange = p.advance().value === "ALTER";
  p.expectOneOf("USER", "ROLE");
  const existence = acceptExistenceCondition(p);
  const name = parseSimpleName(p);
  // Several users can be given one proxy.
  while (isChange && p.accept(",")) parseSimpleName(p);
  p.accept("WITH");
  const before = repeated(p, acceptClause);
  const authentication = acceptAuthentication(p);
  const clauses = [...before, ...repeated(p, acceptClause)];
  if (isChange && !authentication && clauses.length === 0) p.fail("a change to the account");
  return { existence, name, authentication, clauses };
}

function acceptClause(p: Parser): Node<"AccountClause"> | undefined {
  const start = p.position;
  const keywords = acceptPhrase(p, FLAGS) ?? acceptPhrase(p, CLAUSE_NAMES);
  if (keywords === undefined) return undefined;
  const objects = CLAUSES[keywords]?.(p) ?? [];
  return p.finish("AccountClause", start, { name: keywords.replace(" =", ""), objects });
}

function namingNothing(parse: Production<unknown>): Production<Name[]> {
  return (p) => {
    parse(p);
    return [];
  };
}

function parseOneName(p: Parser): Name[] {
  return [parseSimpleName(p)];
}

function parseQuota(p: Parser): Name[] {
  parseSize(p);
  p.expect("ON");
  return parseOneName(p);
}

function parseRoles(p: Parser): Name[] {
  if (p.accept("NONE") || (p.accept("ALL") && !p.accept("EXCEPT"))) return [];
  return p.list(() => (p.acceptOneOf("CONNECT", "RESOURCE") ? [] : parseOneName(p))).flat();
}

function parseEditionTypes(p: Parser): void {
  if (p.accept("FOR")) p.list(() => p.accept("SQL", "TRANSLATION", "PROFILE") ?? expectWord(p));
  p.accept("FORCE");
}

function expectWord(p: Parser): unknown {
  return p.token.kind === "Word" ? p.advance() : p.fail("a kind of object");
}

function parseContainerData(p: Parser): Name[] {
  const containers = p.acceptOneOf("ALL", "DEFAULT") ? [] : p.bracketedList(parseSimpleName);
  return p.accept("FOR") ? [...containers, parseName(p)] : containers;
}

function parseProxy(p: Parser): Name[] {
  const proxy = p.accept("ENTERPRISE", "USERS") ? [] : parseOneName(p);
  const roles = p.accept("WITH", "ROLE") ? parseRoles(p) : [];
  p.accept("WITH", "NO", "ROLES");
  p.accept("AUTHENTICATION", "REQUIRED");
  if (p.accept("AUTHENTICATED", "USING") && !p.accept("DISTINGUISHED", "NAME"))
    p.expectOneOf("PASSWORD", "CERTIFICATE");
  return [...proxy, ...roles];
}
