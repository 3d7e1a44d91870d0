import {
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertBefore,
  refuse,
  rejected,
  removeToken,
  replace,
  replaceTokens,
  type RuleContext,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { ORACLE_DML_SYNTAX } from "../../src/target/capabilities/queries.js";
import { isAggregate } from "./lib/blocks.js";
import { isPlainSelect, throughInlineView } from "./lib/set-subquery.js";
import { sqlLike } from "./lib/writing.js";

export default defineRule({
  id: "dml_syntax",
  origin: "gaussdb",
  title: "Oracle's spellings of INSERT, UPDATE and DELETE",
  description: `GaussDB needs AS before the alias of an INSERT, plain names in its column list, RETURNING for RETURN, and
    USING for a DELETE's second FROM. The subquery of \`SET (a, b) = (…)\` must be one plain SELECT that lists its
    columns; any other is put in an inline view.

    Aggregates and OLD in RETURNING, and \`INSERT … BY NAME\`, are left for a person.`,
  advice: "Use the standard form. To aggregate what a change returns, collect it first.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes GaussDB's form", "It means the same."),
  },
  silentWith: [ORACLE_DML_SYNTAX],
  examples: [
    {
      oracle: "INSERT INTO t x (x.id, x.name) VALUES (7, 'g');",
      gaussdb: "INSERT INTO t AS x (id, name) VALUES (7, 'g');",
    },
  ],
  visit: {
    Insert: checkInsert,
    ColumnList({ parts: { names } }, context) {
      const first = names.find(isQualified);
      if (!first) return;
      context.report({
        at: first,
        problem: `The column ${first.text} is qualified, in a list of columns to insert.`,
        convert: () => names.filter(isQualified).map((name) => replace(name, name.lastToken.text)),
      });
    },
    Returning: checkReturning,
    Delete({ parts: { from } }, context) {
      const keyword = from?.firstToken;
      if (keyword?.value !== "FROM") return;
      context.report({
        at: keyword,
        problem: "GaussDB joins other tables to a DELETE with USING.",
        convert: () => [replace(keyword, inCaseOf(keyword, "USING"))],
      });
    },
    SetItem(item, context) {
      const { target, value } = item.parts;
      if (target.kind === "Call") {
        context.report({
          at: target,
          problem: "GaussDB cannot set a row as one object.",
          convert: () => refuse("each column has to be named"),
        });
      }
      if (target.kind !== "ExpressionList" || value.kind !== "Subquery" || isPlainSelect(value)) return;
      context.report({
        at: target,
        problem: "GaussDB sets several columns only from one plain SELECT that lists its columns.",
        convert: () => throughInlineView(value, target.parts.items.length),
      });
    },
  },
});

function isQualified(name: Node<"Name">): boolean {
  return name.parts.segments.length > 1;
}

function checkInsert(insert: Node<"Insert">, context: RuleContext): void {
  const { target, source } = insert.parts;
  const { alias } = target.parts;
  if (alias && !alias.parts.as) {
    context.report({
      at: alias,
      problem: `The alias ${alias.text} of an INSERT has no AS.`,
      convert: () => [insertBefore(alias, inCaseOf(insert.firstToken, "AS "))],
    });
  }
  if (source.kind === "SetClause") {
    context.report({ at: source.firstToken, problem: "GaussDB has no INSERT … SET.", convert: () => asValues(source) });
  }
  if (source.kind !== "Query") return;
  const [by, how] = insert.tree.tokens.slice(source.tokenStart - 2, source.tokenStart);
  if (by?.value !== "BY" || !how) return;
  context.report({
    at: spanning(by, how),
    problem: `GaussDB has no INSERT … BY ${how.value}.`,
    convert: () =>
      how.value === "POSITION"
        ? [removeToken(by), removeToken(how)]
        : refuse("its columns have to be listed in the query's order"),
  });
}

function asValues(set: Node<"SetClause">): Conversion {
  const items = set.parts.items.flatMap((item) =>
    item.kind === "SetItem" && item.parts.target.kind === "Name" ? [item.parts] : [],
  );
  if (items.length < set.parts.items.length) return refuse("it sets a list or a whole row");
  const [columns, values] = [items.map(({ target }) => target.text), items.map(({ value }) => value.text)];
  const text = sqlLike(set.firstToken)`(${columns.join(", ")}) VALUES (${values.join(", ")})`;
  return [replaceTokens(set.firstToken, set.lastToken, set.tree.tokens, text)];
}

function checkReturning(returning: Node<"Returning">, context: RuleContext): void {
  const { keyword, values } = returning.parts;
  if (values.length === 0) return;
  if (keyword.value === "RETURN") {
    context.report({
      at: keyword,
      problem: "GaussDB does not shorten RETURNING to RETURN.",
      convert: () => [replace(keyword, inCaseOf(keyword, "RETURNING"))],
    });
  }
  for (const {
    parts: { operator, operatorToken },
  } of returning.descendants("Unary")) {
    if (operator !== "OLD" && operator !== "NEW") continue;
    const isImplied = operator === (returning.parent?.kind === "Delete" ? "OLD" : "NEW");
    context.report({
      at: operatorToken,
      problem: `GaussDB has no ${operator} in RETURNING.`,
      convert: () => (isImplied ? [removeToken(operatorToken)] : refuse("GaussDB returns only one version of the row")),
    });
  }
  const aggregate = returning.descendants("Call").find(isAggregate);
  if (!aggregate) return;
  context.report({
    at: aggregate.parts.callee,
    problem: "GaussDB takes no aggregate in RETURNING.",
    convert: () => refuse("it returns a row for each row that it changes"),
  });
}
