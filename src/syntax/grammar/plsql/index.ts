import type { StatementTable } from "../statement.js";

export const PLSQL_STATEMENTS: StatementTable = {};
