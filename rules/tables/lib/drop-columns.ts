import { findTable } from "../../../src/catalog/tables.js";
import {
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  removeNode,
  removeToken,
  replaceTokens,
  type Report,
  type RuleContext,
} from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { tableStatementOf } from "../../common/subjects.js";

type Removal = Node<"DropColumns" | "SetUnused">;

export function cascadeConstraints({ parts }: Removal): Node | undefined {
  return parts.options.find((option) => option.firstToken.value === "CASCADE" && option.tokens.length > 1);
}

/** Writes one DROP COLUMN for each column. */
export function dropEachColumn(action: Removal, context: RuleContext): Edit[] {
  const { columns, isBracketed, options } = action.parts;
  const [first] = columns;
  if (!first?.tokenBefore) return [];
  const keywords = (text: string): string => inCaseOf(action.firstToken, text);
  const verb = keywords("DROP COLUMN") + (first.tokenBefore.end === first.start ? " " : "");
  const closingBracket = isBracketed ? columns.at(-1)?.tokenAfter : undefined;
  const cascading = columns.filter((column) => needsCascade(action, column, context));
  return [
    replaceTokens(action.firstToken, first.tokenBefore, action.tree.tokens, verb),
    ...columns.slice(1).map((column) => insertBefore(column, keywords("DROP COLUMN "))),
    ...cascading.map((column) => insertAfter(column, keywords(" CASCADE"))),
    ...(closingBracket ? [removeToken(closingBracket)] : []),
    ...options.map(removeNode),
  ];
}

/**
 * GaussDB drops a column's own constraints anyway, and its CASCADE also drops views. So CASCADE is written only for a
 * column in a key, which other tables' foreign keys may refer to.
 */
function needsCascade(action: Removal, column: Node<"Name">, { catalog }: RuleContext): boolean {
  const table = cascadeConstraints(action) && tableStatementOf(action)?.parts.name;
  const constraints = (table && findTable(catalog, table)?.constraints) ?? [];
  return constraints.some(
    ({ type, columns }) => (type === "PRIMARY KEY" || type === "UNIQUE") && columns.includes(baseName(column)),
  );
}

export function cascadeWarning(action: Removal, context: RuleContext): Partial<Report> {
  if (!context.converts || !action.parts.columns.some((column) => needsCascade(action, column, context))) return {};
  return { level: "warning", consequence: "GaussDB's CASCADE also drops the views that use the column." };
}
