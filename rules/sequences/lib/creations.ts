import type { Catalog, DefinitionOf } from "../../../src/catalog/catalog.js";
import { objectName, refersTo } from "../../../src/catalog/tables/object-names.js";
import type { Node } from "../../../src/syntax/tree.js";

type Creation = DefinitionOf<"CreateSequence">;

/**
 * The CREATE SEQUENCE that a name refers to: the last before this statement, or else the first after it, as in a script
 * that drops and creates. The rest of the project is read only when the current file has not created it.
 */
export function findCreation(catalog: Catalog, name: Node<"Name">): Creation | undefined {
  const wanted = objectName(name);
  const pick = (definitions: Creation[]): Creation | undefined => {
    const matching = definitions.filter(({ body }) => refersTo(body.parts.name, wanted));
    return matching.findLast((definition) => catalog.isEarlier(definition)) ?? matching[0];
  };
  const inFile = pick(catalog.definitionsInFile(wanted.name, "CreateSequence"));
  return inFile && catalog.isEarlier(inFile) ? inFile : pick(catalog.definitions(wanted.name, "CreateSequence"));
}

/** False for a sequence that a conversion adds or that a routine creates: nothing that follows can know about those. */
export function isInCatalog(catalog: Catalog, creation: Node<"CreateSequence">): boolean {
  return catalog.definitionsInFile(objectName(creation.parts.name).name, "CreateSequence").length > 0;
}
