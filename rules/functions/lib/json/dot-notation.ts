import { exposedName, rowOfSource, typeOfColumn } from "../../../../src/catalog/expression-types.js";
import type { RuleContext } from "../../../../src/rule/index.js";
import { storedName } from "../../../../src/syntax/names.js";
import type { Node } from "../../../../src/syntax/tree.js";
import { blockAround, blockOf } from "../../../queries/lib/blocks.js";
import { sourcesOf, standsForValue } from "../../../queries/lib/references.js";
import { sql, type Template } from "../template.js";
import { RETURN_NULL } from "./clauses.js";
import { follow, impliedType, scalarOf, stepsOf } from "./reading.js";
import { PARSE } from "./parsing-helpers.js";
import { QUERY, VALUE } from "./reading-helpers.js";
import { giveUp, type Site } from "./values.js";

const HOLDS_DOCUMENTS = ["json", "text", "lob"];

/** The whole of `alias.column.field[0].method()`, if the name starts one over a column that can hold JSON. */
export function dotNotationAt(name: Node<"Name">, { catalog }: RuleContext): Node | undefined {
  const [alias, column, field] = name.parts.segments;
  const isCallee = name.parent?.kind === "Call" && name.parent.parts.callee === name;
  if (!alias || !column || !field || !(isCallee || standsForValue(name))) return undefined;
  for (let block = blockOf(name); block; block = blockAround(block)) {
    const table = sourcesOf(block).find((source) => exposedName(source) === storedName(alias));
    if (!table) continue;
    const found = rowOfSource(table, catalog).column(storedName(column));
    return found && HOLDS_DOCUMENTS.includes(typeOfColumn(found, catalog)?.family ?? "") ? wholePath(name) : undefined;
  }
  return undefined;
}

function wholePath(node: Node): Node {
  const { parent } = node;
  const continues = parent && ["Subscript", "Member", "Call"].includes(parent.kind) && parent.start === node.start;
  return continues ? wholePath(parent) : node;
}

/** One scalar gives its text, and anything else JSON, in an array if there are several. */
export function dotNotation(path: Node, site: Site): Template {
  if (path.parent?.kind === "SetItem" && path.parent.parts.target === path)
    giveUp("a JSON field cannot be assigned to");
  const texts = path.tokens.map(({ text }) => text);
  const steps = stepsOf(`$${texts.slice(3).join(" ")}`);
  const items = follow(sql`${PARSE}(${texts.slice(0, 3).join("")})`, steps, { site, options: [] });
  if (texts.at(-1) === ")") return scalarOf(items, impliedType(steps), RETURN_NULL);

  site.losses.add("The value is text: a string has no quotes, and a number sorts as text. Add .number() for a number.");
  const value = sql`COALESCE(${VALUE}(${items}), NULLIF(${QUERY}(${items}, 'conditional'), '[null]'))`;
  const needsName = path.parent?.kind === "SelectItem" && !path.parent.parts.alias && path.kind === "Name";
  return needsName ? sql`${value} AS ${path.lastToken.text}` : value;
}
