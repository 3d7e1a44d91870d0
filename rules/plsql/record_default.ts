import { resolveDeclaration } from "../../src/catalog/programs.js";
import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { PACKAGES } from "../../src/target/capabilities/packages.js";

export default defineRule({
  id: "record_default",
  origin: "gaussdb",
  title: "Defaults of a record's fields",
  description: `GaussDB applies the defaults of a RECORD type only to a plain variable in the block or package that declares
    the type. An element of a collection, a field of another record and a variable in another unit start as NULL.`,
  advice: "Assign the fields where the record is first used.",
  default: "ignore",
  values: { ignore: leaves("warning", "Here the field starts as NULL.") },
  consults: [PACKAGES],
  examples: [
    {
      oracle: `CREATE PROCEDURE tally IS
  TYPE entry IS RECORD (hits NUMBER := 0, misses NUMBER);
  TYPE entries IS VARRAY(9) OF entry;
BEGIN
  NULL;
END;
/`,
    },
  ],
  visit: {
    TableType: ({ parts }, context) => check(parts.element, context),
    VarrayType: ({ parts }, context) => check(parts.element, context),
    FieldDefinition({ parts: { type, initial } }, context) {
      if (!initial) check(type, context);
    },
    VariableDeclaration({ parts: { type, initial }, tree: { body } }, context) {
      const name = type.kind === "DataType" ? type.parts.userType : undefined;
      // Where packages are taken apart, such a type is declared anew beside the variable.
      if (initial || !name || name.parts.segments.length === 1 || !context.target.has(PACKAGES)) return;
      const owner = resolveDeclaration(context.catalog, name)?.declaration.ancestor("CreatePackage");
      const isPackage = body?.kind === "CreatePackage" || body?.kind === "CreatePackageBody";
      if (owner && !(isPackage && baseName(body.parts.name) === baseName(owner.parts.name))) check(type, context);
    },
  },
});

function check(type: Node, context: RuleContext): void {
  const name = type.kind === "DataType" ? type.parts.userType : undefined;
  const declared = name && resolveDeclaration(context.catalog, name)?.declaration;
  const record = declared?.kind === "TypeDeclaration" ? declared.parts.definition : undefined;
  if (record?.kind !== "RecordType") return;
  const field = record.parts.fields.find(({ parts }) => parts.initial && parts.initial.lastToken.value !== "NULL");
  if (field) context.report({ at: type, problem: `Field ${field.parts.name.text} of ${type.text} has a default.` });
}
