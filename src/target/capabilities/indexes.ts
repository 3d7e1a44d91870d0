import { type Capability, no, nowhere, ugoGap, yes } from "../capability.js";

export const BITMAP_INDEXES = ugoGap("Bitmap indexes", "CREATE INDEX");
export const REVERSE_INDEXES = ugoGap("Reverse-key indexes", "CREATE INDEX");
export const DOMAIN_INDEXES = nowhere("Domain, cluster and multivalue indexes", "CREATE INDEX");
export const MUTABLE_INDEX_FUNCTIONS = ugoGap("Functions that are not immutable in an index", "CREATE INDEX");
export const PARTITIONED_GLOBAL_INDEXES = nowhere("Global indexes with partitions of their own", "CREATE INDEX");

export const INVISIBLE_INDEXES: Capability = {
  title: "Invisible indexes",
  centralized: { "8.1": yes("manual", "CREATE INDEX") },
  distributed: { "8.1": yes("manual", "CREATE INDEX") },
  openGauss: yes("engine"),
};

export const IMMUTABLE_DATE_TRUNC: Capability = {
  title: "TRUNC of a date to a named unit in an index",
  centralized: { "1.4": no("ugo") },
  distributed: { "1.4": no("ugo") },
  openGauss: yes("engine"),
};
