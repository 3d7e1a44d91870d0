import { firstFreeName } from "../../../src/rule/generated-names.js";
import { type Edit, inCaseOf, insertAfter, replaceNode } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

type Partition = Node<"Partition">;
type Scheme = Node<"Subpartitioning">;

/** GaussDB takes one count for the whole table, and every list must then be of that length. */
export function hasUnevenCounts(partitions: readonly Partition[], scheme: Scheme): boolean {
  const count = scheme.parts.count?.parts.count;
  return partitions.some(({ parts: { subpartitions } }) => {
    if (subpartitions?.kind !== "PartitionList") return subpartitions !== undefined;
    return count !== undefined && subpartitions.parts.subpartitions.length !== count;
  });
}

/** Gives each partition the list that its own count, or the table's template or count, stands for. */
export function spellOutSubpartitions(partitions: readonly Partition[], scheme: Scheme | undefined): Edit[] {
  const named = partitions.flatMap((partition) => [partition, ...partition.descendants("Subpartition")]);
  const taken = new Set(named.flatMap(({ parts }) => (parts.name ? [baseName(parts.name).toLowerCase()] : [])));
  return partitions.flatMap((partition) => {
    const { name, subpartitions: own } = partition.parts;
    const members = own?.kind === "PartitionList" ? [] : impliedMembers(own, scheme);
    if (!name || members.length === 0) return [];
    const keyword = inCaseOf(partition.firstToken, "SUBPARTITION");
    const items = members.map(({ suffix, bound }) => {
      const member = firstFreeName([baseName(name)], suffix, (candidate) => taken.has(candidate));
      taken.add(member);
      return `${keyword} ${member}${bound}`;
    });
    const list = `(${items.join(", ")})`;
    return [own ? replaceNode(own, list) : insertAfter(partition, ` ${list}`)];
  });
}

function impliedMembers(
  own: Node<"PartitionCount"> | undefined,
  scheme: Scheme | undefined,
): { suffix: string; bound: string }[] {
  const template = own ? undefined : scheme?.parts.template;
  const listed = template?.parts.subpartitions ?? [];
  if (listed.length > 0) {
    return listed.map(({ parts: { name, bound } }) => ({
      suffix: name
        ? baseName(name)
            .toLowerCase()
            .replace(/[^\p{L}\d_$]/gu, "_")
        : "sp",
      bound: bound ? ` ${bound.text}` : "",
    }));
  }
  const count = template ? Number(template.lastToken.text) : (own ?? scheme?.parts.count)?.parts.count;
  return Array.from({ length: count || 0 }, (_, index) => ({ suffix: `sp${index + 1}`, bound: "" }));
}
