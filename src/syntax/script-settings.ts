/** What the commands earlier in a script have told the client, as far as it changes how the rest is read. */
export interface ScriptSettings {
  /** The character that starts a substitution variable; empty after SET DEFINE OFF. */
  readonly variablePrefix: string;
}

export const DEFAULT_SETTINGS: ScriptSettings = { variablePrefix: "&" };

/** SQL that the server reads without a client, such as the string of an EXECUTE IMMEDIATE. */
export const SERVER_SETTINGS: ScriptSettings = { ...DEFAULT_SETTINGS, variablePrefix: "" };
