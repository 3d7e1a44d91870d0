import type { PartitionMethod } from "../../../src/syntax/nodes/tables.js";
import type { Node } from "../../../src/syntax/tree.js";
import { columnKey } from "../../common/unique-keys.js";
import type { Fault } from "./faults.js";

const MAX_LIST_VALUES = 64;

const NEVER_A_KEY = /^(?:RAW|BYTEA|BOOLEAN|U?ROWID|INTERVAL)\b/;
const ONLY_A_RANGE_KEY = /^BINARY_(?:FLOAT|DOUBLE)$/;

/** What is wrong with the columns of one level of partitioning. */
export function keyFault({ parts: { method, columns } }: Node<"Partitioning" | "Subpartitioning">): Fault | undefined {
  for (const name of columns) {
    const column = name
      .ancestor("CreateTable")
      ?.parts.columns.find(({ parts }) => columnKey(parts.name) === columnKey(name));
    if (column?.parts.virtual) {
      const advice = "Partition by the column that it is computed from.";
      return {
        at: name,
        problem: `is partitioned by the virtual column ${name.text}, which GaussDB does not allow`,
        advice,
      };
    }
    const type = column?.parts.type?.kind === "DataType" ? column.parts.type.parts.name : "";
    if (!isKeyType(type, method)) {
      return {
        at: name,
        problem: `is partitioned by ${method} on ${name.text}, whose type ${type} GaussDB does not allow there`,
      };
    }
  }
  return undefined;
}

function isKeyType(type: string, method: PartitionMethod): boolean {
  return !NEVER_A_KEY.test(type) && (method === "RANGE" || !ONLY_A_RANGE_KEY.test(type));
}

/** What is wrong with the values of list partitions or subpartitions. A key of several columns may hold NULL. */
export function listFault(
  partitions: readonly Node<"Partition" | "Subpartition">[],
  columnCount: number,
): Fault | undefined {
  for (const { parts } of partitions) {
    const values = parts.bound && !parts.bound.parts.isRange ? parts.bound.parts.values : [];
    const excess = values[MAX_LIST_VALUES];
    if (excess) {
      const advice = "Spread the values over several partitions.";
      return {
        at: excess,
        problem: `lists more than the ${MAX_LIST_VALUES} values that GaussDB allows a partition`,
        advice,
      };
    }
    const absent =
      columnCount === 1 && values.find(({ kind, firstToken }) => kind === "Literal" && firstToken.value === "NULL");
    if (absent) {
      const advice = "Let a DEFAULT partition take the NULLs.";
      return { at: absent, problem: "lists NULL as a partition's value, which GaussDB does not allow", advice };
    }
  }
  return undefined;
}
