import { type Edit, Refusal, refuse, replace, replaceNode, type RuleContext } from "../../../src/rule/index.js";
import { generatedName } from "../../../src/rule/generated-names.js";
import { contains } from "../../../src/source/span.js";
import { baseName, lastSegment, qualifierOf } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { blockAround, blockOf, isKeyword, nodesUnder, onlyTable, ownNodes } from "./blocks.js";
import {
  expandedStar,
  isWholeSelectItem,
  namesOutputColumn,
  originOf,
  sourcesOf,
  standsForValue,
  starsOf,
} from "./references.js";
import { freshName, sqlLike } from "./writing.js";

export interface Lifted {
  /** The select list of the new inline view. */
  readonly columns: readonly string[];
  /** They make the names that stay outside refer to it. */
  readonly edits: readonly Edit[];
}

export function refuseUnknownStar(): Refusal {
  return refuse("it selects * from a table whose columns the project does not define");
}

/** A name for the inline view that no view made around it in the same pass can have. */
export function inlineViewName(select: Node<"Select">, stem: string): string {
  let prefix = "";
  for (let outer = blockAround(select); outer; outer = blockAround(outer)) {
    if (outer.kind === "Select" && !onlyTable(outer)) prefix += "inner_";
  }
  return freshName(select, prefix + stem);
}

/** Writes out each `*`. The conversion that needs this goes on in the next pass. */
export function expandStars(select: Node<"Select">, context: RuleContext): Edit[] | Refusal {
  const edits: Edit[] = [];
  for (const star of starsOf(select)) {
    const columns = expandedStar(star, select, context);
    if (columns === undefined) return refuseUnknownStar();
    edits.push(replaceNode(star, columns));
  }
  return edits;
}

/** What stops a SELECT's tables from being put in an inline view. `moved` is what goes in with them. */
export function obstacleToInlineView(select: Node<"Select">, moved: readonly Node[]): Refusal | undefined {
  const stays = (node: Node): boolean => !moved.some((part) => contains(part, node));
  const names = nodesUnder(select, "Name").filter((name) => standsForValue(name) && stays(name));
  const keywords = ownNodes(select, "ValueKeyword").filter(stays);
  if (keywords.some((keyword) => isKeyword(keyword, "ROWID")) || names.some((name) => baseName(name) === "ROWID")) {
    return refuse("it uses ROWID, which an inline view would hide");
  }
  if (names.some(({ parts }) => parts.segments.length > 2))
    return refuse("it has a column name with more than one dot");
  return undefined;
}

/** Finds the columns that a SELECT without `*` still needs once `moved` has gone into an inline view named `view`. */
export function liftColumns(
  select: Node<"Select">,
  moved: readonly Node[],
  view: string,
  context: RuleContext,
): Lifted | Refusal {
  const references = referencesOutside(select, moved, context);
  if (references instanceof Refusal) return references;
  const sql = sqlLike(select.firstToken);
  const columns = new Map<string, string>();
  const edits: Edit[] = [];
  for (const name of references) {
    const base = baseName(name);
    const qualifier = qualifierOf(name);
    const written = lastSegment(name).text;
    const hasNamesake = references.some(
      (other) => baseName(other) === base && ![undefined, qualifier].includes(qualifierOf(other)),
    );
    if (qualifier !== undefined && hasNamesake) {
      const column = generatedName([view, qualifier], generatedName([base], "").slice(0, -1));
      columns.set(column, sql`${name.text} AS ${column}`);
      edits.push(replace(name, isWholeSelectItem(name) ? sql`${column} AS ${written}` : column));
      continue;
    }
    if (!columns.has(base)) columns.set(base, name.text);
    if (qualifier !== undefined) edits.push(replace(name.firstToken, view));
  }
  return { columns: columns.size > 0 ? [...columns.values()] : ["1"], edits };
}

function referencesOutside(
  select: Node<"Select">,
  moved: readonly Node[],
  context: RuleContext,
): Node<"Name">[] | Refusal {
  const sources = sourcesOf(select);
  const references: Node<"Name">[] = [];
  for (const name of nodesUnder(select, "Name")) {
    if (!standsForValue(name) || namesOutputColumn(name, select) || moved.some((part) => contains(part, name)))
      continue;
    const origin = originOf(name, context);
    if (origin === "unknown" && blockOf(name) !== select) {
      return refuse(`the project does not say which table has the column ${name.text}`);
    }
    if (origin === "unknown" || (origin !== "none" && sources.includes(origin))) references.push(name);
  }
  return references;
}
