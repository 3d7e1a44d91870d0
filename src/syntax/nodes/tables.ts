import type { Token } from "../token.js";
import type { Node } from "../tree.js";
import type { TypeNode } from "./common.js";
import type { Expression } from "./expressions.js";
import type { ActionParts } from "./table-actions.js";

type Name = Node<"Name">;

export type TableOption = Node<"PhysicalOption" | "Tablespace">;
export type TableElement = Node<"ColumnDefinition" | "Constraint" | "PhysicalOption">;
export type KeyType = "PRIMARY KEY" | "UNIQUE";
export type ConstraintType = KeyType | "FOREIGN KEY" | "CHECK" | "NOT NULL" | "NULL";
export type PartitionMethod = "RANGE" | "LIST" | "HASH" | "REFERENCE" | "SYSTEM" | "CONSISTENT HASH" | "DIRECTORY";
export type PartitionLevel = "PARTITION" | "SUBPARTITION";
export type ColumnChange = "TYPE" | "SET DEFAULT" | "DROP DEFAULT" | "SET NOT NULL" | "DROP NOT NULL";

export type TableAction =
  | TableOption
  | Node<
      | "AddElements"
      | "ModifyColumns"
      | "AlterColumn"
      | "DropColumns"
      | "SetUnused"
      | "DropUnusedColumns"
      | "RenameColumn"
      | "RenameConstraint"
      | "RenameTo"
      | "DropConstraint"
      | "ModifyConstraint"
      | "ToggleTriggers"
      | "PartitionAction"
      | "ModifyPartitioning"
      | "AlterAction"
    >;

/** What stands between a table's or a view's brackets: `elements` in order, and the same again by kind. */
export interface Elements {
  elements: TableElement[];
  columns: Node<"ColumnDefinition">[];
  /** Out-of-line constraints only. */
  constraints: Node<"Constraint">[];
}

interface AlteredObject {
  ifExists: Node<"ExistenceCondition"> | undefined;
  name: Name;
  actions: TableAction[];
}

interface CreatedObject {
  head: Node<"CreateHead">;
  ifNotExists: Node<"ExistenceCondition"> | undefined;
  name: Name;
  options: TableOption[];
}

interface PartitionParts {
  name: Name | undefined;
  bound: Node<"PartitionBound"> | undefined;
  options: TableOption[];
  subpartitions: Node<"PartitionList" | "PartitionCount"> | undefined;
}

interface PartitionScheme {
  method: PartitionMethod;
  /** Empty for REFERENCE and SYSTEM. */
  columns: Name[];
  count: Node<"PartitionCount"> | undefined;
}

export interface TableParts extends StatementParts, ColumnParts, ConstraintParts, PartitioningParts, ActionParts {
  /**
   * A storage-like clause of a table, column, index, partition or view. `name` is the keywords that it always starts
   * with: `PCTFREE`, `STORAGE`, `LOB`, `READ ONLY`, `ORGANIZATION INDEX`, `REVERSE`; it is empty for a placeholder.
   * Clauses inside it are not nodes, except a Tablespace. `value` is the number that it ends with.
   */
  PhysicalOption: { name: string; names: Name[]; value: number | undefined };
  /** `TABLESPACE name`, wherever it stands. `name` is missing for TABLESPACE DEFAULT. */
  Tablespace: { name: Name | undefined };
  /** `name` is in upper case, with `NO CYCLE` spelled `NOCYCLE`. `value` is the argument of START WITH and the like. */
  SequenceOption: { name: string; value: Node<"SequenceValue"> | undefined };
  /** A signed number. `integer` is exact, and missing for a placeholder, a fraction or LIMIT VALUE. */
  SequenceValue: { integer: bigint | undefined };
}

