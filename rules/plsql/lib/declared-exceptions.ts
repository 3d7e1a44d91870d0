import type { Catalog } from "../../../src/catalog/catalog.js";
import { resolveDeclaration } from "../../../src/catalog/programs.js";
import { Refusal, refuse } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import { resolveInScope } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";
import { isApplicationError, oraPrefix, type TargetError, targetError, userError } from "./error-codes.js";
import { guardsOf, handlerAround } from "./exceptions.js";
import { integerValue, namesWith, usesOf } from "./locals.js";

type Exception = Node<"ExceptionDeclaration">;

export interface Meaning {
  readonly error: TargetError;
  /** What SQLERRM gives on Oracle after a RAISE. */
  readonly message: string;
}

/** The EXCEPTION_INIT pragmas that give an exception its number. The last one counts. */
export function pragmasOf(exception: Exception): Node<"Pragma">[] {
  return usesOf(exception).flatMap(({ name: { parent } }) =>
    parent?.kind === "Pragma" && parent.parts.name === "EXCEPTION_INIT" ? [parent] : [],
  );
}

export function meaningOf(exception: Exception, catalog: Catalog): Meaning | Refusal {
  const number = pragmasOf(exception).at(-1)?.parts.arguments[1];
  if (!number) return { error: userError(identityOf(exception)), message: "User-Defined Exception" };
  const code = constantInteger(number, catalog);
  if (code === undefined) return refuse(`the project's files do not give the value of ${number.text}`);
  return { error: targetError(code), message: oraPrefix(code) + (isApplicationError(code) ? ": " : "") };
}

/** The value of a whole number, or of a constant that is set to one. */
export function constantInteger(node: Node, catalog: Catalog): number | undefined {
  const declared = node.kind === "Name" ? resolveDeclaration(catalog, node)?.declaration : undefined;
  const initial = declared?.kind === "VariableDeclaration" && declared.parts.constant && declared.parts.initial;
  return integerValue(initial ? initial.parts.value : node);
}

/** Its unit, its name, and which of the unit's exceptions of that name it is. */
function identityOf(exception: Exception): string {
  const name = baseName(exception.parts.name);
  const unit = exception.ancestor(
    "CreatePackage",
    "CreatePackageBody",
    "CreateRoutine",
    "CreateTrigger",
    "CreateTypeBody",
  );
  const namesakes = namesWith(exception.tree, name).filter(({ parent }) => parent?.kind === "ExceptionDeclaration");
  return [unit?.kind, unit && baseName(unit.parts.name), name, namesakes.indexOf(exception.parts.name)].join(" ");
}

/**
 * GaussDB numbers the exceptions of each routine from the same start, so one that leaves its routine can be caught
 * as another. One that is always caught where it is raised needs no change.
 */
export function staysInItsRoutine(exception: Exception): boolean {
  const routine = exception.ancestor("Subprogram");
  if (exception.parent?.parent?.kind !== "Block") return false;
  const leavesForClient = exception.tree.body?.kind === "AnonymousBlock" && !routine;
  return usesOf(exception).every(({ name }) => {
    if (name.ancestor("Subprogram") !== routine) return false;
    return name.parent?.kind !== "Raise" || leavesForClient || isAbsorbed(name.parent, exception);
  });
}

function isAbsorbed(raise: Node, exception: Exception): boolean {
  return guardsOf(raise).some(({ parts: { handlers } }) => {
    const handler = handlers.find(({ parts }) =>
      parts.exceptions.some(
        (caught) =>
          caught.kind === "Others" || (caught.kind === "Name" && resolveInScope(caught)?.declaration === exception),
      ),
    );
    return handler?.descendants("Raise").every((again) => again.parts.exception ?? handlerAround(again) !== handler);
  });
}
