import { type Capability, no, nowhere, ugoGap, yes } from "../capability.js";

const CREATE = "CREATE SEQUENCE";
const ALTER = "ALTER SEQUENCE";

export const WIDE_SEQUENCE_BOUNDS = ugoGap("Bounds beyond 64 bits in an ordinary sequence", CREATE);
export const ORACLE_SEQUENCE_OPTIONS = nowhere("NOCACHE, ORDER, KEEP, SCALE and the like", CREATE);
export const SHARED_SEQUENCE_CACHE = nowhere("One sequence cache for all sessions", CREATE);

export const LARGE_SEQUENCES: Capability = {
  title: "LARGE SEQUENCE",
  centralized: { "1.4": no("ugo"), "2.0": yes("ugo"), "8.1": yes("manual", CREATE) },
  distributed: { "1.4": no("ugo"), "8.1": no("manual", CREATE) },
  openGauss: yes("engine"),
};

export const SEQUENCE_CYCLE: Capability = {
  title: "CYCLE in a sequence",
  centralized: { "1.4": no("ugo"), "2.0": yes("ugo"), "8.1": yes("manual", CREATE) },
  distributed: { "1.4": no("ugo"), "2.0": yes("ugo"), "8.1": yes("manual", CREATE) },
  openGauss: yes("engine"),
};

export const ALTER_SEQUENCE_CACHE: Capability = {
  title: "Changing a sequence's CACHE",
  centralized: { "8.1": yes("manual", ALTER) },
  distributed: { "8.1": no("manual", ALTER) },
  openGauss: yes("engine"),
};

export const ALTER_SEQUENCE_FREELY: Capability = {
  title: "Changing a sequence's step, minimum, cycling or position, also from PL/SQL",
  centralized: { "8.1": no("manual", ALTER) },
  distributed: { "8.1": no("manual", ALTER) },
  openGauss: yes("engine"),
};
