import type { StatementTable } from "../statement.js";

export const OBJECT_STATEMENTS: StatementTable = {};
