import type { StatementTable } from "../statement.js";

export const TABLE_STATEMENTS: StatementTable = {};
