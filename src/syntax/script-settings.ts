import { Variables } from "./variables.js";

/** What the commands earlier in a script have told the client, as far as it changes how the rest is read. */
export interface ScriptSettings {
  /** The character that starts a substitution variable; empty after SET DEFINE OFF. */
  readonly variablePrefix: string;
  /** The character that takes away the meaning of a prefix after it; empty until SET ESCAPE. */
  readonly escape: string;
  /** What also ends a statement at the end of a line, after SET SQLTERMINATOR or Liquibase's `endDelimiter`. */
  readonly terminator: string;
  /** A hyphen that ends a line of SQL continues it. This is on from the first statement that reads in no other way. */
  readonly joinsLines: boolean;
  readonly variables: Variables;
  /** A Liquibase changeset has begun, so Liquibase and not a client cuts the script into statements. */
  readonly isChangelog: boolean;
  /** The statement that a `/` would run again may change data each time it runs. */
  readonly bufferChangesData: boolean;
  /** START TRANSACTION has run, and no COMMIT or ROLLBACK since. */
  readonly inTransaction: boolean;
}

export const DEFAULT_SETTINGS: ScriptSettings = {
  variablePrefix: "&",
  escape: "",
  terminator: "",
  joinsLines: false,
  variables: Variables.NONE,
  isChangelog: false,
  bufferChangesData: false,
  inTransaction: false,
};
