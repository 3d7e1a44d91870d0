import {
  converts,
  defineRule,
  type Edit,
  insertAfter,
  insertBefore,
  rejected,
  removeNode,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { lastSegment, qualifierOf } from "../../src/syntax/names.js";
import type { Expression } from "../../src/syntax/nodes/expressions.js";
import type { Node } from "../../src/syntax/tree.js";

type Index = Node<"CreateIndex">;

export default defineRule({
  id: "index_syntax",
  origin: "gaussdb",
  title: "The keys and the name of an index",
  description: `In GaussDB an index key that is not a column or a plain function call needs brackets of its own: arithmetic,
    CASE, DECODE and constants. The table takes no alias and the columns no prefix, and the index lives in its table's
    schema.`,
  advice: "Put each expression in brackets, and name the columns and the index without a prefix.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes it in GaussDB's way", "The index is the same."),
  },
  examples: [
    {
      oracle: "CREATE INDEX by_total ON t (n + 1, CASE WHEN pid > 0 THEN id END);",
      gaussdb: "CREATE INDEX by_total ON t ((n + 1), (CASE WHEN pid > 0 THEN id END));",
    },
  ],
  visit: {
    RenameTo({ parent, parts: { to } }, context) {
      if (parent?.kind !== "AlterIndex" || to.parts.segments.length === 1) return;
      context.report({
        at: to,
        problem: `The new name of index ${parent.parts.name.text} has a schema, which GaussDB does not take.`,
        convert: () => [withoutPrefix(to)],
      });
    },
    CreateIndex(index, context) {
      if (index.parts.join) return;
      checkSchema(index, context);
      checkPrefixes(index, context);
      for (const { parts } of index.parts.keys) {
        if (!needsBrackets(parts.expression)) continue;
        context.report({
          at: parts.expression,
          problem: `Index ${index.parts.name.text} has an expression that GaussDB takes only in brackets.`,
          convert: () => bracketed(parts.expression),
        });
      }
    },
  },
});

function needsBrackets(key: Expression): boolean {
  if (key.kind === "Call") return key.firstToken.value === "DECODE";
  if (key.kind === "Cast") return key.parts.keyword.value === "::";
  return !["Name", "Parenthesized", "Extract", "Trim", "Collated"].includes(key.kind);
}

/** A string or NULL has no type of its own, and an index needs one. */
function bracketed(key: Expression): Edit[] {
  const isUntyped = key.kind === "Literal" && key.parts.token.kind !== "Number";
  return [insertBefore(key, "("), insertAfter(key, isUntyped ? "::TEXT)" : ")")];
}

function checkPrefixes({ parts: { name, alias, keys } }: Index, context: RuleContext): void {
  const columns = alias
    ? keys.flatMap((key) => key.descendants("Name"))
    : keys.flatMap(({ parts }) => parts.column ?? []);
  const prefixed = columns.filter((column) => column.parts.segments.length > 1 && !isCallee(column));
  const at = alias ?? prefixed[0];
  if (!at) return;
  context.report({
    at,
    problem: `Index ${name.text} gives its table an alias or its columns a prefix, which GaussDB does not take.`,
    convert: () => [...(alias ? [removeNode(alias)] : []), ...prefixed.map(withoutPrefix)],
  });
}

function checkSchema({ parts: { name, table } }: Index, context: RuleContext): void {
  const [own, tables] = [qualifierOf(name), qualifierOf(table)];
  if (!own || !tables || own.toUpperCase() === tables.toUpperCase()) return;
  context.report({
    at: name,
    problem: `Index ${name.text} is in another schema than table ${table.text}, which GaussDB does not allow.`,
    ...(context.converts && {
      level: "warning",
      consequence: "It is made in the table's schema, and must be named so later.",
    }),
    convert: () => [withoutPrefix(name)],
  });
}

function isCallee(name: Node<"Name">): boolean {
  return name.parent?.kind === "Call" && name.parent.parts.callee === name;
}

function withoutPrefix(name: Node<"Name">): Edit {
  return replace({ start: name.start, end: lastSegment(name).start }, "");
}
