import type { Catalog } from "../../src/catalog/catalog.js";
import { typeOf } from "../../src/catalog/expression-types.js";
import { packageOf } from "../../src/catalog/programs.js";
import {
  converts,
  defineRule,
  insertAfter,
  insertBefore,
  leaves,
  refuse,
  type RuleContext,
} from "../../src/rule/index.js";
import { storedName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { overloadsCalledBy, overloadsFitting, overloadsOf, parameterFor } from "./lib/overloads.js";
import { type Subprogram, typeOnTarget } from "./lib/signatures.js";
import { titleOf } from "./lib/units.js";
import { callOf, type MemberUse, memberUses } from "./lib/uses.js";

const SINGLE_OPERANDS = ["Literal", "Name", "Call", "Parenthesized"];
const LONG_TEXT = ["CLOB", "text"];
/** The types that the target converts a string to without being asked. */
const TAKES_TEXT = [
  ...LONG_TEXT,
  "number",
  "integer",
  "timestamp",
  "timestamptz",
  "interval",
  "BINARY_DOUBLE",
  "BINARY_FLOAT",
  "CHAR",
  "NVARCHAR2",
];

export default defineRule({
  id: "overloaded_call",
  origin: "gaussdb",
  title: "A call that reaches another overload",
  description: `On GaussDB a concatenation or the result of a string function is TEXT, not VARCHAR2. Given the choice, it
    passes that to a NUMBER, DATE or CLOB overload rather than to the VARCHAR2 one, and a literal to the CLOB one. A cast
    makes it choose as Oracle does.`,
  advice: "Cast the argument to the parameter's type.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The target may call another overload."),
    convert: converts("note", "casts the argument", "A cast keeps the target from calling another overload."),
  },
  examples: [
    {
      oracle: `CREATE PACKAGE say AS PROCEDURE it (line VARCHAR2); PROCEDURE it (amount NUMBER); END say;
/
CREATE PROCEDURE greet (who VARCHAR2) IS BEGIN say.it('Hello ' || who); END;
/`,
      gaussdb: `CREATE PACKAGE say AS PROCEDURE it (line VARCHAR2); PROCEDURE it (amount NUMBER); END say;
/
CREATE PROCEDURE greet (who VARCHAR2) IS BEGIN say.it(('Hello ' || who)::VARCHAR2); END;
/`,
    },
  ],
  tree(tree, context) {
    for (const use of memberUses(tree, context.catalog)) if (use.isOverloaded) checkCall(use, context);
  },
});

function checkCall({ name, member, declaration, unit }: MemberUse, context: RuleContext): void {
  const { catalog } = context;
  const overloads = overloadsOf(packageOf(catalog, unit), storedName(member), catalog);
  const fitting = overloadsFitting(name, overloads);
  if (fitting.length < 2) return;
  const meant = overloadsCalledBy(name, overloads, catalog);
  for (const [position, argument] of callOf(name)?.parts.arguments.entries() ?? []) {
    const value = argument.kind === "NamedArgument" ? argument.parts.value : argument;
    const formalOf = (overload: Subprogram): string =>
      typeOnTarget(parameterFor(overload, argument, position)?.parts.type, catalog) ?? "";
    const rivals = fitting.map(formalOf).filter((type) => TAKES_TEXT.includes(type));
    const hasLongRival = rivals.some((type) => LONG_TEXT.includes(type));
    if (rivals.length === 0 || !meant.every((overload) => formalOf(overload) === "varchar")) continue;
    if (!isOtherText(value, catalog) || (value.kind === "Literal" && !hasLongRival)) continue;
    const isSingle = SINGLE_OPERANDS.includes(value.kind);
    context.report({
      at: value,
      problem: `This argument chooses the VARCHAR2 overload of ${titleOf(declaration)}.`,
      convert() {
        if (hasLongRival && hasUnknownOperand(value, catalog)) return refuse("it may be a CLOB", "warning");
        return isSingle
          ? [insertAfter(value, "::VARCHAR2")]
          : [insertBefore(value, "("), insertAfter(value, ")::VARCHAR2")];
      },
    });
  }
}

/** Whether a value is a string that the target does not take for a VARCHAR2. */
function isOtherText(value: Node, catalog: Catalog): boolean {
  const type = typeOf(value, catalog);
  if (type?.family !== "text" || value.kind === "Cast") return false;
  const declared = value.kind === "Binary" ? undefined : type.declaration?.parts;
  // A length in characters may make it an NVARCHAR2.
  return !declared?.name.startsWith("VARCHAR") || declared.sizes[0]?.parts.unit?.value === "CHAR";
}

function hasUnknownOperand(value: Node, catalog: Catalog): boolean {
  return value.descendants("Name").some((name) => !typeOf(callOf(name) ?? name, catalog));
}
