import { findTable, type IndexFacts } from "../../src/catalog/tables.js";
import {
  commentOut,
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertAfter,
  refuse,
  rejected,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { type PartitioningOnTarget, partitioningOnTarget } from "../partitions/lib/on-target.js";
import { asUniqueKey, columnKey } from "../common/unique-keys.js";
import { checkAction, checkList } from "./lib/partition-lists.js";

type Index = Node<"CreateIndex">;

const SALES = "CREATE TABLE sale (id NUMBER, shop VARCHAR2(9)) PARTITION BY HASH (id) PARTITIONS 2;\n";

export default defineRule({
  id: "index_partitioning",
  origin: "gaussdb",
  title: "Local and global indexes",
  description: `GaussDB takes GLOBAL only on a partitioned table, and an index on an expression there only as LOCAL. A list
    of index partitions must name every partition and subpartition; without the list, GaussDB makes the same partitions.

    GaussDB does not name an index's partitions after the table's. So the REBUILD of a partition that CREATE INDEX did not
    name becomes a REBUILD of the index.`,
  advice: "Write LOCAL without a list, or nothing.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes what GaussDB takes", "The index finds the same rows."),
  },
  examples: [
    {
      oracle: `${SALES}CREATE INDEX by_shop ON sale (UPPER(shop));`,
      gaussdb: `${SALES}CREATE INDEX by_shop ON sale (UPPER(shop)) LOCAL;`,
    },
  ],
  visit: {
    CreateIndex(index, context) {
      const { table: name, keys, partitioning: clause } = index.parts;
      if (clause?.parts.method) return;
      const hasExpression = keys.some(({ parts }) => !parts.column);
      const table = findTable(context.catalog, name);
      const onTarget = table && partitioningOnTarget(table, context);
      if (table && onTarget && !hasExpression) checkRivals(index, table.indexes, onTarget, context);
      if (clause?.parts.scope === "LOCAL") checkList(index, clause, table?.partitioning, onTarget, context);
      else if (onTarget && hasExpression) reportExpression(index, onTarget, context);
      else if (clause && !onTarget) reportGlobal(index, clause, context);
    },
    AlterIndex(statement, context) {
      const [action] = statement.parts.actions;
      if (action?.kind === "PartitionAction") checkAction(statement, action, context);
    },
  },
});

/** Oracle takes a second index on the same columns if their order differs. */
function checkRivals(
  index: Index,
  earlier: readonly IndexFacts[],
  onTarget: PartitioningOnTarget,
  context: RuleContext,
): void {
  const rival = earlier.find(
    ({ node }) =>
      columnSet(node) === columnSet(index) && isLocalOnTarget(node, onTarget) !== isLocalOnTarget(index, onTarget),
  );
  if (!rival) return;
  context.report({
    at: index.parts.name,
    problem: `Indexes ${rival.node.parts.name.text} and ${index.parts.name.text} are on the same columns, one local and one global.`,
    advice: "Make both local or both global, or drop one.",
    related: [rival.definition.locate(rival.node.parts.name, "The other index.")],
    convert: () => refuse("GaussDB takes only one of the two"),
  });
}

function columnSet({ parts: { keys } }: Index): string {
  return keys
    .map(({ parts }) => (parts.column ? columnKey(parts.column) : parts.expression.text))
    .sort()
    .join();
}

function isLocalOnTarget(index: Index, { columns }: PartitioningOnTarget): boolean {
  const { partitioning } = index.parts;
  if (partitioning) return partitioning.parts.scope === "LOCAL";
  const key = asUniqueKey(index);
  return key !== undefined && columns.every((column) => key.columns.includes(column));
}

function reportGlobal({ parts: { name } }: Index, clause: Node, context: RuleContext): void {
  context.report({
    at: clause,
    problem: `Index ${name.text} is GLOBAL, which GaussDB takes only on a partitioned table, where it is the default.`,
    convert: () => [commentOut(context, clause)],
  });
}

function reportExpression(index: Index, onTarget: PartitioningOnTarget, context: RuleContext): void {
  const { name, keys, partitioning } = index.parts;
  const key = asUniqueKey(index);
  const local = inCaseOf(index.firstToken, "LOCAL");
  const convert = (): Conversion => {
    if (key && !onTarget.columns.every((column) => key.columns.includes(column))) {
      return refuse("a local index without the partition key cannot be unique");
    }
    return [
      partitioning ? replaceNode(partitioning, local) : insertAfter(keys.at(-1)?.tokenAfter ?? index, ` ${local}`),
    ];
  };
  context.report({
    at: keys.find(({ parts }) => !parts.column) ?? name,
    problem: `Index ${name.text} is global and holds an expression, which GaussDB does not take on a partitioned table.`,
    ...(key && { advice: "Keep the value in a column of its own, and make that unique." }),
    convert,
  });
}
