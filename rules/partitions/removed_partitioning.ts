import { findTable, type PartitioningFacts } from "../../src/catalog/tables.js";
import {
  commentOut,
  type Conversion,
  converts,
  defineRule,
  refuse,
  rejected,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { commentOutParts } from "../common/parts.js";
import { isPartitionSetting } from "./lib/actions.js";
import { methodKeywords } from "./lib/faults.js";
import { partitioningOnTarget } from "./lib/on-target.js";

type Name = Node<"Name">;

const CHANGES_ROWS = ["DROP", "TRUNCATE", "EXCHANGE"];

const TABLE = "CREATE TABLE cell (x NUMBER, y NUMBER)";

export default defineRule({
  id: "removed_partitioning",
  origin: "gaussdb",
  title: "Uses of partitions that are commented out",
  description: `When another rule comments a table's partitions or subpartitions out, later statements in any file may still
    name them. LOCAL on an index goes too, and so does maintenance that only rearranges rows. A statement that reads,
    drops, empties or exchanges a partition is about particular rows, and is left as an error.`,
  advice: "Pick the rows with a WHERE clause on the former partition key.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("note", "comments it out", "The table holds the same rows without it."),
  },
  examples: [
    {
      oracle: `${TABLE} PARTITION BY HASH (x, y) PARTITIONS 4;\nALTER TABLE cell TRUNCATE PARTITION FOR (1, 1);`,
      parameters: { hash_partition_support: "comment" },
    },
  ],
  visit: {
    CreateIndex({ parts: { table, partitioning: clause } }, context) {
      if (clause?.parts.scope !== "LOCAL") return;
      report(
        clause.firstToken,
        table,
        removed(table, "PARTITION", context),
        () => [commentOut(context, clause)],
        context,
      );
    },
    AlterTable({ parts: { name, actions } }, context) {
      for (const action of actions) {
        if (action.kind === "PartitionAction") checkAction(action, name, context);
        else if (
          isPartitionSetting(action) ||
          (action.kind === "PhysicalOption" && action.parts.name.endsWith("ROW MOVEMENT"))
        ) {
          const level = action.descendants("SubpartitionTemplate").length > 0 ? "SUBPARTITION" : "PARTITION";
          report(action, name, removed(name, level, context), () => commentOutParts(context, [action]), context);
        }
      }
    },
    PartitionSelector(selector, context) {
      const table = selector.parent?.kind === "TableReference" ? selector.parent.parts.source : undefined;
      if (table?.kind !== "Name") return;
      const facts = removed(table, selector.parts.keyword.value, context);
      report(selector, table, facts, () => refuse("it is about the rows of one partition"), context);
    },
  },
});

function checkAction(action: Node<"PartitionAction">, table: Name, context: RuleContext): void {
  const { verb, level } = action.parts;
  const facts = removed(table, level, context);
  if (facts) {
    const changesRows = CHANGES_ROWS.includes(verb.value);
    const convert = (): Conversion =>
      changesRows ? refuse("it changes the rows of one partition") : commentOutParts(context, [action]);
    return report(verb, table, facts, convert, context);
  }
  const lists: Node[] = action.parts.partitions.flatMap(({ parts }) => parts.subpartitions ?? []);
  const [first] = action.descendants("Subpartition");
  if (!first) return;
  const convert = (): Conversion =>
    lists.length > 0 ? lists.map((list) => commentOut(context, list)) : commentOutParts(context, [action]);
  report(first.firstToken, table, removed(table, "SUBPARTITION", context), convert, context);
}

/** The table's partitioning, if this level of it is commented out. */
function removed(name: Name, level: string, context: RuleContext): PartitioningFacts | undefined {
  const table = findTable(context.catalog, name);
  if (!table?.partitioning) return undefined;
  const onTarget = partitioningOnTarget(table, context);
  return !onTarget || (level === "SUBPARTITION" && !onTarget.hasSubpartitions) ? table.partitioning : undefined;
}

function report(
  at: Span,
  table: Name,
  facts: PartitioningFacts | undefined,
  convert: () => Conversion,
  context: RuleContext,
): void {
  if (!facts) return;
  context.report({
    at,
    problem: `This needs partitions of table ${table.text} that are commented out.`,
    related: [facts.definition.locate(methodKeywords(facts.node), "The table is partitioned here.")],
    convert,
  });
}
