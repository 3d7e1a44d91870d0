import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseName, parseSimpleName } from "../names.js";
import { acceptTypeChange } from "./alter-type.js";
import { acceptExistenceCondition, acceptSignature, expectString, repeated } from "./clauses.js";
import { acceptPhrase, phrases } from "./phrases.js";
import { parseSetting } from "./session.js";

const REASSIGNMENTS = phrases("OWNER TO, RENAME TO, SET SCHEMA");
const SWITCHES = phrases("DISABLE, EDITIONABLE, ENABLE, NONEDITIONABLE");

export function parseAlterObject(p: Parser): Node<"AlterObject"> {
  const start = p.position;
  p.expect("ALTER");
  const modifiers = repeated(p, () => p.accept("PUBLIC"));
  const objectType = p.expectOneOf("FUNCTION", "PACKAGE", "PROCEDURE", "SCHEMA", "SYNONYM", "TRIGGER", "TYPE").value;
  const ifExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const signature = acceptSignature(p);
  const table = objectType === "TRIGGER" && p.accept("ON") ? parseName(p) : undefined;
  const actions = repeated(p, () => acceptReassignment(p) ?? acceptAction(p, objectType));
  if (actions.length === 0) p.fail("COMPILE or another change");
  return p.finish("AlterObject", start, { objectType, modifiers, ifExists, name, signature, table, actions });
}

/** A new owner, name or schema. */
export function acceptReassignment(p: Parser): Node<"ObjectAction"> | undefined {
  const start = p.position;
  const action = acceptPhrase(p, REASSIGNMENTS);
  return action === undefined ? undefined : p.finish("ObjectAction", start, { action, name: parseSimpleName(p) });
}

function acceptAction(p: Parser, objectType: string): Node<"ObjectAction"> | undefined {
  const start = p.position;
  const action =
    acceptCompile(p) ?? acceptPhrase(p, SWITCHES) ?? (objectType === "TYPE" ? acceptTypeChange(p) : undefined);
  return action === undefined ? undefined : p.finish("ObjectAction", start, { action, name: undefined });
}

function acceptCompile(p: Parser): string | undefined {
  if (!p.accept("COMPILE")) return undefined;
  while (p.acceptOneOf("DEBUG", "PACKAGE", "SPECIFICATION", "BODY"));
  while (p.token.kind === "Word" && p.peek().value === "=") parseSetting(p);
  p.accept("REUSE", "SETTINGS");
  // Data Pump restores the time of the last compilation.
  if (p.accept("TIMESTAMP")) expectString(p);
  return "COMPILE";
}