interface StatementParts {
  /** GLOBAL TEMPORARY and the like are the head's modifiers. */
  CreateTable: CreatedObject &
    Elements & {
      ofType: Node<"OfType"> | undefined;
      onCommit: Node<"OnCommit"> | undefined;
      partitioning: Node<"Partitioning"> | undefined;
      distribution: Node<"Distribution"> | undefined;
      /** ENABLE and DISABLE clauses after the brackets. */
      constraintChanges: Node<"ModifyConstraint">[];
      query: Node<"Query"> | undefined;
    };
  /** `OF type`, in an object or XMLTYPE table or view. */
  OfType: { name: Name };
  /** `action` is `DELETE ROWS`, `PRESERVE ROWS`, `DROP DEFINITION`, `PRESERVE DEFINITION` or `DROP`. */
  OnCommit: { action: string };
  /** GaussDB's DISTRIBUTE BY. */
  Distribution: { method: "HASH" | "REPLICATION" | "RANGE" | "LIST"; columns: Name[] };
  /** Actions may have commas between them, as GaussDB writes them, or nothing, as Oracle does. */
  AlterTable: AlteredObject;
  /** `options` are DROP STORAGE, PURGE MATERIALIZED VIEW LOG, CASCADE and the like. */
  Truncate: { object: "TABLE" | "CLUSTER"; name: Name; options: TableOption[] };
  /** UNIQUE and BITMAP are the head's modifiers. In an index on a cluster, `table` is the cluster and has no keys. */
  CreateIndex: CreatedObject & {
    concurrently: Token | undefined;
    table: Name;
    alias: Name | undefined;
    isOnCluster: boolean;
    /** The word after GaussDB's USING. */
    method: Token | undefined;
    keys: Node<"IndexKey">[];
    join: Node<"IndexJoin"> | undefined;
    partitioning: Node<"IndexPartitioning"> | undefined;
    /** The condition of a GaussDB partial index. */
    where: Expression | undefined;
  };
  /** `column` is set when the expression is just a column. `nulls` is FIRST or LAST. */
  IndexKey: {
    expression: Expression;
    column: Name | undefined;
    direction: Token | undefined;
    nulls: Token | undefined;
  };
  /** The FROM and WHERE of a bitmap join index. */
  IndexJoin: { tables: Name[]; condition: Expression };
  /** REBUILD is an AlterAction, and the options after it are further actions. */
  AlterIndex: AlteredObject;
  /** FORCE and EDITIONING are the head's modifiers. Its columns have no types. */
  CreateView: CreatedObject &
    Elements & {
      ofType: Node<"OfType"> | undefined;
      query: Node<"Query">;
      restriction: Node<"ViewRestriction"> | undefined;
    };
  /** WITH READ ONLY or WITH CHECK OPTION, and the name given to it. */
  ViewRestriction: { type: "READ ONLY" | "CHECK OPTION"; constraint: Name | undefined };
  AlterView: AlteredObject;
  /** BUILD, REFRESH and the like are among its `options`. */
  CreateMaterializedView: CreatedObject &
    Elements & {
      ofType: Node<"OfType"> | undefined;
      partitioning: Node<"Partitioning"> | undefined;
      distribution: Node<"Distribution"> | undefined;
      usingIndex: Node<"UsingIndex"> | undefined;
      query: Node<"Query">;
    };
  AlterMaterializedView: AlteredObject;
  /** CREATE or ALTER MATERIALIZED VIEW LOG. */
  MaterializedViewLog: { verb: "CREATE" | "ALTER"; table: Name };
  /** CREATE or ALTER MATERIALIZED ZONEMAP. */
  MaterializedZonemap: { verb: "CREATE" | "ALTER"; name: Name };
}

interface ColumnParts {
  /** A column in CREATE, ADD or MODIFY. `options` are INVISIBLE, ENCRYPT, COLLATE, ANNOTATIONS and the like. */
  ColumnDefinition: {
    name: Name;
    type: TypeNode | undefined;
    default: Node<"ColumnDefault"> | undefined;
    identity: Node<"Identity"> | undefined;
    virtual: Node<"VirtualColumn"> | undefined;
    constraints: Node<"Constraint">[];
    options: TableOption[];
  };
  /** `DEFAULT [ON NULL] value` */
  ColumnDefault: { onNull: Node<"OnNull"> | undefined; value: Expression };
  /** `ON NULL [FOR INSERT ONLY | FOR INSERT AND UPDATE]`, in a ColumnDefault or an Identity. */
  OnNull: { coversUpdate: boolean };
  /** `GENERATED … AS IDENTITY [(options)]` */
  Identity: { isAlways: boolean; onNull: Node<"OnNull"> | undefined; options: Node<"SequenceOption">[] };
  /** `[GENERATED ALWAYS] AS (expression)`; `storage` is the VIRTUAL, MATERIALIZED or STORED after it. */
  VirtualColumn: { generated: Token | undefined; expression: Expression; storage: Token | undefined };
}

