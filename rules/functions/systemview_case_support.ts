import type { Catalog } from "../../src/catalog/catalog.js";
import { resolveColumn, sourcesIn } from "../../src/catalog/expression-types.js";
import { resolveDeclaration } from "../../src/catalog/programs.js";
import {
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  leaves,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { stringContent } from "../../src/syntax/literals.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { UPPER_CASE_DICTIONARY } from "../../src/target/capabilities/functions.js";
import { isKnownColumn } from "../../src/target/dictionary-views.js";
import { calledName, stringIn } from "./lib/calls.js";
import { columnsUsed, comparedWith, dictionaryView, isNameColumn } from "./lib/dictionary.js";

export default defineRule({
  id: "systemview_case_support",
  origin: "ugo",
  title: "Upper-case names in dictionary queries",
  description: `Oracle stores unquoted names in upper case, and GaussDB in lower case, so \`table_name = 'ORDERS'\` finds
    nothing. This finds the name columns of dictionary views in comparisons, IN lists, LIKE, CASE and DECODE. An upper-case
    literal is written in lower case, UPPER becomes LOWER, and a PL/SQL variable is put in LOWER. A literal in mixed case
    is a quoted name, and stays.`,
  advice: "Compare with the name in lower case.",
  default: "lowercase",
  values: {
    ignore: leaves("warning", "The comparison finds nothing on the target."),
    lowercase: converts("note", "writes the name in lower case", "The lower-case name finds the same object."),
  },
  silentWith: [UPPER_CASE_DICTIONARY],
  examples: [
    {
      oracle: "SELECT COUNT(*) FROM user_tables WHERE table_name = 'ORDERS';",
      gaussdb: "SELECT COUNT(*) FROM user_tables WHERE table_name = 'orders';",
    },
  ],
  visit: {
    Select(select, context) {
      const columns = new Set(sourcesIn(select.parts.from).flatMap((source) => nameColumnsOf(source, context)));
      for (const column of columns) for (const value of comparedWith(column)) check(column, value, context);
    },
  },
});

function nameColumnsOf(source: Node, { catalog }: RuleContext): Node<"Name">[] {
  if (source.kind !== "TableReference" || source.parts.source.kind !== "Name") return [];
  const view = dictionaryView(source.parts.source, catalog);
  if (!view) return [];
  return columnsUsed(source, catalog)
    .filter(
      ({ name, isCertain }) => isNameColumn(view, baseName(name)) && (isCertain || isViewsOwn(name, view, catalog)),
    )
    .map(({ name }) => name);
}

/** In Oracle a column wins over a variable of its name. */
function isViewsOwn(name: Node<"Name">, view: string, catalog: Catalog): boolean {
  return isKnownColumn(view, baseName(name)) && !resolveColumn(name, catalog);
}

function check(column: Node<"Name">, value: Node, context: RuleContext): void {
  const edits = lowered(value, context);
  if (edits.length === 0) return;
  const problem = `${baseName(column)} is in lower case on GaussDB, and is compared with ${value.kind === "Literal" ? value.text : "an upper-case name"}.`;
  const isComputed = context.converts && isComputedName(value, context.catalog);
  const loss = isComputed && {
    level: "warning" as const,
    consequence: "A quoted name in mixed case is then not found.",
  };
  context.report({ at: value, problem, ...loss, convert: () => edits });
}

function lowered(value: Node, { catalog }: RuleContext): Edit[] {
  const literal = stringIn(value);
  if (literal !== undefined && value.kind === "Literal") {
    const content = stringContent(value.parts.token);
    const isUpperCase = /[A-Z]/.test(literal) && !/[a-z]/.test(literal.replace(/&&?\w+|\$\{[^}]*\}/g, ""));
    if (!isUpperCase) return [];
    if (!/&\w|\$\{/.test(literal))
      return [
        replace(
          content,
          value.tree.source.slice(content.start, content.end).replace(/[A-Z]+/g, (word) => word.toLowerCase()),
        ),
      ];
  } else if (value.kind === "Call" && calledName(value) === "UPPER") {
    return [replace(value.parts.callee, inCaseOf(value.firstToken, "LOWER"))];
  } else if (!isComputedName(value, catalog)) return [];
  return [insertBefore(value, inCaseOf(value.tree.tokens[0] ?? value.firstToken, "LOWER(")), insertAfter(value, ")")];
}

function isComputedName(value: Node, catalog: Catalog): boolean {
  if (value.kind === "Binary") return value.parts.operator === "||";
  if (value.kind === "Bind") return true;
  const declaration = value.kind === "Name" ? resolveDeclaration(catalog, value)?.declaration : undefined;
  return declaration?.kind === "Parameter" || declaration?.kind === "VariableDeclaration";
}
