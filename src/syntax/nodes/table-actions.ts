import type { Token } from "../token.js";
import type { Node } from "../tree.js";
import type { TypeNode } from "./common.js";
import type { Expression } from "./expressions.js";
import type { ColumnChange, Elements, PartitionLevel, TableOption } from "./tables.js";

type Name = Node<"Name">;

/** The actions of ALTER TABLE, INDEX, VIEW and MATERIALIZED VIEW. */
export interface ActionParts {
  /** ADD. Without brackets it has one column, or constraints with no commas. `columnKeyword` is GaussDB's COLUMN. */
  AddElements: Elements & { isBracketed: boolean; columnKeyword: Token | undefined };
  /** MODIFY of columns. Each holds only what changes. */
  ModifyColumns: Elements & { isBracketed: boolean };
  /** GaussDB's ALTER COLUMN. `value` is the new default, or what follows USING. */
  AlterColumn: { name: Name; change: ColumnChange; type: TypeNode | undefined; value: Expression | undefined };
  /** `DROP COLUMN a` or `DROP (a, b)`. `options` are CASCADE CONSTRAINTS, CHECKPOINT and the like. */
  DropColumns: { columns: Name[]; isBracketed: boolean; options: TableOption[] };
  /** `SET UNUSED COLUMN a` or `SET UNUSED (a, b)`. */
  SetUnused: { columns: Name[]; isBracketed: boolean; options: TableOption[] };
  /** DROP UNUSED COLUMNS or DROP COLUMNS CONTINUE. */
  DropUnusedColumns: { options: TableOption[] };
  RenameColumn: { from: Name; to: Name };
  RenameConstraint: { from: Name; to: Name };
  /** Renames the object that is being altered. */
  RenameTo: { to: Name };
  /** `options` are CASCADE, KEEP INDEX, DROP INDEX and ONLINE. */
  DropConstraint: { constraint: Node<"ConstraintReference">; options: TableOption[] };
  /** MODIFY, ENABLE, DISABLE or VALIDATE of a constraint. `states` hold the verb too, unless that is MODIFY. */
  ModifyConstraint: {
    verb: Token;
    constraint: Node<"ConstraintReference">;
    states: Node<"ConstraintState">[];
    usingIndex: Node<"UsingIndex"> | undefined;
    options: TableOption[];
  };
  /** ENABLE or DISABLE, then Oracle's ALL TRIGGERS or GaussDB's `TRIGGER name | ALL | USER`. */
  ToggleTriggers: { verb: Token; isAllTriggers: boolean; trigger: Name | undefined };
  /** ADD, DROP, TRUNCATE, SPLIT, MERGE, EXCHANGE, MODIFY, MOVE, RENAME, COALESCE or REBUILD of partitions. */
  PartitionAction: {
    verb: Token;
    level: PartitionLevel;
    /** The partitions that it works on, where it names them. */
    targets: Name[];
    /** The partitions that it makes. */
    partitions: Node<"Partition" | "Subpartition">[];
    /** The new name in RENAME, or the table in EXCHANGE. */
    other: Name | undefined;
    options: TableOption[];
  };
  /** MODIFY PARTITION BY, which partitions an existing table. */
  ModifyPartitioning: { partitioning: Node<"Partitioning">; options: TableOption[] };
  /** Any other action, by its first keywords: `MOVE`, `SHRINK SPACE`, `REBUILD`, `COMPILE`, `OWNER TO`, `SET SCHEMA`. */
  AlterAction: { name: string; names: Name[] };
}
