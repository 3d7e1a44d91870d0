import { type Family, resolveType } from "../../../src/catalog/expression-types.js";
import { type Edit, inCaseOf, replace, type RuleContext } from "../../../src/rule/index.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";
import { isNullability, outOfLine } from "../../common/constraints.js";
import { commaBefore } from "../../common/parts.js";
import { knownColumn } from "./columns.js";

type Column = Node<"ColumnDefinition">;

/** One of GaussDB's actions: `head` takes the place of the column's name, and `body` that of a property. */
interface Action {
  readonly head: string;
  readonly body: string;
}

/** Types of these families convert to each other by themselves. Text converts to all but raw. */
const GROUPS: Partial<Record<Family, string>> = {
  number: "number",
  integer: "number",
  float: "number",
  date: "datetime",
  timestamp: "datetime",
  interval: "interval",
  raw: "raw",
  text: "text",
};

/** GaussDB's MODIFY makes one change to a column: its type, or whether it takes NULL. */
export function isPlainModification(column: Column, context: RuleContext): boolean {
  const [property, ...more] = propertiesOf(column);
  if (!property || more.length > 0 || property.kind === "ColumnDefault") return false;
  return property.kind === "Constraint" ? isNullability(property) : !needsCast(column, context);
}

export function propertiesOf(column: Column): Node[] {
  return column.children.slice(1);
}

/** Turns a column of a MODIFY into whole actions, one for each property. */
export function splitModification(column: Column, verb: Token, context: RuleContext): Edit[] {
  const properties = propertiesOf(column);
  // openGauss refuses a change to a column that follows SET DEFAULT in the same statement.
  const ordered = properties.toSorted(
    (a, b) => Number(a.kind === "ColumnDefault") - Number(b.kind === "ColumnDefault"),
  );
  return properties.flatMap((place, index) => {
    const { head, body } = actionFor(column, ordered[index] ?? place, verb, context);
    if (index > 0) return [commaBefore(place), replace(place, `${head} ${body}`)];
    return [replace(column.parts.name, head), ...(body === place.text ? [] : [replace(place, body)])];
  });
}

function actionFor(column: Column, property: Node, verb: Token, context: RuleContext): Action {
  const name = column.parts.name.text;
  const keywords = (text: string): string => inCaseOf(verb, text);
  const altered = (change: string): string => `${keywords("ALTER COLUMN")} ${name} ${keywords(change)}`;
  const body = property.text;
  if (property.kind === "ColumnDefault") return { head: altered("SET"), body };
  if (property.kind === "Constraint" && !isNullability(property)) {
    return { head: keywords("ADD"), body: outOfLine(property) };
  }
  if (property === column.parts.type && needsCast(column, context)) {
    // Oracle allows this change only in an empty column. Going through text fails on a value, where NULL would lose it.
    const asText = `${keywords("CAST")}(${name} ${keywords("AS TEXT")})`;
    return { head: altered("TYPE"), body: `${body} ${keywords("USING CAST")}(${asText} ${keywords("AS")} ${body})` };
  }
  return { head: `${verb.text} ${name}`, body };
}

function needsCast({ parts: { name, type } }: Column, context: RuleContext): boolean {
  const groupOf = (declared: typeof type): string | undefined => {
    const family = declared && resolveType(declared, context.catalog)?.family;
    return family && GROUPS[family];
  };
  const to = groupOf(type);
  if (to === undefined || to === "text") return false;
  const from = groupOf(knownColumn(context, name)?.type);
  return from !== undefined && from !== to && (from !== "text" || to === "raw");
}
