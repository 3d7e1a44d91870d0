/** A query of openGauss's own catalog that gives the main columns of one of Oracle's views. */
export interface StandIn {
  /** The expression for each column. The schema stands for the owner. */
  readonly columns: Readonly<Record<string, string>>;
  readonly from: string;
  readonly where?: string;
  /** What keeps the rows of the USER_ view, where it is not that the owner is the current schema. */
  readonly own?: string;
}

// The aliases start with pg_, so that no variable of the code around the query hides them.
const RELATIONS = "pg_catalog.pg_class pg_cls JOIN pg_catalog.pg_namespace pg_nsp ON pg_nsp.oid = pg_cls.relnamespace";
const INDEXES = `${RELATIONS} JOIN pg_catalog.pg_index pg_idx ON pg_idx.indexrelid = pg_cls.oid JOIN pg_catalog.pg_class pg_tbl ON pg_tbl.oid = pg_idx.indrelid`;
const CONSTRAINTS = `${RELATIONS} JOIN pg_catalog.pg_constraint pg_con ON pg_con.conrelid = pg_cls.oid`;
const OWNER = "pg_nsp.nspname::text";
const NAME = "pg_cls.relname::text";

const TABLESPACE =
  "(SELECT pg_spc.spcname::text FROM pg_catalog.pg_tablespace pg_spc, pg_catalog.pg_database pg_dbs WHERE pg_dbs.datname = current_database() AND pg_spc.oid = coalesce(nullif(pg_cls.reltablespace, 0), pg_dbs.dattablespace))";
const REFERENCED_KEY =
  "FROM pg_catalog.pg_constraint pg_key JOIN pg_catalog.pg_namespace pg_kns ON pg_kns.oid = pg_key.connamespace WHERE pg_con.contype = 'f' AND pg_key.conindid = pg_con.conindid AND pg_key.contype IN ('p', 'u')";
const RELATION_TYPE = "decode(pg_cls.relkind::text, 'v', 'VIEW', 'TABLE')";

function when(condition: string, then: string, otherwise: string): string {
  return `CASE WHEN ${condition} THEN '${then}' ELSE '${otherwise}' END`;
}

function sequenceParameter(field: string): string {
  return `(SELECT pg_seq.${field} FROM pg_sequence_parameters(pg_cls.oid) pg_seq)`;
}

function objectHistory(field: string): string {
  return `(SELECT pg_his.${field} FROM pg_catalog.pg_object pg_his WHERE pg_his.object_oid = pg_obj.id)`;
}

function triggerFlag(bit: number): string {
  return `bitand(pg_trg.tgtype, ${bit}) > 0`;
}

