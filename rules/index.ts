import type { Rule } from "../src/rule/index.js";
import client from "./client/index.js";
import functions from "./functions/index.js";
import indexes from "./indexes/index.js";
import names from "./names/index.js";
import packages from "./packages/index.js";
import partitions from "./partitions/index.js";
import plsql from "./plsql/index.js";
import privileges from "./privileges/index.js";
import queries from "./queries/index.js";
import routines from "./routines/index.js";
import sequences from "./sequences/index.js";
import tables from "./tables/index.js";
import tool from "./tool/index.js";
import triggers from "./triggers/index.js";
import types from "./types/index.js";
import views from "./views/index.js";

/** The rules by family. To add a rule, write its file and add it to its family's index. */
export const FAMILIES: Readonly<Record<string, readonly Rule[]>> = {
  types,
  tables,
  partitions,
  indexes,
  sequences,
  views,
  names,
  queries,
  functions,
  routines,
  plsql,
  packages,
  triggers,
  privileges,
  client,
  tool,
};

export const RULES: readonly Rule[] = Object.values(FAMILIES).flat();
