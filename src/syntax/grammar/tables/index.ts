import type { StatementTable } from "../statement.js";
import { parseAlterIndex } from "./alter-index.js";
import { parseAlterTable } from "./alter-table.js";
import { parseCreateTable, parseTruncate } from "./create-table.js";
import { parseCreateIndex } from "./indexes.js";
import { parseAlterMaterialized, parseCreateMaterialized } from "./materialized-views.js";
import { parseAlterView, parseCreateView } from "./views.js";

export const TABLE_STATEMENTS: StatementTable = {
  "CREATE TABLE": parseCreateTable,
  "ALTER TABLE": parseAlterTable,
  TRUNCATE: parseTruncate,
  "CREATE INDEX": parseCreateIndex,
  "ALTER INDEX": parseAlterIndex,
  "CREATE VIEW": parseCreateView,
  "ALTER VIEW": parseAlterView,
  "CREATE MATERIALIZED": parseCreateMaterialized,
  "ALTER MATERIALIZED": parseAlterMaterialized,
  "CREATE SNAPSHOT": parseCreateMaterialized,
  "ALTER SNAPSHOT": parseAlterMaterialized,
};
