import type { Token } from "../token.js";
import type { Node } from "../tree.js";

export type NoParts = Record<string, never>;

export interface CommonParts {
  /** The root of a tree. A PL/SQL unit's own last `;` is part of its body, and its terminator is the `/`. */
  Statement: { body: Node; terminator: Token | undefined };
  /** Tokens that could not be read. The tree's `errors` say why. */
  Error: NoParts;
  /** `a`, `a.b.c` or `a@link`. Every identifier that names something is a segment of a Name; keywords never are. */
  Name: { segments: Token[]; link: Node<"DatabaseLink"> | undefined };
  DatabaseLink: NoParts;
  /** What stands before the kind of object: `CREATE OR REPLACE FORCE EDITIONABLE`. */
  CreateHead: { orReplace: boolean; modifiers: Token[] };
  /** A built-in or user-defined type. */
  DataType: {
    /** In upper case with single blanks and no arguments: `LONG RAW`, `TIMESTAMP WITH TIME ZONE`, `HR.ADDRESS`. */
    name: string;
    /** Present when the type is not one that the grammar knows as built in. */
    userType: Node<"Name"> | undefined;
    /** Length, or precision and scale. An interval's two precisions are in source order. */
    sizes: Node<"TypeSize">[];
    /** `REF` before an object type. */
    ref: Token | undefined;
    characterSet: Node<"CharacterSet"> | undefined;
  };
  /** `value` is missing for `*`, a placeholder or an expression; `unit` is BYTE or CHAR. */
  TypeSize: { value: number | undefined; isStar: boolean; unit: Token | undefined };
  CharacterSet: NoParts;
  /** `name%TYPE` or `name%ROWTYPE`. */
  AnchoredType: { anchor: Node<"Name">; attribute: Token };
}

export type TypeNode = Node<"DataType" | "AnchoredType">;
