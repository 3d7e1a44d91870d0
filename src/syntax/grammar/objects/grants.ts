import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { isIdentifier, parseName, parseSimpleName } from "../names.js";
import { words } from "../words.js";
import { acceptAuthentication, parsePassword } from "./authentication.js";
import { acceptOption, acceptSignature, repeated } from "./clauses.js";
import { acceptPhrase, phraseAhead, phrases } from "./phrases.js";
import { parsePrivilege } from "./privileges.js";

const TARGET_TYPES = phrases(`
  ALL FUNCTIONS IN SCHEMA, ALL SEQUENCES IN SCHEMA, ALL TABLES IN SCHEMA, DATABASE, DIRECTORY, DOMAIN, EDITION, FUNCTION,
  JAVA RESOURCE, JAVA SOURCE, LARGE SEQUENCE, MINING MODEL, MLE LANGUAGE, PACKAGE, PROCEDURE, PROPERTY GRAPH, SCHEMA,
  SEQUENCE, SQL TRANSLATION PROFILE, TABLE, TABLESPACE, TYPE, USER
`);
const GRANT_OPTIONS = phrases("WITH ADMIN OPTION, WITH DELEGATE OPTION, WITH GRANT OPTION, WITH HIERARCHY OPTION");
const REVOKE_OPTIONS = phrases("CASCADE, CASCADE CONSTRAINTS, FORCE, RESTRICT");
const UNIT_TYPES = words("FUNCTION PACKAGE PROCEDURE");

export function parseGrant(p: Parser): Node<"Grant"> {
  const start = p.position;
  p.expect("GRANT");
  const privileges = p.list(parsePrivilege);
  const target = acceptTarget(p);
  p.expect("TO");
  const grantees = p.list(parseGrantee);
  const authentication = acceptAuthentication(p);
  while (authentication && p.accept(",")) parsePassword(p);
  const options = repeated(p, () => acceptOption(p, GRANT_OPTIONS) ?? acceptContainer(p));
  return p.finish("Grant", start, { privileges, target, grantees, authentication, options });
}

export function parseRevoke(p: Parser): Node<"Revoke"> {
  const start = p.position;
  p.expect("REVOKE");
  const privileges = p.list(parsePrivilege);
  const target = acceptTarget(p);
  p.expect("FROM");
  const grantees = p.list(parseGrantee);
  const options = repeated(p, () => acceptOption(p, REVOKE_OPTIONS) ?? acceptContainer(p));
  return p.finish("Revoke", start, { privileges, target, grantees, options });
}

function acceptTarget(p: Parser): Node<"GrantTarget"> | undefined {
  const start = p.position;
  if (!p.accept("ON")) return undefined;
  // A table may itself be called DIRECTORY or TYPE.
  const typeLength = phraseAhead(p, TARGET_TYPES)?.length;
  const objectType = typeLength && isIdentifier(p.peek(typeLength)) ? acceptPhrase(p, TARGET_TYPES) : undefined;
  const names = objectType ? p.list(parseName) : [parseName(p)];
  const signature = objectType ? acceptSignature(p) : undefined;
  return p.finish("GrantTarget", start, { objectType, names, signature });
}

function parseGrantee(p: Parser): Node<"Grantee"> {
  const start = p.position;
  if (p.acceptOneOf("PUBLIC", "CONNECT")) return p.finish("Grantee", start, { name: undefined, unitType: undefined });
  const unitType = p.atAny(UNIT_TYPES) && isIdentifier(p.peek()) ? p.advance() : undefined;
  return p.finish("Grantee", start, { name: unitType ? parseName(p) : parseSimpleName(p), unitType });
}

function acceptContainer(p: Parser): Node<"ObjectOption"> | undefined {
  const start = p.position;
  if (!p.accept("CONTAINER", "=")) return undefined;
  p.expectOneOf("ALL", "CURRENT");
  return p.finish("ObjectOption", start, { name: "CONTAINER" });
}
