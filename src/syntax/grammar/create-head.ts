import type { Parser } from "../parser.js";
import type { Token } from "../token.js";
import type { Node } from "../tree.js";
import { words } from "./words.js";

/** Words that can stand between CREATE, ALTER or DROP and the kind of object. */
export const OBJECT_MODIFIERS = words(`
  AND BIGFILE BITMAP BLOCKCHAIN COMPILE DUPLICATED EDITIONABLE EDITIONING FORCE GLOBAL IMMUTABLE LARGE LOCAL MULTIVALUE
  NO NOFORCE NONEDITIONABLE PRIVATE PUBLIC RESOLVE SHARDED SHARED SMALLFILE TEMPORARY UNDO UNIQUE UNLOGGED
`);

export function parseCreateHead(p: Parser): Node<"CreateHead"> {
  const start = p.position;
  p.expect("CREATE");
  const orReplace = p.accept("OR", "REPLACE") !== undefined;
  const modifiers: Token[] = [];
  while (p.atAny(OBJECT_MODIFIERS)) modifiers.push(p.advance());
  return p.finish("CreateHead", start, { orReplace, modifiers });
}

export function modifierOf(head: Node<"CreateHead">, word: string): Token | undefined {
  return head.parts.modifiers.find((modifier) => modifier.value === word);
}
