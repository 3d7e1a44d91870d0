/** A query of openGauss's own catalog that gives the main columns of one of Oracle's views. */
export interface StandIn {
  /** The expression for each column. The schema stands for the owner. */
  readonly columns: Readonly<Record<string, string>>;
  readonly from: string;
  readonly where?: string;
}

// The aliases start with pg_, so that no variable of the code around the query hides them.
const RELATIONS = "pg_catalog.pg_class pg_cls JOIN pg_catalog.pg_namespace pg_nsp ON pg_nsp.oid = pg_cls.relnamespace";
const INDEXES = `${RELATIONS} JOIN pg_catalog.pg_index pg_idx ON pg_idx.indexrelid = pg_cls.oid JOIN pg_catalog.pg_class pg_tbl ON pg_tbl.oid = pg_idx.indrelid`;
const CONSTRAINTS = `${RELATIONS} JOIN pg_catalog.pg_constraint pg_con ON pg_con.conrelid = pg_cls.oid`;
const OWNER = "pg_nsp.nspname::text";
const NAME = "pg_cls.relname::text";

const TABLE_COLUMNS: StandIn = {
  columns: {
    OWNER: "pg_cls.table_schema::text",
    TABLE_NAME: "pg_cls.table_name::text",
    COLUMN_NAME: "pg_cls.column_name::text",
    COLUMN_ID: "pg_cls.ordinal_position::numeric",
    NULLABLE: "substr(pg_cls.is_nullable, 1, 1)",
    CHAR_LENGTH: "coalesce(pg_cls.character_maximum_length::numeric, 0)",
    DATA_PRECISION: "pg_cls.numeric_precision::numeric",
    DATA_SCALE: "pg_cls.numeric_scale::numeric",
    DATA_DEFAULT: "pg_cls.column_default::text",
  },
  from: "information_schema.columns pg_cls",
};