interface ConstraintParts {
  /** Inline or out of line, from the word CONSTRAINT to its last state. An inline REFERENCES is a FOREIGN KEY. */
  Constraint: {
    type: ConstraintType;
    name: Name | undefined;
    isInline: boolean;
    /** For an inline constraint, its column's name, which lies outside this node. */
    columns: Name[];
    /** The brackets around an out-of-line key's columns. */
    columnList: Node<"KeyColumns"> | undefined;
    references: Node<"References"> | undefined;
    condition: Expression | undefined;
    states: Node<"ConstraintState">[];
    usingIndex: Node<"UsingIndex"> | undefined;
  };
  /** `(a, b)` */
  KeyColumns: { columns: Name[] };
  /** With no `columns` it means the table's primary key. `onDelete` is `CASCADE`, `SET NULL` or the like. */
  References: { table: Name; columns: Name[]; onDelete: string | undefined };
  /** `ENABLE`, `NOVALIDATE`, `RELY`, `NOT DEFERRABLE`, `INITIALLY DEFERRED`, `EXCEPTIONS INTO`, `NOT VALID`… */
  ConstraintState: { name: string };
  /** USING INDEX, then an index's name, a whole definition in brackets, or options; or nothing. */
  UsingIndex: {
    index: Name | undefined;
    definition: Node<"CreateIndex"> | undefined;
    options: TableOption[];
    partitioning: Node<"IndexPartitioning"> | undefined;
  };
  /** How an action picks a constraint: `CONSTRAINT name`, `PRIMARY KEY` or `UNIQUE (columns)`. */
  ConstraintReference: { name: Name | undefined; type: KeyType | undefined; columns: Name[] };
}

interface PartitioningParts {
  /** A table's whole PARTITION BY clause. `constraint` is the foreign key of BY REFERENCE. */
  Partitioning: PartitionScheme & {
    constraint: Name | undefined;
    interval: Node<"PartitionInterval"> | undefined;
    automatic: Token | undefined;
    subpartitioning: Node<"Subpartitioning"> | undefined;
    partitions: Node<"Partition">[];
    options: TableOption[];
  };
  /** SUBPARTITION BY, with its count or template. */
  Subpartitioning: PartitionScheme & { template: Node<"SubpartitionTemplate"> | undefined };
  /** `SUBPARTITION TEMPLATE (…)`; after SET it is an AlterAction's child. */
  SubpartitionTemplate: { subpartitions: Node<"Subpartition">[] };
  /** `INTERVAL (value)` */
  PartitionInterval: { value: Expression };
  /** `PARTITIONS n` or `SUBPARTITIONS n`, with the STORE IN after it among its `options`. */
  PartitionCount: { level: PartitionLevel; count: number | undefined; options: TableOption[] };
  /** A partition of a table or an index. */
  Partition: PartitionParts;
  Subpartition: PartitionParts;
  /** The brackets around one partition's subpartitions. */
  PartitionList: { subpartitions: Node<"Subpartition">[] };
  /** `VALUES LESS THAN (…)` or `VALUES (…)`. */
  PartitionBound: { isRange: boolean; values: (Expression | Node<"BoundKeyword">)[] };
  /** MAXVALUE or DEFAULT in a bound. */
  BoundKeyword: { keyword: Token };
  /** An index's LOCAL or GLOBAL and all that belongs to it. Only GLOBAL PARTITION BY has a `method`. */
  IndexPartitioning: {
    scope: "LOCAL" | "GLOBAL";
    method: PartitionMethod | undefined;
    columns: Name[];
    count: Node<"PartitionCount"> | undefined;
    partitions: Node<"Partition">[];
    options: TableOption[];
  };
}
