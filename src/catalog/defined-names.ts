import { words } from "../syntax/grammar/words.js";
import { storedName } from "../syntax/names.js";
import type { Node, Tree } from "../syntax/tree.js";
import { internalized } from "../syntax/word-cache.js";

const DEFINING_VERBS = words("CREATE ALTER DROP RENAME");

/** A definition is filed under every name that follows one of these words. */
const LEAD_WORDS = words(`
  TABLE INDEX VIEW SEQUENCE SYNONYM PACKAGE BODY TYPE PROCEDURE FUNCTION TRIGGER USER ROLE SCHEMA TABLESPACE
  CONSTRAINT REFERENCES RENAME TO ON EXISTS
`);

const GAP = String.raw`(?:\s|--[^\r\n]*(?![^\r\n])|/\*(?:(?!\*/)[^])*\*/)*`;
const IDENTIFIER = String.raw`(?:"[^"\r\n]+"|[\w$#&{}\u00a1-\u2fff\u3001-\ufeff]+)`;
const LEAD = new RegExp(String.raw`\b(?:${[...LEAD_WORDS].join("|")})\b`, "gi");
const NEXT_SEGMENT = new RegExp(String.raw`${GAP}(${IDENTIFIER})(${GAP}\.+)?`, "y");

export function isDefinition(tree: Tree): boolean {
  return DEFINING_VERBS.has(tree.tokens[0]?.value ?? "");
}

/** The names that a definition is filed under. */
export function definedNames(tree: Tree): Node<"Name">[] {
  return tree.root?.descendants("Name").filter((name) => LEAD_WORDS.has(name.tokenBefore?.value ?? "")) ?? [];
}

export function segmentKeys(name: Node<"Name">): string[] {
  return name.parts.segments.map((segment) => internalized(storedName(segment).toUpperCase()));
}

/**
 * Every name that `definedNames` could find in this text, and more, without parsing it.
 * It only decides which files are worth parsing.
 */
export function possibleNames(text: string): Set<string> {
  const names = new Set<string>();
  LEAD.lastIndex = 0;
  while (LEAD.test(text)) {
    NEXT_SEGMENT.lastIndex = LEAD.lastIndex;
    for (let match = NEXT_SEGMENT.exec(text); match; match = match[2] ? NEXT_SEGMENT.exec(text) : null) {
      names.add((match[1] ?? "").replaceAll('"', "").toUpperCase());
    }
  }
  return names;
}
