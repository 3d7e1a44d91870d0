import { findTable } from "../../src/catalog/tables.js";
import {
  type Conversion,
  Refusal,
  converts,
  defineRule,
  inCaseOf,
  insertBefore,
  refuse,
  rejected,
  type RuleContext,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { FOREIGN_KEYS } from "../../src/target/capabilities/tables.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, constraintLabel, tableStatementOf } from "../common/subjects.js";
import { constraintMeant, isConditional } from "./lib/find-constraint.js";
import { referencedColumn } from "./lib/references.js";

export default defineRule({
  id: "comment_foreign_key",
  origin: "ugo",
  title: "Foreign keys",
  description: `Distributed GaussDB has no foreign keys, whether on a column, among a table's constraints or in ALTER
    TABLE.

    Where they are commented out, a later DROP CONSTRAINT of one gains IF EXISTS.`,
  advice: "Enforce the relationship in the application, or choose centralized GaussDB.",
  default: "false",
  values: {
    false: rejected(),
    true: converts("warning", "comments the foreign key out", "Nothing checks the reference any more."),
  },
  silentWith: [FOREIGN_KEYS],
  examples: [
    {
      oracle: "CREATE TABLE staff (id NUMBER PRIMARY KEY, boss_id NUMBER REFERENCES staff (id));",
      gaussdb:
        "CREATE TABLE staff (id NUMBER PRIMARY KEY, boss_id NUMBER /* gaussdb-lint comment_foreign_key: REFERENCES staff (id) */);",
      parameters: { comment_foreign_key: "true" },
    },
  ],
  visit: {
    Constraint(constraint, context) {
      const { references } = constraint.parts;
      if (!references || !tableStatementOf(constraint)) return;
      const { table, onDelete } = references.parts;
      context.report({
        at: spanning(references, table),
        problem: `${capitalized(constraintLabel(constraint))} refers to ${table.text}, but the target has no foreign keys.`,
        ...(context.converts && onDelete
          ? { consequence: `Nothing checks the reference any more, and ON DELETE ${onDelete} no longer happens.` }
          : {}),
        convert: () =>
          givesUnknownType(constraint, references, context)
            ? refuse("a column takes its type from it, and the project does not show that type")
            : afterTypesAreWritten(constraint, commentOutParts(context, [constraint], isForeignKey)),
      });
    },
    DropConstraint({ parts: { constraint: reference } }, context) {
      const { name } = reference.parts;
      if (!context.converts || !name || isConditional(reference)) return;
      if (!constraintMeant(context, reference)?.references) return;
      context.report({
        at: name,
        problem: `Constraint ${name.text} is a foreign key, which is commented out where it is made.`,
        level: "note",
        consequence: "It is dropped only if it exists.",
        advice: "With comment_foreign_key=true, fix adds IF EXISTS.",
        convert: () => [insertBefore(name, inCaseOf(reference.firstToken, "IF EXISTS "))],
      });
    },
  },
});

/** A column with no type can be read only while its foreign key is there. */
function afterTypesAreWritten(constraint: Node<"Constraint">, conversion: Conversion): Conversion {
  if (conversion instanceof Refusal || untypedColumns(constraint).length === 0) return conversion;
  return conversion.map((edit) => ({ ...edit, waits: true }));
}

function untypedColumns(constraint: Node<"Constraint">): Node<"ColumnDefinition">[] {
  return tableStatementOf(constraint)?.descendants("ColumnDefinition").filter(isUntyped) ?? [];
}

function givesUnknownType(
  constraint: Node<"Constraint">,
  references: Node<"References">,
  context: RuleContext,
): boolean {
  const untyped = untypedColumns(constraint);
  return constraint.parts.columns.some((name, position) => {
    if (!untyped.some(({ parts }) => baseName(parts.name) === baseName(name))) return false;
    const table = findTable(context.catalog, references.parts.table);
    return !table || !referencedColumn(table, references, position)?.type;
  });
}

/** In a MODIFY, or with a query, a column needs no type. */
function isUntyped({ parts, parent }: Node<"ColumnDefinition">): boolean {
  const isNew = parent?.kind === "CreateTable" ? !parent.parts.query : parent?.kind === "AddElements";
  return isNew && !parts.type && !parts.virtual;
}

function isForeignKey(node: Node): boolean {
  return node.kind === "Constraint" && node.parts.references !== undefined;
}
