import type { Catalog } from "../../../src/catalog/catalog.js";
import { packageOf } from "../../../src/catalog/programs.js";
import { type Edit, insertAfter } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import { scopeOf } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";
import { subprogramsAmong } from "./overloads.js";
import { counterpartOf, parametersOf, type Subprogram } from "./signatures.js";
import { portableText } from "./uses.js";

export interface MissingDefault {
  readonly parameter: Node<"Parameter">;
  readonly edit: Edit;
}

/** The defaults that a definition leaves to its declaration, in the specification or earlier in the body. */
export function missingDefaults(
  definition: Subprogram,
  body: Node<"CreatePackageBody">,
  catalog: Catalog,
): MissingDefault[] {
  const parameters = parametersOf(definition);
  if (!definition.parts.body || parameters.every(({ parts }) => parts.initial)) return [];
  const name = baseName(definition.parts.name);
  const owner = packageOf(catalog, body);
  const current = subprogramsAmong(scopeOf(body).get(name) ?? []);
  const originals = subprogramsAmong(owner.bodyMembers(name));
  // Other rules may have changed the headings by now, but not their order.
  const namesakes = originals.length === current.length ? originals : current;
  const declarations = subprogramsAmong([...owner.publicMembers(name), ...namesakes]).filter(
    ({ parts }) => !parts.body,
  );
  const declaration = counterpartOf(namesakes[current.indexOf(definition)] ?? definition, declarations, catalog);
  const declared = declaration ? parametersOf(declaration) : [];
  return parameters.flatMap((parameter, index) => {
    const initial = parameter.parts.initial ? undefined : declared[index]?.parts.initial;
    return initial ? { parameter, edit: insertAfter(parameter, ` ${portableText(initial, catalog)}`) } : [];
  });
}
