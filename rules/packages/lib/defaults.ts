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
export function missingDefaults(definition: Subprogram, body: Node<"CreatePackageBody">, catalog: Catalog): MissingDefault[] {
  const parameters = parametersOf(definition);
  if (!definition.parts.body || parameters.every(({ parts }) => parts.initial)) return [];
  const name = baseName(definition.parts.name);
  const declarations = subprogramsAmong([...packageOf(catalog, body).publicMembers(name), ...(scopeOf(body).get(name) ?? [])]);
  const declaration = counterpartOf(definition, declarations.filter(({ parts }) => !parts.body), catalog);
  const declared = declaration ? parametersOf(declaration) : [];
  return parameters.flatMap((parameter, index) => {
    const initial = parameter.parts.initial ? undefined : declared[index]?.parts.initial;
    return initial ? { parameter, edit: insertAfter(parameter, ` ${portableText(initial, catalog)}`) } : [];
  });
}
