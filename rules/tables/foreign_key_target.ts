import { isDatetime, isNumeric, resolveType, type ValueType } from "../../src/catalog/expression-types.js";
import { findTable, type TableFacts } from "../../src/catalog/tables.js";
import { defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { TypeNode } from "../../src/syntax/nodes/common.js";
import type { Node } from "../../src/syntax/tree.js";
import { FOREIGN_KEYS } from "../../src/target/capabilities/tables.js";
import { isKey, stateNamed } from "../common/constraints.js";
import { capitalized, constraintLabel, tableStatementOf } from "../common/subjects.js";
import { knownColumn } from "./lib/columns.js";
import { referencedColumn, referencedNames } from "./lib/references.js";

export default defineRule({
  id: "foreign_key_target",
  origin: "gaussdb",
  title: "What a foreign key can refer to",
  description: `GaussDB refuses a foreign key that refers to a DEFERRABLE key, and one that pairs a date with a number.
    It does take one between different numeric or character types. The rule looks at tables that the same file
    creates.`,
  advice: "Make the referenced key NOT DEFERRABLE, and give both columns the same type.",
  default: "ignore",
  values: { ignore: rejected() },
  consults: [FOREIGN_KEYS],
  examples: [
    {
      oracle: "CREATE TABLE staff (id NUMBER PRIMARY KEY DEFERRABLE, boss NUMBER REFERENCES staff (id));",
      parameters: { deployment_type: "centralized" },
    },
  ],
  visit: {
    References(references, context) {
      const constraint = references.ancestor("Constraint");
      if (!constraint || !context.target.has(FOREIGN_KEYS) || !tableStatementOf(constraint)) return;
      const { table: name } = references.parts;
      // Both faults are rare, and not worth reading the whole project for.
      if (!isCreatedInFile(name, context)) return;
      const table = findTable(context.catalog, name);
      const fault = table && (deferrableKey(table, references) ?? unlikeTypes(table, constraint, references, context));
      if (!fault) return;
      context.report({
        at: name,
        problem: `${capitalized(constraintLabel(constraint))} ${fault}.`,
        related: [table.definition.locate(table.node.parts.name, "The referenced table is made here.")],
      });
    },
  },
});

function isCreatedInFile(table: Node<"Name">, { catalog }: RuleContext): boolean {
  const name = baseName(table);
  return catalog.definitionsInFile(name, "CreateTable").some(({ body }) => baseName(body.parts.name) === name);
}

function deferrableKey(table: TableFacts, references: Node<"References">): string | undefined {
  const wanted = referencedNames(table, references).toSorted().join();
  const keys = table.constraints.filter(({ node, columns }) => isKey(node) && columns.toSorted().join() === wanted);
  const areDeferrable = keys.every(
    ({ node }) => stateNamed(node, "DEFERRABLE") ?? stateNamed(node, "INITIALLY DEFERRED"),
  );
  return keys.length > 0 && areDeferrable ? `refers to a deferrable key of ${references.parts.table.text}` : undefined;
}

function unlikeTypes(
  table: TableFacts,
  constraint: Node<"Constraint">,
  references: Node<"References">,
  context: RuleContext,
): string | undefined {
  const resolve = (type: TypeNode | undefined): ValueType | undefined => type && resolveType(type, context.catalog);
  for (const [position, name] of constraint.parts.columns.entries()) {
    const declared = name.parent?.kind === "ColumnDefinition" ? name.parent.parts.type : undefined;
    const own = resolve(declared ?? knownColumn(context, name)?.type);
    const other = resolve(referencedColumn(table, references, position)?.type);
    if ((isDatetime(own) && isNumeric(other)) || (isNumeric(own) && isDatetime(other))) {
      return `pairs ${name.text}, which is ${own?.name}, with a column that is ${other?.name}`;
    }
  }
  return undefined;
}
