import { type Capability, no, nowhere, ugoGap, yes } from "../capability.js";

const KEYWORDS = "Keywords";

export const ORACLE_RESERVED_WORDS = ugoGap("No reserved words beyond Oracle's", KEYWORDS);
export const UPPER_CASE_NAMES = nowhere(
  "Unquoted names stored in upper case",
  "Oracle compatibility: database object names",
);
export const UNICODE_CASE_FOLDING = nowhere("Letters outside ASCII matched in either case", KEYWORDS);
export const SYSTEM_COLUMN_NAMES = nowhere("Columns named like system columns", "System columns");
export const LONG_NAMES = nowhere("Names of more than 63 bytes", "Database object naming");
export const RESERVED_PREFIXES = nowhere("Schemas and roles that start with pg_ or gs_role_", "CREATE SCHEMA");
export const OWN_OBJECTS_FIRST = nowhere("A schema's objects found before the system's", "Schema");
export const INDEX_NAMESPACE = nowhere("Separate namespaces for indexes and constraints", "CREATE SEQUENCE");

export const HASH_IN_NAMES: Capability = {
  title: "# in a name without quotes",
  centralized: { "8.1": no("manual", KEYWORDS) },
  distributed: { "8.1": no("manual", KEYWORDS) },
  openGauss: yes("engine"),
};

export const EXCLUDED_AS_NAME: Capability = {
  title: "EXCLUDED as a name",
  centralized: { "8.1": no("manual", KEYWORDS) },
  distributed: { "8.1": yes("manual", KEYWORDS) },
  openGauss: no("engine"),
};

export const GROUPPARENT_AS_NAME: Capability = {
  title: "GROUPPARENT as a name",
  centralized: { "1.4": yes("reading", "as in the 8.1 manual"), "8.1": yes("manual", KEYWORDS) },
  distributed: { "1.4": yes("reading", "as in the 8.1 manual"), "8.1": yes("manual", KEYWORDS) },
  openGauss: no("engine"),
};

export const COMMERCIAL_KEYWORDS_AS_NAMES: Capability = {
  title: "FENCED, PRIORER, WELLFORMED and the other keywords that openGauss lacks, as names",
  centralized: { "8.1": no("manual", KEYWORDS) },
  distributed: { "8.1": no("manual", KEYWORDS) },
  openGauss: yes("engine"),
};
