import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { phrases } from "../expressions/phrase-patterns.js";
import { acceptPhrase, acceptPhrases } from "../expressions/phrases.js";
import { isWordOrName, parseName, parseSimpleName, parseWordAsName } from "../names.js";

const COMMIT_OPTIONS = phrases("WORK", "COMMENT <value>", "WRITE", "WAIT|NOWAIT|IMMEDIATE|BATCH", "FORCE <values>");
const ROLLBACK_FORCE = phrases("FORCE <value>");
const TRANSACTION_OPTIONS = phrases(
  "READ ONLY|WRITE",
  "ISOLATION LEVEL SERIALIZABLE",
  "ISOLATION LEVEL READ COMMITTED",
  "ISOLATION LEVEL REPEATABLE READ",
  "USE ROLLBACK SEGMENT <name>",
  "NAME <value>",
);

export function parseCommit(p: Parser): Node<"Commit"> {
  return p.finish("Commit", p.expect("COMMIT").index, { options: acceptPhrases(p, COMMIT_OPTIONS) });
}

export function parseRollback(p: Parser): Node<"Rollback"> {
  const start = p.expect("ROLLBACK").index;
  p.accept("WORK");
  const savepoint = (p.accept("TO", "SAVEPOINT") ?? p.accept("TO")) && parseSimpleName(p);
  return p.finish("Rollback", start, { savepoint, force: acceptPhrase(p, ROLLBACK_FORCE) });
}

export function parseSavepoint(p: Parser): Node<"Savepoint"> {
  return p.finish("Savepoint", p.expect("SAVEPOINT").index, { name: parseSimpleName(p) });
}

export function parseSet(p: Parser): Node<"SetTransaction" | "SetConstraints" | "SetRole"> {
  const start = p.expect("SET").index;
  const subject = p.expectOneOf("TRANSACTION", "CONSTRAINT", "CONSTRAINTS", "ROLE").value;
  if (subject === "ROLE") return p.finish("SetRole", start, { roles: parseRoles(p) });
  if (subject === "TRANSACTION") {
    const options = acceptPhrases(p, TRANSACTION_OPTIONS);
    if (options.length === 0) p.fail("READ, ISOLATION LEVEL, USE or NAME");
    return p.finish("SetTransaction", start, { options });
  }
  const names = p.accept("ALL") ? [] : p.list(parseName);
  return p.finish("SetConstraints", start, { names, mode: p.expectOneOf("IMMEDIATE", "DEFERRED") });
}

function parseRoles(p: Parser): Node<"Name">[] {
  if (p.accept("NONE") || (p.accept("ALL") && !p.accept("EXCEPT"))) return [];
  return p.list(parseRole);
}

/** CONNECT is a role as well as a reserved word. The password is no Name, so that no rule ever quotes it back. */
function parseRole(p: Parser): Node<"Name"> {
  if (!isWordOrName(p.token)) p.fail("a role");
  const role = parseWordAsName(p);
  if (p.accept("IDENTIFIED", "BY")) {
    if (p.atStatementEnd) p.fail("a password");
    p.advance();
  }
  return role;
}
