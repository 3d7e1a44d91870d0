import { type Capability, no, nowhere, ugoGap, yes } from "../capability.js";

export const EDITIONING_VIEWS = ugoGap("Editioning views", "CREATE VIEW");
export const READ_ONLY_VIEWS = nowhere("WITH READ ONLY on a view", "CREATE VIEW");
export const OBJECT_VIEWS = nowhere("Object views", "CREATE VIEW");
export const AUTOMATIC_REFRESH = nowhere("Materialized views that refresh themselves", "CREATE MATERIALIZED VIEW");
export const MATERIALIZED_VIEW_LOGS = nowhere("Materialized view logs", "Oracle compatibility: database objects");

export const UPDATABLE_VIEWS: Capability = {
  ...nowhere("Writing through a view of one table, and WITH CHECK OPTION", "CREATE VIEW"),
  openGauss: yes("engine"),
};

const MATERIALIZED_VIEW_HISTORY = {
  "2.0": yes("reading", "openGauss of the same age has them"),
  "8.1": yes("manual", "CREATE MATERIALIZED VIEW"),
};

export const MATERIALIZED_VIEWS: Capability = {
  title: "Materialized views",
  centralized: MATERIALIZED_VIEW_HISTORY,
  distributed: MATERIALIZED_VIEW_HISTORY,
  openGauss: yes("engine"),
};

const SYNONYM_HISTORY = { "1.4": no("ugo"), "2.7": yes("ugo"), "3.2": yes("manual", "CREATE SYNONYM") };

export const SYNONYMS: Capability = {
  title: "Synonyms",
  centralized: { ...SYNONYM_HISTORY, "8.1": yes("manual", "CREATE SYNONYM") },
  distributed: { ...SYNONYM_HISTORY, "8.1": yes("manual", "CREATE SYNONYM") },
  openGauss: yes("engine"),
};

function synonymsFromTen(title: string): Capability {
  const absent = nowhere(title, "CREATE SYNONYM");
  return { ...absent, centralized: { ...absent.centralized, "10.0": yes("manual", "CREATE SYNONYM") } };
}

export const PUBLIC_SYNONYMS = synonymsFromTen("Public synonyms");
export const SEQUENCE_SYNONYMS = synonymsFromTen("Synonyms for sequences");
