import { baseName } from "../../syntax/names.js";
import type { Argument } from "../../syntax/nodes/expressions.js";
import type { Node } from "../../syntax/tree.js";

/** The stored names of the input's columns that a PIVOT uses up. It groups by the others. */
export function consumedBy({ parts: { aggregates, columns } }: Node<"Pivot">): Set<string> {
  const isColumn = (name: Node<"Name">): boolean =>
    name.parent?.kind !== "Alias" && !(name.parent?.kind === "Call" && name.parent.parts.callee === name);
  const aggregated = aggregates.flatMap((aggregate) => aggregate.descendants("Name").filter(isColumn));
  return new Set([...columns, ...aggregated].map(baseName));
}

/** The stored names of the columns that a PIVOT adds. Nothing unless each of its values has an alias. */
export function addedBy({ parts: { xml, aggregates, values } }: Node<"Pivot">): string[] | undefined {
  const prefixes = values.flatMap((value) => aliasOf(value) ?? []);
  if (xml || prefixes.length < values.length) return undefined;
  const suffixes = aggregates.map(aliasOf).map((alias) => (alias === undefined ? "" : `_${alias}`));
  return prefixes.flatMap((prefix) => suffixes.map((suffix) => prefix + suffix));
}

function aliasOf(item: Argument | Node<"Query">): string | undefined {
  return item.kind === "AliasedValue" ? baseName(item.parts.alias.parts.name) : undefined;
}
