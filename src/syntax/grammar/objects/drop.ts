import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseName } from "../names.js";
import { acceptExistenceCondition, acceptOption, acceptSignature, repeated } from "./clauses.js";
import { OBJECT_TYPES } from "./object-types.js";
import { expectPhrase, phrases } from "./phrases.js";

const OPTIONS = phrases(`
  AND DATAFILES, CASCADE, CASCADE CONSTRAINT, CASCADE CONSTRAINTS, DEFERRED INVALIDATION, DROP QUOTA,
  EXCLUDING CONTENTS, FORCE, IMMEDIATE INVALIDATION, INCLUDING BACKUPS, INCLUDING CONTENTS, INCLUDING DATAFILES,
  INCLUDING TABLES, KEEP DATAFILES, KEEP QUOTA, NOFORCE, NOPROMPT,
  ONLINE, PRESERVE, PRESERVE TABLE, PURGE, RESTRICT, VALIDATE
`);

export function parseDrop(p: Parser): Node<"Drop"> {
  const start = p.position;
  p.expect("DROP");
  const modifiers = repeated(p, () => p.acceptOneOf("PUBLIC", "LARGE"));
  const objectType = expectPhrase(p, OBJECT_TYPES, "a kind of object");
  const ifExists = acceptExistenceCondition(p);
  if (objectType.endsWith(" LOG")) p.expect("ON");
  const name = objectType === "DATABASE" && (p.atStatementEnd || p.at("INCLUDING")) ? undefined : parseName(p);
  const signature = objectType === "FUNCTION" || objectType === "PROCEDURE" ? acceptSignature(p) : undefined;
  const table = objectType === "TRIGGER" && p.accept("ON") ? parseName(p) : undefined;
  if (objectType === "RESTORE POINT" && p.accept("FOR", "PLUGGABLE", "DATABASE")) parseName(p);
  const options = repeated(p, () => acceptOption(p, OPTIONS));
  return p.finish("Drop", start, { objectType, modifiers, ifExists, name, signature, table, options });
}
