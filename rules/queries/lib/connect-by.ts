import { commonTableNamed } from "../../../src/catalog/expression-types.js";
import {
  type Conversion,
  type Edit,
  insertAfter,
  insertBefore,
  Refusal,
  refuse,
  replace,
  replaceNode,
  type RuleContext,
} from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";
import { blockOf, onlyTable, selfAndDescendants } from "./blocks.js";
import { asConjunct, conjunctsOf, cutConjuncts, numberIn } from "./conditions.js";
import { type Hierarchy, obstacleToRecursion } from "./hierarchy.js";
import { expandStars, inlineViewName, liftColumns, obstacleToInlineView, refuseUnknownStar } from "./lift-columns.js";
import { RecursiveView } from "./recursive-view.js";
import { expandedStar, originOf, qualifierText, sourcesOf, starsOf, valueNamesIn } from "./references.js";
import { asColumn, asSeries } from "./row-generator.js";
import { sortedExpression } from "./sibling-order.js";
import { cut, freshName, positionalBinds, refuseMovingBinds, sqlLike } from "./writing.js";

/** A query over several tables first has them joined in an inline view, and is made recursive in the next pass. */
export function withoutConnectBy(hierarchy: Hierarchy, context: RuleContext): Conversion {
  const { select } = hierarchy;
  const { from } = select.parts;
  const obstacle = obstacleToRecursion(hierarchy) ?? obstacleInSiblingOrder(hierarchy);
  if (obstacle || !from) return obstacle ?? [];
  const series = asSeries(hierarchy, context);
  if (series) return series;
  if (movesBinds(hierarchy, context)) return refuseMovingBinds();
  const hidden = obstacleToInlineView(select, [from]);
  if (hidden) return hidden;
  const table = onlyTable(select);
  return table ? asRecursiveQuery(hierarchy, table, context) : joinFirst(select, from, context);
}

function obstacleInSiblingOrder({
  select,
  siblingOrder,
  priors,
  roots,
  paths,
  leafFlags,
  cycleFlags,
}: Hierarchy): Refusal | undefined {
  const computedLater = [...priors, ...roots, ...paths, ...leafFlags, ...cycleFlags, ...select.descendants("Over")];
  const isOutOfReach = (item: Node<"OrderItem">): boolean =>
    (numberIn(item.parts.expression) !== undefined && starsOf(select).length > 0) ||
    computedLater.some((node) => contains(sortedExpression(item, select), node));
  return siblingOrder?.parts.items.some(isOutOfReach)
    ? refuse("ORDER SIBLINGS BY uses a value that is not the row's own")
    : undefined;
}

/** One bind in START WITH can move, as it is written once and has no other to pass. */
function movesBinds({ select, siblingOrder }: Hierarchy, context: RuleContext): boolean {
  const { startWith } = select.parts;
  const binds = [select, siblingOrder].flatMap((part) => (part ? positionalBinds(part, context) : []));
  return binds.some((bind) => !startWith || !contains(startWith, bind));
}

function asRecursiveQuery(hierarchy: Hierarchy, table: Node<"TableReference">, context: RuleContext): Conversion {
  const { select, connectBy, siblingOrder } = hierarchy;
  const { startWith } = select.parts;
  const sql = sqlLike(select.firstToken);
  const name = freshName(select, "tree");
  const ownName = qualifierText(table);
  const qualifier = ownName ?? `${name}_source`;
  const view = new RecursiveView(
    hierarchy,
    { text: ownName ? table.text : `${table.text} ${qualifier}`, qualifier },
    name,
  );

  const edits = columnEdits(hierarchy, view);
  for (const star of starsOf(select)) {
    const columns = expandedStar(star, select, context) ?? (hasRowType(table) ? `(${view.wholeRow()}).*` : undefined);
    if (columns === undefined) return refuseUnknownStar();
    edits.push(replaceNode(star, columns));
  }
  if (startWith) edits.push(cut(startWith));
  if (siblingOrder) edits.push(replace(siblingOrder, sql`ORDER BY ${view.order}`));
  return [...edits, replace(table, `${view.text()} ${qualifier}`), cut(connectBy)];
}

function hasRowType({ parts: { source } }: Node<"TableReference">): boolean {
  return source.kind === "Name" && !commonTableNamed(source);
}

/** Replaces the pseudocolumns and operators that stay in the outer query by columns of the view. */
function columnEdits(hierarchy: Hierarchy, view: RecursiveView): Edit[] {
  const { select, connectBy, siblingOrder, levels, priors, roots, paths } = hierarchy;
  const sql = sqlLike(select.firstToken);
  const moved = [connectBy, select.parts.startWith, siblingOrder, ...priors, ...roots, ...paths];
  const stays = (node: Node): boolean => !moved.some((part) => part && part !== node && contains(part, node));
  return [
    ...levels.filter(stays).map((level) => asColumn(level, view.level, sql)),
    ...priors.filter(stays).map((prior) => asColumn(prior, view.parentValue(prior.parts.operand), sql)),
    ...roots.map((root) => asColumn(root, view.rootValue(root.parts.operand), sql)),
    ...paths.map((path) => asColumn(path, view.path(path), sql)),
    ...hierarchy.leafFlags.map((flag) => asColumn(flag, view.leafFlag, sql)),
    ...hierarchy.cycleFlags.map((flag) => asColumn(flag, view.cycleFlag, sql)),
  ];
}

/** Oracle applies the join conditions of WHERE before it connects rows, and the other conditions after. */
function joinFirst(select: Node<"Select">, from: Node<"From">, context: RuleContext): Conversion {
  if (starsOf(select).length > 0) return expandStars(select, context);
  const { where } = select.parts;
  const joins: Expression[] = [];
  for (const conjunct of conjunctsOf(where?.parts.condition)) {
    const isJoin = isJoinCondition(conjunct, select, context);
    if (isJoin === undefined) return refuse("the project does not say whether a condition in WHERE joins two tables");
    if (isJoin) joins.push(conjunct);
  }
  const view = inlineViewName(select, "joined");
  const lifted = liftColumns(select, [from, ...joins], view, context);
  if (lifted instanceof Refusal) return lifted;

  const sql = sqlLike(select.firstToken);
  const condition = joins.map((join) => asConjunct(join)).join(sql` AND `);
  return [
    ...lifted.edits,
    insertBefore(from, sql`FROM (SELECT ${lifted.columns.join(", ")} `),
    insertAfter(from, `${condition && sql` WHERE ${condition}`}) ${view}`),
    ...(where ? cutConjuncts(where, joins) : []),
  ];
}

function isJoinCondition(conjunct: Expression, select: Node<"Select">, context: RuleContext): boolean | undefined {
  if (selfAndDescendants(conjunct, "OuterJoinOperand").some((marked) => blockOf(marked) === select)) return true;
  const sources = sourcesOf(select);
  const origins = valueNamesIn(conjunct).map((name) => originOf(name, context));
  const tables = sources.filter((source) => origins.includes(source)).length;
  if (tables > 1) return true;
  return tables + origins.filter((origin) => origin === "unknown").length > 1 ? undefined : false;
}
