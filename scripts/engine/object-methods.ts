import { baseName, storedName } from "../../src/syntax/names.js";
import type { Node, Tree } from "../../src/syntax/tree.js";

/**
 * Finds the files that use object-type methods: those that declare or implement one, and those that name a type which
 * has one, of its own or inherited.
 */
export class MethodUsers {
  private readonly withMethods = new Set<string>();
  private readonly supertypes = new Map<string, string>();
  private readonly namesByPath = new Map<string, Set<string>>();

  add(path: string, { body }: Tree): void {
    if (!body) return;
    const names = this.namesByPath.get(path) ?? new Set();
    this.namesByPath.set(path, names);
    if (body.kind !== "Drop") {
      for (const name of body.descendants("Name")) for (const part of name.parts.segments) names.add(storedName(part));
    }
    if (body.kind === "CreateTypeBody") this.withMethods.add(baseName(body.parts.name));
    if (body.kind === "CreateType") this.addType(body);
  }

  includes(path: string): boolean {
    return [...(this.namesByPath.get(path) ?? [])].some((name) => this.hasMethods(name));
  }

  private addType({ parts: { name, definition } }: Node<"CreateType">): void {
    if (definition?.kind !== "ObjectType") return;
    const { methods, supertype } = definition.parts;
    if (methods.length > 0) this.withMethods.add(baseName(name));
    if (supertype) this.supertypes.set(baseName(name), baseName(supertype));
  }

  private hasMethods(type: string): boolean {
    const lineage = new Set([type]);
    // A set's iteration takes in what is added on the way, and a cycle adds nothing new.
    for (const member of lineage) lineage.add(this.supertypes.get(member) ?? member);
    return [...lineage].some((member) => this.withMethods.has(member));
  }
}
