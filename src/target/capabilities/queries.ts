import { nowhere } from "../capability.js";

const QUERIES = "Oracle compatibility: SQL queries and subqueries";

export const DUAL_TABLE = nowhere("The table DUAL", QUERIES);
