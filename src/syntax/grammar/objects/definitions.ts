import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { OBJECT_MODIFIERS, parseCreateHead } from "../create-head.js";
import { parseName, parseSimpleName } from "../names.js";
import { leadingWords, parseStatementBody } from "../statement.js";
import { parseSequenceOptions } from "../tables/sequence-options.js";
import { acceptReassignment } from "./alter-object.js";
import { acceptAuthentication } from "./authentication.js";
import { acceptExistenceCondition, acceptSharing, expectString, repeated } from "./clauses.js";

export function parseCreateSequence(p: Parser): Node<"CreateSequence"> {
  const start = p.position;
  const head = parseCreateHead(p);
  p.expect("SEQUENCE");
  const ifNotExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const sharing = acceptSharing(p);
  return p.finish("CreateSequence", start, { head, ifNotExists, name, sharing, options: parseSequenceOptions(p) });
}

export function parseAlterSequence(p: Parser): Node<"AlterSequence"> {
  const start = p.position;
  p.expect("ALTER");
  const large = p.accept("LARGE");
  p.expect("SEQUENCE");
  const ifExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const action = acceptReassignment(p);
  const options = action ? [] : parseSequenceOptions(p);
  if (!action && options.length === 0) p.fail("a sequence option");
  return p.finish("AlterSequence", start, { large, ifExists, name, options, action });
}

export function parseCreateSynonym(p: Parser): Node<"CreateSynonym"> {
  const start = p.position;
  const head = parseCreateHead(p);
  p.expect("SYNONYM");
  const ifNotExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const sharing = acceptSharing(p);
  p.expect("FOR");
  return p.finish("CreateSynonym", start, { head, ifNotExists, name, sharing, target: parseName(p) });
}

export function parseDatabaseLinkDefinition(p: Parser): Node<"DatabaseLinkDefinition"> {
  const start = p.position;
  const head = p.accept("ALTER") ? undefined : parseCreateHead(p);
  while (p.atAny(OBJECT_MODIFIERS)) p.advance();
  p.expect("DATABASE", "LINK");
  acceptExistenceCondition(p);
  const name = parseName(p);
  const logins = repeated(p, acceptLinkLogin);
  const connectString = p.accept("USING") ? expectString(p) : undefined;
  return p.finish("DatabaseLinkDefinition", start, { head, name, logins, connectString });
}

function acceptLinkLogin(p: Parser): Node<"LinkLogin"> | undefined {
  const start = p.position;
  const withoutUser = { user: undefined, authentication: undefined };
  if (p.accept("CONNECT", "TO", "CURRENT_USER")) return p.finish("LinkLogin", start, withoutUser);
  if (p.accept("CONNECT", "WITH") ?? p.accept("WITH", "CREDENTIAL")) {
    parseName(p);
    return p.finish("LinkLogin", start, withoutUser);
  }
  if (!p.accept("CONNECT", "TO") && !p.accept("AUTHENTICATED", "BY")) return undefined;
  const user = parseSimpleName(p);
  return p.finish("LinkLogin", start, { user, authentication: acceptAuthentication(p) ?? p.fail("IDENTIFIED BY") });
}

export function parseCreateSchema(p: Parser): Node<"CreateSchema"> {
  const start = p.position;
  p.expect("CREATE", "SCHEMA");
  const ifNotExists = acceptExistenceCondition(p);
  const name = p.at("AUTHORIZATION") ? undefined : parseSimpleName(p);
  const owner = p.accept("AUTHORIZATION") ? parseSimpleName(p) : undefined;
  return p.finish("CreateSchema", start, { ifNotExists, name, owner, elements: repeated(p, acceptSchemaElement) });
}

function acceptSchemaElement(p: Parser): Node | undefined {
  const { verb, object } = leadingWords(p);
  const isElement = verb === "GRANT" || (verb === "CREATE" && (object === "TABLE" || object === "VIEW"));
  return isElement ? parseStatementBody(p) : undefined;
}
