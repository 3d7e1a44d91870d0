import type { StatementTable } from "../statement.js";
import { acceptHelperFunction, parseDoBlock } from "./gaussdb.js";
import { parseCreateType } from "./object-types.js";
import { parseAnonymousBlock, parseCreatePackage, parseCreateRoutine } from "./programs.js";
import { parseCreateTrigger } from "./triggers.js";
import { parseStoredUnit } from "./unit.js";

export { parsePlsqlStatement } from "./statements.js";
export { parseSubprogram } from "./subprograms.js";

export const PLSQL_STATEMENTS: StatementTable = {
  DECLARE: (p) => parseAnonymousBlock(p),
  BEGIN: (p) => parseAnonymousBlock(p),
  "<<": (p) => parseAnonymousBlock(p),
  DO: (p) => acceptHelperFunction(p) ?? parseDoBlock(p),
  "CREATE PROCEDURE": (p) => parseStoredUnit(p, parseCreateRoutine),
  "CREATE FUNCTION": (p) => parseStoredUnit(p, parseCreateRoutine),
  "CREATE PACKAGE": (p) => parseStoredUnit(p, parseCreatePackage),
  "CREATE TYPE": (p) => parseStoredUnit(p, parseCreateType),
  "CREATE TRIGGER": (p) => parseStoredUnit(p, parseCreateTrigger),
};
