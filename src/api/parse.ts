import { parseScript } from "../syntax/script.js";

/** Offsets count UTF-16 units from the start of the script, and `end` is exclusive. */
export interface ParsedNode {
  /** Such as `CreateTable`. New versions add kinds and may split them. */
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  /** As written, with the comments inside it. */
  readonly text: string;
  readonly children: readonly ParsedNode[];
}

export interface ParsedScript {
  /** Each without its terminator. */
  readonly statements: readonly ParsedNode[];
  readonly errors: readonly { readonly message: string; readonly start: number; readonly end: number }[];
}

/** Reads an Oracle script. It never throws: what cannot be read is in `errors`, and the rest is still parsed. */
export function parse(sql: string): ParsedScript {
  const trees = [...parseScript(sql)];
  return { statements: trees.flatMap(({ body }) => body ?? []), errors: trees.flatMap(({ errors }) => errors) };
}
