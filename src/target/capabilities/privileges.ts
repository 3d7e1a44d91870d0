import { type Capability, type History, no, yes } from "../capability.js";

const FROM_3_1: History = {
  "2.7": no("ugo"),
  "3.1": yes("reading", "UGO's table names only V5R2 as lacking them"),
  "8.1": yes("manual", "GRANT"),
};

export const ANY_PRIVILEGES: Capability = {
  title: "ANY privileges on tables, sequences, indexes, types, triggers, functions and synonyms",
  centralized: FROM_3_1,
  distributed: FROM_3_1,
  openGauss: yes("engine"),
};

export const ANY_PACKAGE_PRIVILEGES: Capability = {
  title: "CREATE ANY PACKAGE and EXECUTE ANY PACKAGE",
  centralized: FROM_3_1,
  distributed: { "8.1": no("manual", "GRANT") },
  openGauss: yes("engine"),
};

const FROM_8_1: History = { "8.1": yes("manual", "GRANT") };

export const LINK_PRIVILEGES: Capability = {
  title: "Privileges to create, alter and drop database links",
  centralized: FROM_8_1,
  distributed: FROM_8_1,
  openGauss: no("engine"),
};
