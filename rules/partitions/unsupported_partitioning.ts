import { defineRule, rejected } from "../../src/rule/index.js";
import {
  COMMENT_PARTITIONING,
  type Fault,
  methodKeywords,
  onFaultyPartitioning,
  type Partitioning,
} from "./lib/faults.js";
import { keyFault, listFault } from "./lib/limits.js";

const METHODS = ["RANGE", "LIST", "HASH"];

export default defineRule({
  id: "unsupported_partitioning",
  origin: "gaussdb",
  title: "Partitioning that no target takes",
  description: `GaussDB has no reference, system or automatic list partitioning. A list holds at most 64 values, and no NULL
    for a key of one column. A key cannot be virtual, RAW or an interval, and a binary float serves only for ranges.
    Only a plain CREATE TABLE can partition: not CREATE TABLE AS, ALTER TABLE or a materialized view.`,
  advice: "Create the table with range, list or hash partitions on a stored column, and copy the rows in.",
  default: "ignore",
  values: { ignore: rejected(), comment: COMMENT_PARTITIONING },
  examples: [
    {
      oracle: "CREATE TABLE blob_store (id NUMBER) PARTITION BY SYSTEM PARTITIONS 2;",
      gaussdb:
        "CREATE TABLE blob_store (id NUMBER) /* gaussdb-lint unsupported_partitioning: PARTITION BY SYSTEM PARTITIONS 2 */;",
      parameters: { unsupported_partitioning: "comment" },
    },
  ],
  visit: onFaultyPartitioning(otherFault),
});

export function otherFault(partitioning: Partitioning): Fault | undefined {
  const { method, automatic, columns, partitions } = partitioning.parts;
  const { parent } = partitioning;
  const at = methodKeywords(partitioning);
  if (parent?.kind === "MaterializedViewLog") return undefined;
  if (!METHODS.includes(method)) return { at, problem: `is partitioned by ${method}, which GaussDB does not have` };
  if (parent?.kind !== "CreateTable" || parent.parts.query) {
    return { at, problem: "is partitioned in a statement where GaussDB takes no PARTITION BY" };
  }
  if (automatic) {
    const advice = "Add a DEFAULT partition for the values that are not listed.";
    return { at: automatic, problem: "adds list partitions automatically, which GaussDB cannot do", advice };
  }
  return keyFault(partitioning) ?? listFault(partitions, columns.length);
}
