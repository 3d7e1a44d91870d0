import { type Capability, no, nowhere, ugoGap, yes } from "../capability.js";

/** Absent from the commercial manual's grammar, though openGauss takes it. */
function onlyOpenGauss(title: string, manualPage: string): Capability {
  return { ...nowhere(title, manualPage), openGauss: yes("engine") };
}

export const FOREIGN_KEYS: Capability = {
  title: "Foreign keys",
  centralized: { "1.4": yes("ugo"), "8.1": yes("manual", "CREATE TABLE") },
  distributed: { "1.4": no("ugo"), "8.1": no("manual", "CREATE TABLE") },
  openGauss: yes("engine"),
};

export const GLOBAL_TEMPORARY_TABLES: Capability = {
  title: "Global temporary tables",
  centralized: {
    "1.4": no("ugo"),
    "2.0": yes("reading", "openGauss has had them since 1.0.1"),
    "8.1": yes("manual", "CREATE TABLE"),
  },
  distributed: { "1.4": no("ugo"), "8.1": no("manual", "CREATE TABLE") },
  openGauss: yes("engine"),
};

export const IDENTITY_COLUMNS: Capability = {
  title: "Identity columns",
  centralized: { "1.4": no("ugo"), "8.1": yes("manual", "CREATE TABLE") },
  distributed: { "1.4": no("ugo"), "8.1": no("manual", "CREATE TABLE") },
  openGauss: no("engine"),
};

export const GENERATED_COLUMNS: Capability = {
  title: "Stored generated columns",
  centralized: { "8.1": yes("manual", "CREATE TABLE") },
  distributed: { "8.1": no("manual", "CREATE TABLE") },
  openGauss: yes("engine"),
};

export const NUMBERING_EXISTING_ROWS: Capability = {
  title: "Filling a column from a sequence with ALTER COLUMN … USING",
  centralized: { "1.4": yes("reading", "as on openGauss") },
  distributed: {},
  openGauss: yes("engine"),
};

export const CREATE_AS_IF_NOT_EXISTS: Capability = {
  title: "IF NOT EXISTS in CREATE TABLE AS",
  centralized: { "8.1": yes("manual", "CREATE TABLE AS") },
  distributed: { "8.1": yes("manual", "CREATE TABLE AS") },
  openGauss: no("engine"),
};

export const DEFAULT_ON_NULL = ugoGap("DEFAULT ON NULL", "CREATE TABLE");
export const READ_ONLY_TABLES = ugoGap("Read-only tables", "ALTER TABLE");
export const UNUSED_COLUMNS = ugoGap("Unused columns", "ALTER TABLE");
export const INVISIBLE_COLUMNS = nowhere("Invisible columns", "CREATE TABLE");
export const IS_JSON_CHECKS = nowhere("IS JSON in a check constraint", "Oracle compatibility: conditions");

export const CONSTRAINT_STATES = onlyOpenGauss("ENABLE, DISABLE and a bare USING INDEX on constraints", "CREATE TABLE");
export const BLOCK_ATTRIBUTES = onlyOpenGauss("PCTFREE, INITRANS and MAXTRANS", "CREATE TABLE");
export const MATERIALIZED_VIEW_COMMENTS = onlyOpenGauss("COMMENT ON MATERIALIZED VIEW", "COMMENT");
export const CASCADE_CONSTRAINTS = onlyOpenGauss("CASCADE CONSTRAINTS in DROP TABLE", "DROP TABLE");
