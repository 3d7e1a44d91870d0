import { baseName } from "../syntax/names.js";
import type { Node } from "../syntax/tree.js";
import type { Catalog } from "./catalog.js";
import { findPackage, findRoutine, resolveDeclaration } from "./programs.js";

/** The subprograms with a body that a callee may stand for: several for overloads. */
export function implementationsOf(catalog: Catalog, callee: Node<"Name">): Node<"Subprogram">[] {
  const resolved = resolveDeclaration(catalog, callee);
  const owner = resolved?.declaration.ancestor("CreatePackage");
  const candidates = owner
    ? findPackage(catalog, owner.parts.name)?.bodyMembers(baseName(callee))
    : (resolved?.candidates ?? [findRoutine(catalog, callee)?.body.parts.subprogram]);
  return candidates?.flatMap((found) => (found?.kind === "Subprogram" && found.parts.body ? [found] : [])) ?? [];
}
