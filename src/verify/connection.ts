import { UsageError } from "../files/errors.js";

/** Comes from the caller alone. A config file may be untrusted, so it names neither a client nor a server. */
export interface Connection {
  /** A database that may be written to and thrown away. */
  readonly database: string;
  readonly host?: string;
  readonly port?: number;
  readonly user?: string;
  /** Goes to the client's standard input. Without it, the client asks on the terminal if the server wants one. */
  readonly password?: string;
  /** The client's path. The default is `gsql` on the PATH. */
  readonly gsql?: string;
  /** In seconds, with 0 for no limit. The default is 60. */
  readonly statementTimeout?: number;
}

export const DEFAULT_STATEMENT_TIMEOUT = 60;
/** The server counts milliseconds in 32 bits. */
const MAX_STATEMENT_TIMEOUT = 2_147_483;
const MAX_PORT = 65_535;

export const PASSWORD_VARIABLES = ["GAUSSDB_PASSWORD", "PGPASSWORD"];

/** An option, a connection string or URL, or a backslash, which gsql would obey where a script says `:DBNAME`. */
const NOT_A_NAME = /^-|[=\\\p{Cc}]|:\/\//u;

export function passwordFromEnvironment(): string | undefined {
  return PASSWORD_VARIABLES.map((name) => process.env[name]).find(Boolean);
}

/** No message quotes the value, since a connection string may hold a password. */
export function requireValidConnection({ database, host, user, port, password, statementTimeout }: Connection): void {
  if (!database) throw new UsageError("Name a scratch database with --database.");
  for (const [flag, value] of Object.entries({ database, host, user })) {
    if (value !== undefined && (value === "" || NOT_A_NAME.test(value))) {
      throw new UsageError(`--${flag} takes a plain name, not a connection string or an option.`);
    }
  }
  if (port !== undefined && !(Number.isInteger(port) && port >= 1 && port <= MAX_PORT)) {
    throw new UsageError(`--port takes a whole number from 1 to ${MAX_PORT}.`);
  }
  if (statementTimeout !== undefined && !(statementTimeout >= 0 && statementTimeout <= MAX_STATEMENT_TIMEOUT)) {
    throw new UsageError(`--statement-timeout takes seconds, from 0 (no limit) to ${MAX_STATEMENT_TIMEOUT}.`);
  }
  if (password !== undefined && /[\r\n\0]/.test(password)) throw new UsageError("The password must be one line.");
}
