import type { Node } from "../../../src/syntax/tree.js";

const AUTOMATIC = ["COMMIT", "STATEMENT", "START", "NEXT"];

/** Whether a clause is a REFRESH that makes Oracle refresh the view without being asked. */
export function refreshesAutomatically(clause: Node): boolean {
  if (clause.kind !== "PhysicalOption" || clause.parts.name !== "REFRESH") return false;
  return clause.tokens.some(({ value }) => AUTOMATIC.includes(value));
}
