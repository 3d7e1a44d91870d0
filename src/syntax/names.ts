import type { Token } from "./token.js";
import type { Node } from "./tree.js";

/** An identifier as Oracle stores it: in upper case, unless it is quoted. */
export function storedName(identifier: Token): string {
  if (identifier.kind === "Word") return identifier.value;
  return identifier.kind === "QuotedName" ? identifier.text.slice(1, -1) : identifier.text.toUpperCase();
}

/** The identifier that a dotted name ends with. */
export function lastSegment(name: Node<"Name">): Token {
  const { segments } = name.parts;
  return segments[segments.length - 1] as Token;
}

/** The stored name of the object itself: `EMP` for `hr.emp`. */
export function baseName(name: Node<"Name">): string {
  return storedName(lastSegment(name));
}

/** The stored name of what comes just before it: `HR` for `hr.emp`. */
export function qualifierOf(name: Node<"Name">): string | undefined {
  const { segments } = name.parts;
  return segments.length > 1 ? storedName(segments[segments.length - 2] as Token) : undefined;
}

/** All of its stored names, with dots: `HR.EMP`. */
export function fullName(name: Node<"Name">): string {
  const { segments } = name.parts;
  return segments.length === 1 ? baseName(name) : segments.map(storedName).join(".");
}

/** `hr.` for `hr.emp`, as written, and nothing for a name with no schema. */
export function schemaPrefix(name: Node<"Name">): string {
  const schema = name.parts.segments.at(-2);
  return schema ? `${schema.text}.` : "";
}
