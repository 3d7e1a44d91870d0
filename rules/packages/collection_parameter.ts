import type { Catalog } from "../../src/catalog/catalog.js";
import { resolveType } from "../../src/catalog/expression-types.js";
import { defineRule, rejected } from "../../src/rule/index.js";
import type { DeclaredType } from "../../src/syntax/nodes/plsql.js";
import { COLLECTIONS_IN_HEADINGS } from "../../src/target/capabilities/packages.js";
import { headingTypes } from "./lib/declared-types.js";

export default defineRule({
  id: "collection_parameter",
  origin: "gaussdb",
  title: "Collections that a routine cannot take or return",
  description: `Some targets refuse an associative array as a function's parameter or result. In any routine's heading they
    refuse a collection of collections, and a record that holds an associative array.`,
  advice: "Pass a nested table of records instead, or make the function a procedure with an OUT parameter.",
  default: "ignore",
  values: { ignore: rejected() },
  silentWith: [COLLECTIONS_IN_HEADINGS],
  examples: [
    {
      oracle: `CREATE PACKAGE words AS
  TYPE list IS TABLE OF VARCHAR2(30) INDEX BY BINARY_INTEGER;
  FUNCTION split (line VARCHAR2) RETURN list;
END words;
/`,
      parameters: { gauss_version: "opengauss-6" },
    },
  ],
  visit: {
    Subprogram(subprogram, context) {
      if (subprogram.ancestor("Block", "ObjectType", "CreateTypeBody")) return;
      for (const type of headingTypes(subprogram)) {
        if (type.kind !== "DataType" || !type.parts.userType) continue;
        const what = unsupportedShape(type, subprogram.parts.returns !== undefined, context.catalog);
        if (what) context.report({ at: type, problem: `The heading of ${subprogram.parts.name.text} has ${type.text}, ${what}.` });
      }
    },
  },
});

function unsupportedShape(type: DeclaredType, isInFunction: boolean, catalog: Catalog): string | undefined {
  const { element, row } = resolveType(type, catalog) ?? {};
  if (isInFunction && isAssociativeArray(type, catalog)) return "an associative array";
  if (element && resolveType(element, catalog)?.family === "collection") return "a collection of collections";
  const holdsArray = row?.columns.some((column) => column.type && isAssociativeArray(column.type, catalog));
  return holdsArray ? "a record that holds an associative array" : undefined;
}

function isAssociativeArray(type: DeclaredType, catalog: Catalog): boolean {
  const definition = resolveType(type, catalog)?.element?.parent;
  return definition?.kind === "TableType" && definition.parts.indexBy !== undefined;
}
