import type { TypeNode } from "../../syntax/nodes/common.js";
import type { Expression } from "../../syntax/nodes/expressions.js";
import type { ConstraintType, PartitionMethod } from "../../syntax/nodes/tables.js";
import type { Node, NodeKind } from "../../syntax/tree.js";
import type { Definition } from "../definition.js";

/** Names in these facts are as Oracle stores them: in upper case, unless they were quoted. */
export interface ObjectName {
  name: string;
  /** Missing where the SQL does not say, which matches any schema. */
  schema?: string | undefined;
}

export type Named = Node<"Name"> | ObjectName;

/** Where something was defined. `definition.locate(node, message)` makes a related location of it. */
export interface Origin<Kind extends NodeKind> {
  definition: Definition;
  node: Node<Kind>;
}

export interface ColumnFacts extends Origin<"ColumnDefinition"> {
  name: string;
  /** Missing where it comes from a query, an expression or a foreign key. */
  type: TypeNode | undefined;
  default: Expression | undefined;
  isDefaultOnNull: boolean;
  isIdentity: boolean;
  isVirtual: boolean;
  isNullable: boolean;
}

export interface ConstraintFacts extends Origin<"Constraint"> {
  name: string | undefined;
  type: ConstraintType;
  /** For a check, the columns that it mentions. */
  columns: string[];
  /** With no `columns`, it refers to the primary key. */
  references: { table: ObjectName; columns: string[] } | undefined;
  isEnabled: boolean;
}

export interface IndexFacts extends Origin<"CreateIndex"> {
  name: string;
  table: ObjectName;
  isUnique: boolean;
  isLocal: boolean;
  /** The keys that are plain columns, in order. */
  columns: string[];
  /** The columns and functions named in its other keys. */
  namesInExpressions: string[];
}

export interface PartitioningFacts extends Origin<"Partitioning"> {
  method: PartitionMethod;
  columns: string[];
  subpartitionColumns: string[];
}

export interface DistributionFacts extends Origin<"Distribution"> {
  method: Node<"Distribution">["parts"]["method"];
  columns: string[];
}

/** What ALTER TABLE can change. */
export interface TableState extends ObjectName {
  formerNames: string[];
  columns: ColumnFacts[];
  /** Columns that are SET UNUSED and not yet dropped. */
  unusedColumns: string[];
  /** NOT NULL is among them. */
  constraints: ConstraintFacts[];
  /** Those made by CREATE INDEX, not those that a key implies. */
  indexes: IndexFacts[];
  partitioning: PartitioningFacts | undefined;
  /** Only what a DISTRIBUTE BY clause says. */
  distribution: DistributionFacts | undefined;
}

export interface TableFacts extends TableState, Origin<"CreateTable"> {
  /** False where a query, an object type or another table gives columns that are not listed. */
  hasAllColumns: boolean;
  primaryKey: ConstraintFacts | undefined;
  temporary: "GLOBAL" | "PRIVATE" | "LOCAL" | undefined;
}

export interface ForeignKeyFacts extends ConstraintFacts {
  /** The table that has the foreign key. */
  table: ObjectName;
}