const TABLE_COLUMNS: StandIn = {
  columns: {
    OWNER: "pg_cls.table_schema::text",
    TABLE_NAME: "pg_cls.table_name::text",
    COLUMN_NAME: "pg_cls.column_name::text",
    COLUMN_ID: "pg_cls.ordinal_position::numeric",
    NULLABLE: "substr(pg_cls.is_nullable, 1, 1)",
    CHAR_LENGTH: "coalesce(pg_cls.character_maximum_length::numeric, 0)",
    DATA_TYPE:
      "CASE WHEN pg_cls.udt_name = 'timestamp' AND pg_cls.datetime_precision = 0 THEN 'DATE' ELSE decode(pg_cls.udt_name::text, 'numeric', 'NUMBER', 'int2', 'NUMBER', 'int4', 'NUMBER', 'int8', 'NUMBER', 'varchar', 'VARCHAR2', 'bpchar', 'CHAR', 'float4', 'BINARY_FLOAT', 'float8', 'BINARY_DOUBLE', 'timestamp', 'TIMESTAMP(' || pg_cls.datetime_precision || ')', 'timestamptz', 'TIMESTAMP(' || pg_cls.datetime_precision || ') WITH TIME ZONE', upper(pg_cls.udt_name::text)) END",
    DATA_LENGTH:
      "CASE WHEN pg_cls.numeric_precision_radix IS NOT NULL THEN 22 WHEN pg_cls.udt_name IN ('clob', 'blob') THEN 4000 WHEN pg_cls.udt_name = 'timestamp' THEN decode(pg_cls.datetime_precision::numeric, 0, 7, 11) ELSE pg_cls.character_maximum_length::numeric END",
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
      TABLESPACE_NAME: TABLESPACE,
      LAST_ANALYZED:
        "(SELECT max(pg_run.moment)::date FROM unnest(ARRAY[pg_stat_get_last_analyze_time(pg_cls.oid), pg_stat_get_last_autoanalyze_time(pg_cls.oid)]) pg_run (moment))",
      DURATION: `CASE WHEN pg_cls.relpersistence IN ('g', 't') THEN ${when("'on_commit_delete_rows=true' = ANY (pg_cls.reloptions)", "SYS$TRANSACTION", "SYS$SESSION")} END`,
      BLOCKS: "pg_cls.relpages::numeric",
      LOGGING: when("pg_cls.relpersistence = 'p'", "YES", "NO"),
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
    columns: {
      SEQUENCE_OWNER: OWNER,
      SEQUENCE_NAME: NAME,
      MIN_VALUE: `${sequenceParameter("minimum_value")}::numeric`,
      MAX_VALUE: `${sequenceParameter("maximum_value")}::numeric`,
      INCREMENT_BY: `${sequenceParameter("increment")}::numeric`,
      CYCLE_FLAG: when(sequenceParameter("cycle_option"), "Y", "N"),
    },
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
      TABLESPACE_NAME: TABLESPACE,
      INDEX_TYPE: when("pg_idx.indexprs IS NULL", "NORMAL", "FUNCTION-BASED NORMAL"),
      STATUS: when("pg_idx.indisusable AND pg_idx.indisvalid", "VALID", "UNUSABLE"),
      PARTITIONED: when("pg_cls.parttype = 'n'", "NO", "YES"),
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
      DESCEND: when("bitand(pg_idx.indoption[pg_att.attnum - 1], 1) = 1", "DESC", "ASC"),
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
      SEARCH_CONDITION: "pg_con.consrc",
      SEARCH_CONDITION_VC: "pg_con.consrc",
      R_OWNER: `(SELECT pg_kns.nspname::text ${REFERENCED_KEY})`,
      R_CONSTRAINT_NAME: `(SELECT pg_key.conname::text ${REFERENCED_KEY})`,
      DELETE_RULE:
        "decode(pg_con.confdeltype::text, 'c', 'CASCADE', 'n', 'SET NULL', 'a', 'NO ACTION', 'r', 'NO ACTION')",
      // The target has no disabled constraints.
      STATUS: "'ENABLED'::text",
      VALIDATED: when("pg_con.convalidated", "VALIDATED", "NOT VALIDATED"),
      INDEX_NAME:
        "(SELECT pg_ind.relname::text FROM pg_catalog.pg_class pg_ind WHERE pg_ind.oid = pg_con.conindid AND pg_con.contype IN ('p', 'u'))",
    },
    from: CONSTRAINTS,
  },
  CONS_COLUMNS: {
    columns: {
      OWNER,
      CONSTRAINT_NAME: "pg_con.conname::text",
      TABLE_NAME: NAME,
      COLUMN_NAME: "pg_att.attname::text",
      POSITION:
        "(SELECT pg_pos.place FROM generate_subscripts(pg_con.conkey, 1) pg_pos (place) WHERE pg_con.conkey[pg_pos.place] = pg_att.attnum AND pg_con.contype <> 'c')",
    },
    from: `${CONSTRAINTS} JOIN pg_catalog.pg_attribute pg_att ON pg_att.attrelid = pg_cls.oid AND pg_att.attnum = ANY (pg_con.conkey)`,
  },
  TRIGGERS: {
    columns: {
      OWNER,
      TRIGGER_NAME: "pg_trg.tgname::text",
      TABLE_OWNER: OWNER,
      TABLE_NAME: NAME,
      TRIGGER_TYPE: `CASE WHEN ${triggerFlag(64)} THEN 'INSTEAD OF' ELSE ${when(triggerFlag(2), "BEFORE", "AFTER")} || ${when(triggerFlag(1), " EACH ROW", " STATEMENT")} END`,
      TRIGGERING_EVENT: `concat_ws(' OR ', CASE WHEN ${triggerFlag(4)} THEN 'INSERT' END, CASE WHEN ${triggerFlag(16)} THEN 'UPDATE' END, CASE WHEN ${triggerFlag(8)} THEN 'DELETE' END)`,
      TRIGGER_BODY: "(SELECT pg_prc.prosrc FROM pg_catalog.pg_proc pg_prc WHERE pg_prc.oid = pg_trg.tgfoid)",
      STATUS: "decode(pg_trg.tgenabled::text, 'D', 'DISABLED', 'ENABLED')",
    },
    from: `${RELATIONS} JOIN pg_catalog.pg_trigger pg_trg ON pg_trg.tgrelid = pg_cls.oid`,
    where: "NOT pg_trg.tgisinternal",
  },
  TAB_PARTITIONS: {
    columns: {
      TABLE_OWNER: OWNER,
      TABLE_NAME: NAME,
      PARTITION_NAME: "pg_prt.relname::text",
      HIGH_VALUE: "array_to_string(pg_prt.boundaries, ', ', 'MAXVALUE')",
      NUM_ROWS: "pg_prt.reltuples::numeric",
    },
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
    columns: { USERNAME: "pg_rol.rolname::text", USER_ID: "pg_rol.oid::bigint" },
    own: "pg_rol.rolname = current_user",
    from: "pg_catalog.pg_roles pg_rol",
    where: "pg_rol.rolcanlogin",
  },
  ROLES: {
    columns: { ROLE: "pg_rol.rolname::text" },
    from: "pg_catalog.pg_roles pg_rol",
    where: "NOT pg_rol.rolcanlogin",
  },
  ROLE_PRIVS: {
    columns: {
      GRANTEE: "pg_get_userbyid(pg_mem.member)::text",
      USERNAME: "pg_get_userbyid(pg_mem.member)::text",
      GRANTED_ROLE: "pg_get_userbyid(pg_mem.roleid)::text",
      ADMIN_OPTION: when("pg_mem.admin_option", "YES", "NO"),
    },
    from: "pg_catalog.pg_auth_members pg_mem",
    own: "pg_get_userbyid(pg_mem.member) = current_user",
  },
  TABLESPACES: {
    columns: { TABLESPACE_NAME: "pg_spc.spcname::text" },
    from: "pg_catalog.pg_tablespace pg_spc",
    own: "1 = 1",
  },
  TAB_COMMENTS: {
    columns: {
      OWNER,
      TABLE_NAME: NAME,
      TABLE_TYPE: RELATION_TYPE,
      COMMENTS: "obj_description(pg_cls.oid, 'pg_class')",
    },
    from: RELATIONS,
    where: "pg_cls.relkind IN ('r', 'v')",
  },
  COL_COMMENTS: {
    columns: {
      OWNER,
      TABLE_NAME: NAME,
      COLUMN_NAME: "pg_att.attname::text",
      COMMENTS: "col_description(pg_cls.oid, pg_att.attnum)",
    },
    from: `${RELATIONS} JOIN pg_catalog.pg_attribute pg_att ON pg_att.attrelid = pg_cls.oid`,
    where: "pg_cls.relkind IN ('r', 'v', 'm') AND pg_att.attnum > 0 AND NOT pg_att.attisdropped",
  },
  PART_TABLES: {
    columns: {
      OWNER,
      TABLE_NAME: NAME,
      PARTITIONING_TYPE: "decode(pg_prt.partstrategy::text, 'l', 'LIST', 'h', 'HASH', 'RANGE')",
    },
    from: `${RELATIONS} JOIN pg_catalog.pg_partition pg_prt ON pg_prt.parentid = pg_cls.oid`,
    where: "pg_prt.parttype = 'r'",
  },
  TYPES: {
    columns: {
      OWNER,
      TYPE_NAME: "pg_typ.typname::text",
      TYPECODE: when("pg_typ.typtype = 'o'", "COLLECTION", "OBJECT"),
    },
    from: "pg_catalog.pg_type pg_typ JOIN pg_catalog.pg_namespace pg_nsp ON pg_nsp.oid = pg_typ.typnamespace LEFT JOIN pg_catalog.pg_class pg_cls ON pg_cls.oid = pg_typ.typrelid",
    // The types of packages and routines have a dot in their names.
    where: "(pg_typ.typtype = 'o' OR pg_cls.relkind = 'c') AND strpos(pg_typ.typname::text, '.') = 0",
  },
  OBJECTS: {
    columns: {
      OWNER,
      OBJECT_NAME: "pg_obj.title::text",
      OBJECT_TYPE: "pg_obj.kind",
      OBJECT_ID: "pg_obj.id::bigint",
      STATUS: when(`${objectHistory("valid")} IS FALSE`, "INVALID", "VALID"),
      CREATED: `${objectHistory("ctime")}::date`,
      LAST_DDL_TIME: `${objectHistory("mtime")}::date`,
    },
    from: `(${[
      "SELECT oid AS id, relnamespace AS home, relname AS title, decode(relkind::text, 'r', 'TABLE', 'v', 'VIEW', 'm', 'MATERIALIZED VIEW', 'i', 'INDEX', 'I', 'INDEX', 'S', 'SEQUENCE', 'L', 'SEQUENCE', 'c', 'TYPE') AS kind FROM pg_catalog.pg_class",
      "SELECT oid, pronamespace, proname, decode(prokind::text, 'p', 'PROCEDURE', 'FUNCTION') FROM pg_catalog.pg_proc WHERE propackageid = 0",
      "SELECT oid, pkgnamespace, pkgname, 'PACKAGE' FROM pg_catalog.gs_package",
      "SELECT oid, pkgnamespace, pkgname, 'PACKAGE BODY' FROM pg_catalog.gs_package WHERE pkgbodydeclsrc IS NOT NULL",
      "SELECT oid, synnamespace, synname, 'SYNONYM' FROM pg_catalog.pg_synonym",
      "SELECT pg_trg.oid, pg_cls.relnamespace, pg_trg.tgname, 'TRIGGER' FROM pg_catalog.pg_trigger pg_trg JOIN pg_catalog.pg_class pg_cls ON pg_cls.oid = pg_trg.tgrelid WHERE NOT pg_trg.tgisinternal",
      "SELECT oid, typnamespace, typname, 'TYPE' FROM pg_catalog.pg_type WHERE typtype = 'o'",
    ].join(" UNION ALL ")}) pg_obj JOIN pg_catalog.pg_namespace pg_nsp ON pg_nsp.oid = pg_obj.home`,
  },
};
