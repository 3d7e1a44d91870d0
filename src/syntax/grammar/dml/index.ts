import type { StatementTable } from "../statement.js";

export const DML_STATEMENTS: StatementTable = {};
