import { findIndex, findTable, type PartitioningFacts } from "../../../src/catalog/tables.js";
import { commentOut, commentOutTokens, replaceNode, type RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { SUBPARTITIONS } from "../../../src/target/capabilities/partitions.js";
import { type PartitioningOnTarget, partitioningOnTarget } from "../../partitions/lib/on-target.js";

export function checkList(
  index: Node<"CreateIndex">,
  clause: Node<"IndexPartitioning">,
  declared: PartitioningFacts | undefined,
  onTarget: PartitioningOnTarget | undefined,
  context: RuleContext,
): void {
  const { partitions } = clause.parts;
  const opening = partitions[0]?.tokenBefore;
  if (!opening || (declared && !onTarget) || isListTaken(partitions, onTarget)) return;
  if (!context.target.has(SUBPARTITIONS) && partitions.some(({ parts }) => parts.subpartitions)) return;
  context.report({
    at: clause.firstToken,
    problem: `Index ${index.parts.name.text} lists its partitions in a way that GaussDB does not take.`,
    convert: () => [commentOutTokens(context, opening, clause.lastToken)],
  });
}

function isListTaken(partitions: readonly Node<"Partition">[], onTarget: PartitioningOnTarget | undefined): boolean {
  const subpartitions = partitions.flatMap((partition) => partition.descendants("Subpartition"));
  if ([...partitions, ...subpartitions].some(({ parts }) => !parts.name)) return false;
  if (onTarget?.facts.node.parts.interval) return false;
  const hasSubpartitions = onTarget?.hasSubpartitions ?? subpartitions.length > 0;
  return !hasSubpartitions || partitions.every(({ parts }) => parts.subpartitions?.kind === "PartitionList");
}

export function checkAction(
  statement: Node<"AlterIndex">,
  action: Node<"PartitionAction">,
  context: RuleContext,
): void {
  const { verb, level, targets } = action.parts;
  const [target] = targets;
  const isReshaping = !["REBUILD", "MODIFY", "RENAME"].includes(verb.value);
  if (!isReshaping && level === "PARTITION" && target && keepsName(statement.parts.name, target, context)) return;
  context.report({
    at: target ?? verb,
    problem: `Index ${statement.parts.name.text} has no such ${level.toLowerCase()} on GaussDB.`,
    convert: () => [verb.value === "REBUILD" ? replaceNode(action, verb.text) : commentOut(context, statement)],
  });
}

/** Whether CREATE INDEX names the partition in a list that reaches the target. */
function keepsName(indexName: Node<"Name">, partition: Node<"Name">, context: RuleContext): boolean {
  const index = findIndex(context.catalog, indexName);
  const table = index && findTable(context.catalog, index.table);
  const onTarget = table && partitioningOnTarget(table, context);
  if (!index?.isLocal || (table && !onTarget)) return false;
  const partitions = index.node.parts.partitioning?.parts.partitions ?? [];
  return (
    isListTaken(partitions, onTarget) &&
    partitions.some(({ parts }) => parts.name && baseName(parts.name) === baseName(partition))
  );
}
