import { findTable } from "../../src/catalog/tables.js";
import { firstFreeName } from "../../src/rule/generated-names.js";
import {
  commentOut,
  type Conversion,
  converts,
  defineRule,
  type Edit,
  insertAfter,
  insertBefore,
  refuse,
  rejected,
  removeNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import type { Partitioning } from "./lib/faults.js";
import { partitioningOnTarget } from "./lib/on-target.js";
import { hasUnevenCounts, spellOutSubpartitions } from "./lib/subpartition-lists.js";
import { subpartitionFault } from "./subpartition_support.js";

type Piece = Node<"Partition" | "Subpartition">;

export default defineRule({
  id: "partition_syntax",
  origin: "gaussdb",
  title: "Shorthands in a list of partitions",
  description: `GaussDB wants a name for every partition that is listed, and has no subpartition template and no count of
    subpartitions inside one partition. The conversion spells them out, also in a later ADD PARTITION. Subpartitions from
    a template get Oracle's names: the partition's, an underscore, and the template's.`,
  advice: "Name each partition, and list its subpartitions.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "spells it out", "The table has the same partitions."),
  },
  examples: [
    {
      oracle: "CREATE TABLE score (n NUMBER) PARTITION BY RANGE (n) (PARTITION VALUES LESS THAN (10));",
      gaussdb: "CREATE TABLE score (n NUMBER) PARTITION BY RANGE (n) (PARTITION sys_p VALUES LESS THAN (10));",
    },
  ],
  visit: {
    Partitioning(partitioning, context) {
      const { partitions } = partitioning.parts;
      const pieces = [...partitions, ...partitions.flatMap((partition) => partition.descendants("Subpartition"))];
      if (checkNames(pieces, () => ["sys"], context)) return;
      checkTuples(partitions, partitioning.parts.columns.length, context);
      if (!subpartitionFault(partitioning, { target: context.target, lacks: (it) => !context.target.has(it) })) {
        checkSubpartitions(partitioning, context);
      }
    },
    PartitionAction(action, context) {
      const statement = action.parent;
      if (action.parts.verb.value !== "ADD" || statement?.kind !== "AlterTable") return;
      const partitions = action.descendants("Partition").filter(({ parts }) => parts.bound);
      if (checkNames([...partitions, ...action.descendants("Subpartition")], stemFromBounds, context)) return;
      checkAddedPartitions(partitions, statement.parts.name, context);
    },
  },
});

function report(at: Node, what: string, convert: () => Conversion, context: RuleContext, span: Span = at): void {
  context.report({
    at: span,
    problem: `${capitalized(objectLabel(at))} has ${what}, which GaussDB does not take.`,
    convert,
  });
}

/** The names that other statements give are not known, but their bounds are sure to differ. */
function stemFromBounds(piece: Piece): string[] {
  const bounds = [piece.ancestor("Partition"), piece].flatMap((owner) => owner?.parts.bound ?? []);
  return ["sys", ...bounds.flatMap(({ parts }) => parts.values.map(({ text }) => text))];
}

function checkNames(pieces: readonly Piece[], stemOf: (piece: Piece) => string[], context: RuleContext): boolean {
  const unnamed = pieces.filter(({ parts }) => !parts.name);
  const [first] = unnamed;
  if (!first) return false;
  const taken = new Set(pieces.flatMap(({ parts }) => (parts.name ? [baseName(parts.name).toLowerCase()] : [])));
  const giveName = (piece: Piece): Edit => {
    const name = firstFreeName(stemOf(piece), "p", (candidate) => taken.has(candidate));
    taken.add(name);
    return insertAfter(piece.firstToken, ` ${name}`);
  };
  report(first, "a partition without a name", () => unnamed.map(giveName), context, first.firstToken);
  return true;
}

/** With a key of several columns, Oracle lets a partition's only row of values stand without brackets. */
function checkTuples(partitions: readonly Node<"Partition">[], columnCount: number, context: RuleContext): void {
  if (columnCount < 2) return;
  for (const { bound } of partitions.map(({ parts }) => parts)) {
    const values = bound && !bound.parts.isRange ? bound.parts.values : [];
    const [first] = values;
    if (!bound || !first || values.length < 2 || first.kind === "ExpressionList") continue;
    report(
      bound,
      "a row of list values without brackets",
      () => [insertBefore(first, "("), insertAfter(values.at(-1) ?? first, ")")],
      context,
    );
  }
}

function checkSubpartitions(
  { parts: { count, subpartitioning, partitions } }: Partitioning,
  context: RuleContext,
): void {
  if (!subpartitioning) return;
  const { template, count: subcount } = subpartitioning.parts;
  if (count && count.start > subpartitioning.start) {
    const moved = (): Edit[] => [insertBefore(subpartitioning, `${count.text} `), removeNode(count)];
    return report(count, "PARTITIONS after SUBPARTITION BY", moved, context);
  }
  const uneven = hasUnevenCounts(partitions, subpartitioning) ? (subcount ?? subpartitioning) : undefined;
  const shorthand = template ?? uneven;
  if (!shorthand) return;
  const convert = (): Edit[] => [
    ...[subcount, template].flatMap((clause) => (clause ? [commentOut(context, clause)] : [])),
    ...spellOutSubpartitions(partitions, subpartitioning),
  ];
  const what = template ? "a subpartition template" : "a count of subpartitions that varies";
  report(
    shorthand,
    what,
    () => (partitions.length > 0 ? convert() : refuse("the partitions are not listed")),
    context,
    shorthand.firstToken,
  );
}

function checkAddedPartitions(
  partitions: readonly Node<"Partition">[],
  name: Node<"Name">,
  context: RuleContext,
): void {
  const table = findTable(context.catalog, name);
  const onTarget = table && partitioningOnTarget(table, context);
  if (onTarget) checkTuples(partitions, onTarget.facts.columns.length, context);
  const scheme = onTarget?.facts.node.parts.subpartitioning;
  if (table?.partitioning && !onTarget?.hasSubpartitions) return;
  const edits = spellOutSubpartitions(partitions, scheme);
  const [first] = partitions;
  if (first && edits.length > 0)
    report(first, "a new partition whose subpartitions are implied", () => edits, context, first.firstToken);
}
