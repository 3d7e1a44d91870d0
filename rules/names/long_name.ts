import { fitsNameLimit, MAX_NAME_BYTES } from "../../src/rule/generated-names.js";
import { defineRule, leaves } from "../../src/rule/index.js";
import type { NodeKind } from "../../src/syntax/tree.js";
import { LONG_NAMES } from "../../src/target/capabilities/names.js";
import { type Use, usesByName } from "./lib/uses.js";

const DEFINITIONS: readonly NodeKind[] = [
  "Alias",
  "ColumnDefinition",
  "Constraint",
  "CursorDeclaration",
  "FieldDefinition",
  "Parameter",
  "Partition",
  "Subprogram",
  "TypeDeclaration",
  "VariableDeclaration",
];

export default defineRule({
  id: "long_name",
  origin: "gaussdb",
  title: "Names of more than 63 bytes",
  description: `Oracle takes names of up to 128 bytes. GaussDB cuts each at 63, at every use alike, so SQL keeps working;
    but results and dictionary views show the short name. The name is reported where it is defined.
    \`duplicate_name\` reports names that become the same.`,
  advice: "Shorten the name.",
  default: "ignore",
  values: { ignore: leaves("warning", "It is stored cut short.") },
  silentWith: [LONG_NAMES],
  examples: [
    {
      oracle:
        "CREATE TABLE payout (id NUMBER, amount_withheld_for_regional_taxes_in_the_previous_accounting_period NUMBER);",
    },
  ],
  tree(tree, context) {
    for (const [{ token, stored }] of usesByName(tree, (use) => !fitsNameLimit(use.stored) && isDefined(use))) {
      context.report({
        at: token,
        problem: `The name ${token.text} has ${Buffer.byteLength(stored)} bytes, and GaussDB keeps ${MAX_NAME_BYTES}.`,
      });
    }
  },
});

function isDefined({ node, token }: Use): boolean {
  const { parent } = node;
  if (!parent || token !== node.lastToken) return false;
  if (parent.kind === "RenameTo" || parent.kind === "RenameColumn") return parent.parts.to === node;
  const defines = parent.kind.startsWith("Create") || DEFINITIONS.includes(parent.kind);
  return defines && "name" in parent.parts && parent.parts.name === node;
}
