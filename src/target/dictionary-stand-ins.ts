/** A query of openGauss's own catalog that gives the main columns of one of Oracle's views. */
export interface StandIn {
  /** The expression for each column. The schema stands for the owner. */
  readonly columns: Readonly<Record<string, string>>;
  readonly from: string;
  readonly where?: string;
}

const RELATIONS = "pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace";
const INDEXES = `${RELATIONS} JOIN pg_catalog.pg_index i ON i.indexrelid = c.oid JOIN pg_catalog.pg_class t ON t.oid = i.indrelid`;
const CONSTRAINTS = `${RELATIONS} JOIN pg_catalog.pg_constraint k ON k.conrelid = c.oid`;
const OWNER = "n.nspname::text";
const NAME = "c.relname::text";

const TABLE_COLUMNS: StandIn = {
  columns: {
    OWNER: "c.table_schema::text",
    TABLE_NAME: "c.table_name::text",
    COLUMN_NAME: "c.column_name::text",
    COLUMN_ID: "c.ordinal_position::numeric",
    NULLABLE: "substr(c.is_nullable, 1, 1)",
    CHAR_LENGTH: "coalesce(c.character_maximum_length::numeric, 0)",
    DATA_PRECISION: "c.numeric_precision::numeric",
    DATA_SCALE: "c.numeric_scale::numeric",
    DATA_DEFAULT: "c.column_default::text",
  },
  from: "information_schema.columns c",
};

/** By what follows USER_, ALL_ or DBA_. The first column is the owner. */
export const STAND_INS: Readonly<Record<string, StandIn>> = {
  TABLES: {
    columns: {
      OWNER,
      TABLE_NAME: NAME,
      NUM_ROWS: "c.reltuples::numeric",
      TEMPORARY: "decode(c.relpersistence::text, 'g', 'Y', 't', 'Y', 'N')",
      PARTITIONED: "decode(c.parttype::text, 'n', 'NO', 'YES')",
    },
    from: RELATIONS,
    where: "c.relkind = 'r'",
  },
  VIEWS: {
    columns: { OWNER, VIEW_NAME: NAME, TEXT: "pg_get_viewdef(c.oid)" },
    from: RELATIONS,
    where: "c.relkind = 'v'",
  },
  MVIEWS: { columns: { OWNER, MVIEW_NAME: NAME }, from: RELATIONS, where: "c.relkind = 'm'" },
  SEQUENCES: {
    columns: { SEQUENCE_OWNER: OWNER, SEQUENCE_NAME: NAME },
    from: RELATIONS,
    where: "c.relkind IN ('S', 'L')",
  },
  TAB_COLUMNS: TABLE_COLUMNS,
  TAB_COLS: TABLE_COLUMNS,
  INDEXES: {
    columns: {
      OWNER,
      INDEX_NAME: NAME,
      TABLE_OWNER: OWNER,
      TABLE_NAME: "t.relname::text",
      UNIQUENESS: "CASE WHEN i.indisunique THEN 'UNIQUE' ELSE 'NONUNIQUE' END",
    },
    from: INDEXES,
  },
  IND_COLUMNS: {
    columns: {
      INDEX_OWNER: OWNER,
      INDEX_NAME: NAME,
      TABLE_OWNER: OWNER,
      TABLE_NAME: "t.relname::text",
      COLUMN_NAME: "a.attname::text",
      COLUMN_POSITION: "a.attnum",
    },
    from: `${INDEXES} JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid`,
    where: "a.attnum BETWEEN 1 AND i.indnkeyatts",
  },
  CONSTRAINTS: {
    columns: {
      OWNER,
      CONSTRAINT_NAME: "k.conname::text",
      CONSTRAINT_TYPE: "translate(k.contype::text, 'pufc', 'PURC')",
      TABLE_NAME: NAME,
    },
    from: CONSTRAINTS,
  },
  CONS_COLUMNS: {
    columns: { OWNER, CONSTRAINT_NAME: "k.conname::text", TABLE_NAME: NAME, COLUMN_NAME: "a.attname::text" },
    from: `${CONSTRAINTS} JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum = ANY (k.conkey)`,
  },
  TRIGGERS: {
    columns: {
      OWNER,
      TRIGGER_NAME: "g.tgname::text",
      TABLE_OWNER: OWNER,
      TABLE_NAME: NAME,
      STATUS: "decode(g.tgenabled::text, 'D', 'DISABLED', 'ENABLED')",
    },
    from: `${RELATIONS} JOIN pg_catalog.pg_trigger g ON g.tgrelid = c.oid`,
    where: "NOT g.tgisinternal",
  },
  OBJECTS: {
    columns: { OWNER, OBJECT_NAME: "o.title::text", OBJECT_TYPE: "o.kind" },
    from: `(${[
      "SELECT relnamespace AS home, relname AS title, decode(relkind::text, 'r', 'TABLE', 'v', 'VIEW', 'm', 'MATERIALIZED VIEW', 'i', 'INDEX', 'I', 'INDEX', 'S', 'SEQUENCE', 'L', 'SEQUENCE', 'c', 'TYPE') AS kind FROM pg_catalog.pg_class",
      "SELECT pronamespace, proname, decode(prokind::text, 'p', 'PROCEDURE', 'FUNCTION') FROM pg_catalog.pg_proc WHERE propackageid = 0",
      "SELECT pkgnamespace, pkgname, 'PACKAGE' FROM pg_catalog.gs_package",
      "SELECT pkgnamespace, pkgname, 'PACKAGE BODY' FROM pg_catalog.gs_package WHERE pkgbodydeclsrc IS NOT NULL",
      "SELECT synnamespace, synname, 'SYNONYM' FROM pg_catalog.pg_synonym",
      "SELECT c.relnamespace, g.tgname, 'TRIGGER' FROM pg_catalog.pg_trigger g JOIN pg_catalog.pg_class c ON c.oid = g.tgrelid WHERE NOT g.tgisinternal",
      "SELECT typnamespace, typname, 'TYPE' FROM pg_catalog.pg_type WHERE typtype = 'o'",
    ].join(" UNION ALL ")}) o JOIN pg_catalog.pg_namespace n ON n.oid = o.home`,
  },
};
