import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseName } from "../names.js";
import { acceptSignature, expectString } from "./clauses.js";
import { OBJECT_TYPES } from "./object-types.js";
import { expectPhrase } from "./phrases.js";

export function parseCommentOn(p: Parser): Node<"CommentOn"> {
  const start = p.position;
  p.expect("COMMENT", "ON");
  const objectType =
    p.accept("COLUMN")?.value ?? expectPhrase(p, OBJECT_TYPES, "TABLE, COLUMN or another kind of object");
  const name = parseName(p);
  acceptSignature(p);
  p.expect("IS");
  return p.finish("CommentOn", start, { objectType, name, text: p.accept("NULL") ?? expectString(p) });
}

export function parseRename(p: Parser): Node<"Rename"> {
  const start = p.position;
  p.expect("RENAME");
  const name = parseName(p);
  p.expect("TO");
  return p.finish("Rename", start, { name, newName: parseName(p) });
}
