import type { Catalog } from "../../../src/catalog/catalog.js";
import { type Edit, replace } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

export type Access = Node<"Grant" | "Revoke">;

export function isPublic(grantee: Node<"Grantee">): boolean {
  return grantee.firstToken.value === "PUBLIC";
}

/** Whether the project creates the grantee as a user, as a role, or not at all. PUBLIC counts as a role. */
export function accountKind({ parts: { name } }: Node<"Grantee">, catalog: Catalog): "user" | "role" | undefined {
  if (!name) return "role";
  const stored = baseName(name);
  const creation = catalog
    .definitions(stored, "CreateUser", "CreateRole")
    .findLast(({ body }) => baseName(body.parts.name) === stored);
  return creation && (creation.kind === "CreateUser" ? "user" : "role");
}

/** Cuts a statement in two at each comma between privileges that differ in `keyOf`. */
export function splitPrivileges(statement: Access, keyOf: (privilege: Node<"Privilege">) => string): Edit[] {
  const { privileges } = statement.parts;
  const { source } = statement.tree;
  const tail = source.slice(privileges.at(-1)?.tokenAfter?.start, statement.end);
  const keys = privileges.map(keyOf);
  return privileges.flatMap(({ tokenBefore: comma, start }, index) => {
    if (!comma || index === 0 || keys[index] === keys[index - 1]) return [];
    const isPlainGap = source.slice(comma.end, start).trim() === "";
    const end = isPlainGap ? start : comma.end;
    return [replace({ start: comma.start, end }, ` ${tail};\n${statement.firstToken.text} `)];
  });
}
