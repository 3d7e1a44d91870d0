import { refuse } from "../../../src/rule/index.js";
import { ORACLE_FUNCTIONS } from "../../../src/target/capabilities/functions.js";
import { type Call, stringIn } from "./calls.js";
import { CONTEXT_AS_SETTING } from "./helped-members.js";
import { Lossy, type Outcome, type Rewriter, taking } from "./outcome.js";
import { GET_CONTEXT } from "./package-helpers.js";
import { keywords, sql } from "./template.js";

const LOWER_CASE = "The target keeps names in lower case, so comparisons with upper-case names fail.";
const OTHER_NUMBERS = "The target numbers its sessions in another way, with up to 15 digits.";

/** Each key's expression, and what differs about it. */
const CONTEXT_KEYS: Readonly<Record<string, readonly [string, string]>> = {
  SESSION_USER: ["SESSION_USER", LOWER_CASE],
  AUTHENTICATED_IDENTITY: ["SESSION_USER", LOWER_CASE],
  CURRENT_USER: ["CURRENT_USER", LOWER_CASE],
  CURRENT_SCHEMA: ["CURRENT_SCHEMA()", LOWER_CASE],
  DB_NAME: ["CURRENT_DATABASE()", LOWER_CASE],
  DB_UNIQUE_NAME: ["CURRENT_DATABASE()", LOWER_CASE],
  SERVICE_NAME: ["CURRENT_DATABASE()", "The result is the name of the database."],
  CON_NAME: ["CURRENT_DATABASE()", "The result is the name of the database."],
  SID: ["PG_BACKEND_PID()", OTHER_NUMBERS],
  SESSIONID: ["PG_BACKEND_PID()", OTHER_NUMBERS],
  IP_ADDRESS: ["HOST(INET_CLIENT_ADDR())", "It is NULL for a connection through a local socket."],
  HOST: ["HOST(INET_CLIENT_ADDR())", "The result is the client's address, not its name."],
  MODULE: ["CURRENT_SETTING('application_name')", "The result is the client's application_name."],
  CLIENT_PROGRAM_NAME: ["CURRENT_SETTING('application_name')", "The result is the client's application_name."],
};

/** The key that a call of SYS_CONTEXT asks of the USERENV namespace. */
export function environmentKey({ parts }: Call): string | undefined {
  const [namespace, key] = parts.arguments;
  return stringIn(namespace)?.toUpperCase() === "USERENV" ? stringIn(key)?.toUpperCase() : undefined;
}

export function environmentValue(key: string | undefined, isText = true): Outcome {
  if (key === undefined) return refuse("only a literal key of USERENV has an equivalent");
  const [expression, loss] = CONTEXT_KEYS[key] ?? [];
  if (!expression || !loss) return refuse(`the target has nothing like the key ${key}`);
  return new Lossy(isText ? sql`CAST(${keywords(expression)} AS TEXT)` : keywords(expression), loss);
}

/** The namespaces that start with SYS_ are Oracle's own. */
function isSetByCode(call: Call): boolean {
  const namespace = stringIn(call.parts.arguments[0]) ?? "USERENV";
  return environmentKey(call) === "CLIENT_IDENTIFIER" || !/^(USERENV$|SYS_|CLIENTCONTEXT$)/i.test(namespace);
}

export const SESSION_REWRITES: Record<string, Rewriter> = {
  SYS_CONTEXT: taking(2, ({ call, context }, space, label) =>
    isSetByCode(call) && !context.target.has(ORACLE_FUNCTIONS)
      ? new Lossy(sql`${GET_CONTEXT}(${space}, ${label})`, CONTEXT_AS_SETTING)
      : environmentValue(environmentKey(call)),
  ),
  USERENV: taking(1, (_, key) => environmentValue(stringIn(key)?.toUpperCase(), false)),
};