/** By what follows USER_, ALL_ or DBA_. The first column is the owner. */
export const STAND_INS: Readonly<Record<string, StandIn>> = {
  TABLES: {
    columns: {
      OWNER,
      TABLE_NAME: NAME,
      NUM_ROWS: "pg_cls.reltuples::numeric",
      TEMPORARY: "decode(pg_cls.relpersistence::text, 'g', 'Y', 't', 'Y', 'N')",
      PARTITIONED: "decode(pg_cls.parttype::text, 'n', 'NO', 'YES')",
    },
    from: RELATIONS,
    where: "pg_cls.relkind = 'r'",
  },
  VIEWS: {
    columns: { OWNER, VIEW_NAME: NAME, TEXT: "pg_get_viewdef(pg_cls.oid)" },
    from: RELATIONS,
    where: "pg_cls.relkind = 'v'",
  },
  MVIEWS: { columns: { OWNER, MVIEW_NAME: NAME }, from: RELATIONS, where: "pg_cls.relkind = 'm'" },
  SEQUENCES: {
    columns: { SEQUENCE_OWNER: OWNER, SEQUENCE_NAME: NAME },
    from: RELATIONS,
    where: "pg_cls.relkind IN ('S', 'L')",
  },
  TAB_COLUMNS: TABLE_COLUMNS,
  TAB_COLS: TABLE_COLUMNS,
  INDEXES: {
    columns: {
      OWNER,
      INDEX_NAME: NAME,
      TABLE_OWNER: OWNER,
      TABLE_NAME: "pg_tbl.relname::text",
      UNIQUENESS: "CASE WHEN pg_idx.indisunique THEN 'UNIQUE' ELSE 'NONUNIQUE' END",
    },
    from: INDEXES,
  },
  IND_COLUMNS: {
    columns: {
      INDEX_OWNER: OWNER,
      INDEX_NAME: NAME,
      TABLE_OWNER: OWNER,
      TABLE_NAME: "pg_tbl.relname::text",
      COLUMN_NAME: "pg_att.attname::text",
      COLUMN_POSITION: "pg_att.attnum",
    },
    from: `${INDEXES} JOIN pg_catalog.pg_attribute pg_att ON pg_att.attrelid = pg_cls.oid`,
    where: "pg_att.attnum BETWEEN 1 AND pg_idx.indnkeyatts",
  },
  CONSTRAINTS: {
    columns: {
      OWNER,
      CONSTRAINT_NAME: "pg_con.conname::text",
      CONSTRAINT_TYPE: "translate(pg_con.contype::text, 'pufc', 'PURC')",
      TABLE_NAME: NAME,
    },
    from: CONSTRAINTS,
  },
  CONS_COLUMNS: {
    columns: { OWNER, CONSTRAINT_NAME: "pg_con.conname::text", TABLE_NAME: NAME, COLUMN_NAME: "pg_att.attname::text" },
    from: `${CONSTRAINTS} JOIN pg_catalog.pg_attribute pg_att ON pg_att.attrelid = pg_cls.oid AND pg_att.attnum = ANY (pg_con.conkey)`,
  },
  TRIGGERS: {
    columns: {
      OWNER,
      TRIGGER_NAME: "pg_trg.tgname::text",
      TABLE_OWNER: OWNER,
      TABLE_NAME: NAME,
      STATUS: "decode(pg_trg.tgenabled::text, 'D', 'DISABLED', 'ENABLED')",
    },
    from: `${RELATIONS} JOIN pg_catalog.pg_trigger pg_trg ON pg_trg.tgrelid = pg_cls.oid`,
    where: "NOT pg_trg.tgisinternal",
  },
  TAB_PARTITIONS: {
    columns: { TABLE_OWNER: OWNER, TABLE_NAME: NAME, PARTITION_NAME: "pg_prt.relname::text" },
    from: `${RELATIONS} JOIN pg_catalog.pg_partition pg_prt ON pg_prt.parentid = pg_cls.oid`,
    where: "pg_prt.parttype = 'p'",
  },
  SYNONYMS: {
    columns: {
      OWNER,
      SYNONYM_NAME: "pg_syn.synname::text",
      TABLE_OWNER: "pg_syn.synobjschema::text",
      TABLE_NAME: "pg_syn.synobjname::text",
    },
    from: "pg_catalog.pg_synonym pg_syn JOIN pg_catalog.pg_namespace pg_nsp ON pg_nsp.oid = pg_syn.synnamespace",
  },
  USERS: {
    columns: { USERNAME: "pg_rol.rolname::text" },
    from: "pg_catalog.pg_roles pg_rol",
    where: "pg_rol.rolcanlogin",
  },
  OBJECTS: {
    columns: { OWNER, OBJECT_NAME: "pg_obj.title::text", OBJECT_TYPE: "pg_obj.kind" },
    from: `(${[
      "SELECT relnamespace AS home, relname AS title, decode(relkind::text, 'r', 'TABLE', 'v', 'VIEW', 'm', 'MATERIALIZED VIEW', 'i', 'INDEX', 'I', 'INDEX', 'S', 'SEQUENCE', 'L', 'SEQUENCE', 'c', 'TYPE') AS kind FROM pg_catalog.pg_class",
      "SELECT pronamespace, proname, decode(prokind::text, 'p', 'PROCEDURE', 'FUNCTION') FROM pg_catalog.pg_proc WHERE propackageid = 0",
      "SELECT pkgnamespace, pkgname, 'PACKAGE' FROM pg_catalog.gs_package",
      "SELECT pkgnamespace, pkgname, 'PACKAGE BODY' FROM pg_catalog.gs_package WHERE pkgbodydeclsrc IS NOT NULL",
      "SELECT synnamespace, synname, 'SYNONYM' FROM pg_catalog.pg_synonym",
      "SELECT pg_cls.relnamespace, pg_trg.tgname, 'TRIGGER' FROM pg_catalog.pg_trigger pg_trg JOIN pg_catalog.pg_class pg_cls ON pg_cls.oid = pg_trg.tgrelid WHERE NOT pg_trg.tgisinternal",
      "SELECT typnamespace, typname, 'TYPE' FROM pg_catalog.pg_type WHERE typtype = 'o'",
    ].join(" UNION ALL ")}) pg_obj JOIN pg_catalog.pg_namespace pg_nsp ON pg_nsp.oid = pg_obj.home`,
  },
};
