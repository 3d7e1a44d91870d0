import type { Catalog } from "../../../src/catalog/catalog.js";
import { findPackage, findRoutine, findType } from "../../../src/catalog/programs.js";
import { objectName, refersTo } from "../../../src/catalog/tables/object-names.js";
import { baseName, qualifierOf } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

type Name = Node<"Name">;

/** How GaussDB names a stored program in GRANT and ALTER: `PROCEDURE p(NUMBER)`. */
export interface ProgramName {
  readonly keyword: "PACKAGE" | "PROCEDURE" | "FUNCTION" | "TYPE";
  readonly signature: string;
}

const ORACLE_SCHEMAS = new Set(["SYS", "SYSTEM", "CTXSYS", "MDSYS", "XDB"]);
const ORACLE_NAME = /^(?:DBMS_|UTL_|OWA_|CTX_|DBA_|CDB_|G?V_?\$)/;

export function findProgram(catalog: Catalog, name: Name): ProgramName | undefined {
  if (findPackage(catalog, name)) return { keyword: "PACKAGE", signature: "" };
  const routine = findRoutine(catalog, name);
  if (routine) return routineName(routine.body);
  return findType(catalog, name) && { keyword: "TYPE", signature: "" };
}

/** GaussDB tells routines apart by the types of their input parameters. */
export function routineName({ parts: { subprogram } }: Node<"CreateRoutine">): ProgramName {
  const { keyword, parameterList } = subprogram.parts;
  const inputs = (parameterList?.parts.parameters ?? []).filter(
    ({ parts: { mode } }) => !mode?.parts.isOut || mode.parts.isIn,
  );
  const types = inputs.map(({ parts }) => parts.type?.text ?? "");
  return { keyword: keyword.value === "FUNCTION" ? "FUNCTION" : "PROCEDURE", signature: `(${types.join(", ")})` };
}

/** GaussDB keeps no privileges for a collection type: those of its element apply. */
export function isCollectionType(catalog: Catalog, name: Name): boolean {
  const definition = findType(catalog, name)?.body.parts.definition;
  return definition?.kind === "TableType" || definition?.kind === "VarrayType";
}

export function isSequence(catalog: Catalog, name: Name): boolean {
  return catalog
    .definitions(baseName(name), "CreateSequence")
    .some(({ body }) => refersTo(body.parts.name, objectName(name)));
}

/** What a synonym stands for, unless an object of that very name is defined too. */
export function behindSynonym(catalog: Catalog, name: Name): Name | undefined {
  const synonym = catalog
    .definitions(baseName(name), "CreateSynonym")
    .findLast(({ body }) => refersTo(body.parts.name, objectName(name)));
  const target = synonym?.body.parts.target;
  return target && baseName(target) !== baseName(name) && !isDefined(catalog, name) ? target : undefined;
}

export function isOracleSupplied(catalog: Catalog, name: Name): boolean {
  if (ORACLE_SCHEMAS.has(qualifierOf(name) ?? "")) return true;
  return ORACLE_NAME.test(baseName(name)) && !isDefined(catalog, name);
}

function isDefined(catalog: Catalog, name: Name): boolean {
  return catalog
    .definitions(
      baseName(name),
      "CreateTable",
      "CreateView",
      "CreateSequence",
      "CreatePackage",
      "CreateRoutine",
      "CreateType",
    )
    .some(({ body }) => refersTo(body.parts.name, objectName(name)));
}
