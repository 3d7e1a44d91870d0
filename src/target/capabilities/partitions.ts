import { type Capability, no, nowhere, yes } from "../capability.js";

const IN_CREATE = yes("manual", "CREATE TABLE PARTITION");
const IN_ALTER = yes("manual", "ALTER TABLE PARTITION");

export const LIST_PARTITIONS: Capability = {
  title: "List partitions",
  centralized: { "1.4": yes("ugo"), "8.1": IN_CREATE },
  distributed: { "1.4": no("ugo"), "3.2": yes("ugo"), "8.1": IN_CREATE },
  openGauss: yes("engine"),
};

export const HASH_PARTITIONS: Capability = {
  title: "Hash partitions",
  centralized: { "1.4": no("ugo"), "2.7": yes("reading", "openGauss of the same age has them"), "8.1": IN_CREATE },
  distributed: { "1.4": no("ugo"), "3.2": yes("reading", "as for list partitions"), "8.1": IN_CREATE },
  openGauss: yes("engine"),
};

export const INTERVAL_PARTITIONS: Capability = {
  title: "Interval partitions",
  centralized: { "1.4": no("ugo"), "3.1": yes("reading", "the 3.x guide has them"), "8.1": IN_CREATE },
  distributed: { "1.4": no("ugo"), "8.1": no("manual", "CREATE TABLE PARTITION") },
  openGauss: yes("engine"),
};

export const SUBPARTITIONS: Capability = {
  title: "Subpartitions",
  centralized: {
    "1.4": no("ugo"),
    "2.7": yes("reading", "openGauss of the same age has them"),
    "8.1": yes("manual", "CREATE TABLE SUBPARTITION"),
  },
  distributed: { "1.4": no("ugo"), "8.1": no("manual", "CREATE TABLE PARTITION") },
  openGauss: yes("engine"),
};

export const MULTICOLUMN_HASH_PARTITIONS = nowhere("Hash partitions on several columns", "CREATE TABLE PARTITION");

export const GLOBAL_KEY_INDEXES: Capability = {
  title: "Unique keys without the partition key",
  centralized: { "1.4": no("ugo"), "8.1": IN_CREATE },
  distributed: { "1.4": no("ugo"), "8.1": IN_CREATE },
  openGauss: yes("engine"),
};

export const LOCAL_KEYS_ON_ANY_COLUMNS = nowhere("Unique LOCAL indexes without the partition key", "CREATE INDEX");

export const LIST_PARTITION_RESHAPING: Capability = {
  title: "Splitting and merging list partitions",
  centralized: { "8.1": IN_ALTER },
  distributed: { "8.1": IN_ALTER },
  openGauss: no("engine"),
};

export const SPLIT_KEEPING_NAME: Capability = {
  ...LIST_PARTITION_RESHAPING,
  title: "Splitting a partition into one of the same name",
};

export const SUBPARTITION_RESHAPING: Capability = {
  title: "Merging, exchanging, moving and renaming subpartitions",
  centralized: { "8.1": yes("manual", "ALTER TABLE SUBPARTITION") },
  distributed: {},
  openGauss: no("engine"),
};

export const ROWS_STAY_IN_PARTITION: Capability = {
  title: "Row movement is off by default",
  centralized: { "8.1": no("manual", "CREATE TABLE PARTITION") },
  distributed: { "1.4": yes("reading", "as in the 8.1 manual"), "8.1": IN_CREATE },
  openGauss: no("engine"),
};

export const UNDISTRIBUTED_TABLES: Capability = {
  title: "Tables without a distribution key",
  centralized: { "1.4": yes("ugo"), "8.1": yes("manual", "CREATE TABLE") },
  distributed: { "1.4": no("ugo"), "8.1": no("manual", "CREATE TABLE") },
  openGauss: yes("engine"),
};

export const GLOBAL_SECONDARY_INDEXES: Capability = {
  title: "Global secondary indexes, for unique keys without the distribution key",
  centralized: {},
  distributed: { "1.4": no("ugo"), "3.2": yes("manual", "CREATE TABLE"), "8.1": yes("manual", "CREATE GLOBAL INDEX") },
  openGauss: no("reading", "it has one node"),
};

export const DISTRIBUTION_KEY_UPDATES: Capability = {
  title: "Updating a distribution key, with enable_update_distkey",
  centralized: {},
  distributed: { "3.2": no("manual", "CREATE TABLE"), "8.1": yes("manual", "CREATE TABLE") },
  openGauss: no("reading", "it has one node"),
};
