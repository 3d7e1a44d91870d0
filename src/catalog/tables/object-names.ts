import { baseName, qualifierOf } from "../../syntax/names.js";
import type { Node } from "../../syntax/tree.js";
import type { Definition } from "../definition.js";
import type { Named, ObjectName } from "./facts.js";

export function objectName(name: Named): ObjectName {
  return "parts" in name ? { name: baseName(name), schema: qualifierOf(name) } : name;
}

/** Conversions respell `LIMIT` as `"limit"`, and later passes must still find what the catalog has under the first. */
export function isSameName(written: string, stored: string): boolean {
  return written === stored || written === stored.toLowerCase();
}

export function isSameObject(a: ObjectName, b: ObjectName): boolean {
  return a.name === b.name && (a.schema === undefined || b.schema === undefined || a.schema === b.schema);
}

export function refersTo(node: Node<"Name"> | undefined, object: ObjectName): boolean {
  return node !== undefined && !node.parts.link && isSameObject(objectName(node), object);
}

export function isAbout({ subject }: Pick<Definition, "subject">, object: ObjectName): boolean {
  return subject !== undefined && isSameObject(subject, object);
}

/** The old and the new name, if a statement renames its object. The object stays in its schema. */
export function renamingIn(body: Node): { from: ObjectName; to: ObjectName } | undefined {
  if (body.kind !== "Rename" && body.kind !== "AlterTable" && body.kind !== "AlterIndex") return undefined;
  const newName =
    body.kind === "Rename"
      ? body.parts.newName
      : body.parts.actions.find((action) => action.kind === "RenameTo")?.parts.to;
  if (!newName) return undefined;
  const from = objectName(body.parts.name);
  return { from, to: { name: baseName(newName), schema: from.schema } };
}

export function drops(body: Node, objectType: string, object: ObjectName): boolean {
  return body.kind === "Drop" && body.parts.objectType === objectType && refersTo(body.parts.name, object);
}
