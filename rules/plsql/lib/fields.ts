import type { Row } from "../../../src/catalog/expression-types.js";
import type { Node } from "../../../src/syntax/tree.js";

/** A stored name as Oracle code would write it, in upper case only where `model` is. */
export function spelledLike(model: Node, stored: string): string {
  if (!/^\p{L}[\p{L}\d_$#]*$/u.test(stored) || stored !== stored.toUpperCase()) return `"${stored}"`;
  const written = model.firstToken.text;
  return written === written.toUpperCase() ? stored : stored.toLowerCase();
}

/** Nothing unless every column is known and has a name. */
export function namesOfColumns({ columns, isComplete }: Row, model: Node): string[] | undefined {
  const isKnown = isComplete && columns.length > 0 && columns.every(({ name }) => name !== "");
  return isKnown ? columns.map(({ name }) => spelledLike(model, name)) : undefined;
}
