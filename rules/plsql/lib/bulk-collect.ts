import { resolveType } from "../../../src/catalog/expression-types.js";
import { type Conversion, Refusal, refuse, removeNode, type RuleContext } from "../../../src/rule/index.js";
import { applyEdits, contains } from "../../../src/source/span.js";
import { fullName, storedName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type Collection, collectionOf } from "./collections.js";
import { rowCounterFor } from "./implicit-cursor.js";
import { freshName, namesWith, typeTextAt } from "./locals.js";
import { codeLike, joined, lines, type Piece, rewrite, type Template, textOf } from "./rewrite.js";

interface Target extends Collection {
  readonly name: Node<"Name">;
}

export function selectToLoop(query: Node<"Query">, into: Node<"Into">, context: RuleContext): Conversion {
  const targets = targetsOf(into, context);
  if (targets instanceof Refusal) return targets;
  if (targets.some(({ name }) => isReadIn(query, name, into)))
    return refuse("the query reads a collection that it fills");
  const counter = rowCounterFor(query);
  if (counter instanceof Refusal) return counter;
  const code = codeLike(query);
  const row = freshName(query.tree, "bulk", "row");
  const select = applyEdits(query.tree.source, [removeNode(into)], query);
  const fillsRecord = targets.length === 1 && takesWholeRow(targets, into, context);
  const columns = targets.map((_, index) => `c${index + 1}`);
  const source = fillsRecord ? [select] : code`SELECT * FROM (${select}) ${"bulk_rows"} (${joined(columns, ", ")})`;
  const loop = lines(
    query,
    emptied(targets, code),
    code`FOR ${row} IN (${source}) LOOP`,
    ...targets.map((target, index) => appended(target, fillsRecord ? row : `${row}.${columns[index]}`, code)),
    counter.name ? code`END LOOP; ${counter.name} := ${into.parts.targets[0]?.text ?? ""}.COUNT` : code`END LOOP`,
  );
  return [...counter.edits, { start: query.start, end: query.end, text: textOf(loop) }];
}

/** The last FETCH finds no row exactly when Oracle's fetches fewer than its limit, so %NOTFOUND stays right. */
export function fetchToLoop(fetch: Node<"FetchCursor">, context: RuleContext): Conversion {
  const { cursor, into, limit } = fetch.parts;
  const targets = targetsOf(into, context);
  if (targets instanceof Refusal) return targets;
  const code = codeLike(fetch);
  const values = targets.map((_, index) => freshName(fetch.tree, "bulk", `value${index + 1}`));
  const declarations: Piece[][] = [];
  for (const [index, { element }] of targets.entries()) {
    const type = typeTextAt(element, fetch, context);
    if (type === undefined) return refuse("the type of its elements cannot be named here");
    declarations.push([`${values[index]} ${type};`]);
  }
  const size = freshName(fetch.tree, "bulk", "limit");
  if (limit) declarations.push(code`${size} BINARY_INTEGER := ${limit.parts.count};`);
  return rewrite(
    fetch,
    lines(
      fetch,
      code`DECLARE ${joined(declarations, " ")}`,
      code`BEGIN`,
      code`  ${emptied(targets, code)}`,
      limit ? code`  WHILE ${targets[0]?.name.text ?? ""}.COUNT < ${size} LOOP` : code`  LOOP`,
      code`    FETCH ${cursor.text} INTO ${joined(values, ", ")};`,
      code`    EXIT WHEN ${cursor.text}%NOTFOUND;`,
      ...targets.map((target, index) => code`  ${appended(target, values[index] ?? "", code)}`),
      code`  END LOOP;`,
      code`END`,
    ),
  );
}

export function executeToCursor(execute: Node<"ExecuteImmediate">, into: Node<"Into">): Conversion {
  const { sql, using } = execute.parts;
  if (execute.parent?.kind !== "PlsqlStatement") return refuse("it is not a statement of its own");
  const counter = rowCounterFor(execute);
  if (counter instanceof Refusal) return counter;
  const code = codeLike(execute);
  const cursor = freshName(execute.tree, "bulk", "cursor");
  // GaussDB takes what stands in brackets after FOR as the query itself.
  const text = sql.kind === "Parenthesized" ? sql.parts.expression : sql;
  const block = lines(
    execute,
    code`DECLARE ${cursor} SYS_REFCURSOR;`,
    code`BEGIN`,
    code`  OPEN ${cursor} FOR ${text}${using ? [" ", using] : []};`,
    code`  FETCH ${cursor} ${into.text};`,
    code`  CLOSE ${cursor};`,
    counter.name ? code`  ${counter.name} := ${into.parts.targets[0]?.text ?? ""}.COUNT;` : [],
    code`END`,
  );
  return [...counter.edits, ...rewrite(execute, block)];
}

function targetsOf(into: Node<"Into">, { catalog }: RuleContext): Target[] | Refusal {
  const targets: Target[] = [];
  for (const name of into.parts.targets) {
    const collection = name.kind === "Name" && collectionOf(name, catalog);
    if (!collection) return refuse(`the project's files do not show what kind of collection ${name.text} is`);
    targets.push({ ...collection, name });
  }
  return targets;
}

function isReadIn(query: Node, target: Node<"Name">, into: Node): boolean {
  return namesWith(query.tree, storedName(target.firstToken)).some(
    (name) => contains(query, name) && !contains(into, name) && `${fullName(name)}.`.startsWith(`${fullName(target)}.`),
  );
}

function takesWholeRow([target]: readonly Target[], { parent }: Node<"Into">, { catalog }: RuleContext): boolean {
  const items = parent?.kind === "Select" ? parent.parts.list.parts.items : [];
  return items.length > 1 || (target && resolveType(target.element, catalog)?.family) === "record";
}

function emptied(targets: readonly Target[], code: Template): Piece[] {
  return joined(
    targets.map(({ name, key }) => (key ? code`${name.text}.DELETE;` : code`${name.text} := '{}';`)),
    " ",
  );
}

function appended({ name: { text: list }, key }: Target, value: string, code: Template): Piece[] {
  return key
    ? code`  ${list}(${list}.COUNT + 1) := ${value};`
    : code`  ${list}.EXTEND; ${list}(${list}.COUNT) := ${value};`;
}
