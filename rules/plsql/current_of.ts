import type { Catalog } from "../../src/catalog/catalog.js";
import { resolveColumn, rowOfQuery } from "../../src/catalog/expression-types.js";
import { findFinalTable } from "../../src/catalog/tables.js";
import { type Conversion, converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import { contains } from "../../src/source/span.js";
import { baseName } from "../../src/syntax/names.js";
import { type Declared, resolveInScope } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { CURRENT_OF } from "../../src/target/capabilities/plsql.js";
import { cursorNamed, onlyTableOf, selectOf } from "./lib/cursors.js";
import { spelledLike } from "./lib/fields.js";
import { meansTheSameAt, usesOf } from "./lib/locals.js";
import { codeLike, joined, rewrite, textOf } from "./lib/rewrite.js";
import { isWritten } from "./lib/writes.js";

export default defineRule({
  id: "current_of",
  origin: "gaussdb",
  title: "WHERE CURRENT OF",
  description: `openGauss and targets before 8.1 load WHERE CURRENT OF, and fail when it runs. The conversion finds the
    row by its primary key. That needs a cursor over one table that selects the key, and a record that holds the
    fetched row unchanged: that of a FOR loop, or of the cursor's only FETCH.`,
  advice: "Select the primary key in the cursor, and use it in the WHERE clause.",
  default: "convert",
  values: {
    ignore: rejected({ consequence: "The statement fails when it runs." }),
    convert: converts("note", "finds the row by its primary key", "The same row is changed."),
  },
  silentWith: [CURRENT_OF],
  examples: [
    {
      parameters: { gauss_version: "3.2" },
      oracle: `CREATE TABLE job (id NUMBER(9) PRIMARY KEY, tries NUMBER(2));
DECLARE
  CURSOR due IS SELECT id, tries FROM job FOR UPDATE;
BEGIN
  FOR j IN due LOOP
    UPDATE job SET tries = j.tries + 1 WHERE CURRENT OF due;
  END LOOP;
END;
/`,
      gaussdb: `CREATE TABLE job (id NUMBER(9) PRIMARY KEY, tries NUMBER(2));
DECLARE
  CURSOR due IS SELECT id, tries FROM job FOR UPDATE;
BEGIN
  FOR j IN due LOOP
    UPDATE job SET tries = j.tries + 1 WHERE id = j.id;
  END LOOP;
END;
/`,
    },
  ],
  visit: {
    WhereCurrentOf(where, context) {
      context.report({
        at: where,
        problem: `${context.target.subject} has no WHERE CURRENT OF.`,
        convert: () => byKey(where, context),
      });
    },
  },
});

function byKey(where: Node<"WhereCurrentOf">, { catalog }: RuleContext): Conversion {
  const cursor = cursorNamed(where.parts.cursor, catalog);
  const select = cursor && selectOf(cursor);
  const table = select && onlyTableOf(select);
  if (!cursor || !select || !table) return refuse("the cursor is not a query of one table");
  const key = findFinalTable(catalog, table)?.constraints.find(
    ({ type, isEnabled }) => type === "PRIMARY KEY" && isEnabled,
  )?.columns;
  if (!key) return refuse(`the project's files give ${table.text} no primary key`);
  const record = recordOf(cursor, where, catalog);
  if (!record) return refuse("no record is sure to hold the fetched row here");
  if (changesKey(cursor, key)) return refuse("the primary key is updated through this cursor");
  const { columns } = rowOfQuery(select, catalog);
  const conditions: string[] = [];
  for (const name of key) {
    const field = columns.find(
      ({ facts, expression }) =>
        (expression?.kind === "Name" ? resolveColumn(expression, catalog)?.facts : facts)?.name === name,
    );
    if (!field) return refuse("the cursor does not select the primary key");
    conditions.push(`${spelledLike(table, name)} = ${record.text}.${spelledLike(table, field.name)}`);
  }
  const code = codeLike(where);
  return rewrite(where, code`WHERE ${joined(conditions, textOf(code` AND `))}`);
}

function recordOf(cursor: Node<"CursorDeclaration">, where: Node, catalog: Catalog): Node<"Name"> | undefined {
  const users = usesOf(cursor).map(({ name }) => name.ancestor("ForControl", "FetchCursor", "PlsqlStatement"));
  const loop = users.find((user) => user?.kind === "ForControl" && user.parent && contains(user.parent, where));
  const iterand = loop?.kind === "ForControl" ? loop.parts.iterands[0] : undefined;
  if (iterand) return isUnchanged(iterand, where, catalog) ? iterand.parts.name : undefined;

  const [fetch, another] = users.filter((user) => user?.kind === "FetchCursor");
  const [target, second] = fetch && !another && !fetch.parts.into.parts.isBulk ? fetch.parts.into.parts.targets : [];
  const variable = target?.kind === "Name" && !second ? resolveInScope(target)?.declaration : undefined;
  const type = variable?.kind === "VariableDeclaration" ? variable.parts.type : undefined;
  const isOfCursor = type?.kind === "AnchoredType" && resolveInScope(type.parts.anchor)?.candidates.includes(cursor);
  return variable &&
    target &&
    isOfCursor &&
    isUnchanged(variable, where, catalog, target) &&
    meansTheSameAt(target, where)
    ? variable.parts.name
    : undefined;
}

/** Nothing but the fetch writes the record, and no table of the statement goes by its name. */
function isUnchanged(record: Declared, where: Node, catalog: Catalog, fetched?: Node): boolean {
  const isHidden = where.ancestor("Update", "Delete")?.parts.target.lastToken.value === baseName(record.parts.name);
  return !isHidden && usesOf(record).every(({ name }) => name === fetched || !isWritten(name, catalog));
}

function changesKey(cursor: Node<"CursorDeclaration">, key: readonly string[]): boolean {
  return usesOf(cursor).some(({ name }) => {
    const items = name.parent?.kind === "WhereCurrentOf" ? (name.ancestor("Update")?.parts.set.parts.items ?? []) : [];
    return items.some(
      (item) => item.kind === "SetRow" || item.parts.target.tokens.some(({ value }) => key.includes(value)),
    );
  });
}
