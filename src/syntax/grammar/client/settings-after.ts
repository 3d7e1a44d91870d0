import type { CommandArgument } from "../../nodes/client.js";
import { DEFAULT_SETTINGS, type ScriptSettings } from "../../script-settings.js";
import type { Node, NodeKind, Tree } from "../../tree.js";
import type { Variable, Variables } from "../../variables.js";
import { isInChangelog, terminatorOf } from "./liquibase.js";
import { type SetOption, setOptions } from "./set-options.js";
import { substitute } from "./substitution.js";

const UNBUFFERED = new Set<NodeKind>(["ClientCommand", "ExecuteCommand", "StrayTerminator"]);
const CHANGES_DATA = new Set<NodeKind>([
  "Insert",
  "MultiTableInsert",
  "Update",
  "Delete",
  "Merge",
  "SqlCall",
  "AnonymousBlock",
]);
const CAPTURES_COLUMN = /^(?:new|old)_v(?:a(?:l(?:ue?)?)?)?$/i;

/** The client's settings once it has run this statement. They are the same object if nothing changed. */
export function settingsAfter(tree: Tree): ScriptSettings {
  const { body } = tree;
  if (!body) return tree.settings;
  const settings = settingsAfterAny(tree, body);
  if (body.kind !== "ClientCommand") return settings;
  if (body.parts.command === "SET") return setOptions(body).reduce(withOption, settings);
  const variables = variablesAfter(body, settings);
  return variables === settings.variables ? settings : { ...settings, variables };
}

function settingsAfterAny(tree: Tree, body: Node): ScriptSettings {
  const { settings } = tree;
  const terminator = terminatorOf(tree, body.start);
  const isChangelog = isInChangelog(tree);
  const bufferChangesData = UNBUFFERED.has(body.kind) ? settings.bufferChangesData : changesData(tree, body);
  const inTransaction = body.kind === "StartTransaction" || (settings.inTransaction && !endsTransaction(body));
  const isSame =
    terminator === settings.terminator &&
    isChangelog === settings.isChangelog &&
    bufferChangesData === settings.bufferChangesData &&
    inTransaction === settings.inTransaction;
  if (isSame) return settings;
  // This is the path of most statements, and a spread is many times slower.
  const { variablePrefix, escape, variables, joinsLines } = settings;
  return { variablePrefix, escape, terminator, variables, joinsLines, isChangelog, bufferChangesData, inTransaction };
}

/** A statement that ends with a `.` has not run yet, so the `/` after it is its first run. */
function changesData(tree: Tree, body: Node): boolean {
  return CHANGES_DATA.has(body.kind) && tree.root?.parts.terminator?.text !== ".";
}

function endsTransaction(body: Node): boolean {
  return body.kind === "Commit" || (body.kind === "Rollback" && !body.parts.savepoint);
}

function withOption(settings: ScriptSettings, { name, values: [value = ""] }: SetOption): ScriptSettings {
  const chosen = (whenOn: string, current: string): string => {
    if (/^on$/i.test(value)) return whenOn;
    if (/^off$/i.test(value)) return "";
    return /^[^\w\s]$/.test(value) ? value : current;
  };
  const { variablePrefix, escape, terminator } = settings;
  switch (name) {
    case "DEFINE":
      return { ...settings, variablePrefix: chosen(DEFAULT_SETTINGS.variablePrefix, variablePrefix) };
    case "SCAN":
      return { ...settings, variablePrefix: chosen(variablePrefix || DEFAULT_SETTINGS.variablePrefix, variablePrefix) };
    case "ESCAPE":
      return { ...settings, escape: chosen("\\", escape) };
    case "SQLTERMINATOR":
      return { ...settings, terminator: value === ";" ? "" : chosen("", terminator) };
    default:
      return settings;
  }
}

function variablesAfter({ parts }: Node<"ClientCommand">, settings: ScriptSettings): Variables {
  const { variables } = settings;
  const [first, sign, value] = parts.arguments;
  if (!first) return variables;
  const withAll = (names: CommandArgument[], variable: Variable | undefined): Variables =>
    names.reduce((result, name) => result.with(name.value, variable), variables);
  switch (parts.command) {
    case "DEFINE":
      // Any later query overwrites a variable that is tied to a column.
      if (sign?.value !== "=" || !value || variables.get(first.value)?.setBy === "COLUMN") return variables;
      return withAll([first], { setBy: "DEFINE", value: withDefinedValues(value.value, settings) });
    case "UNDEFINE":
      return withAll(parts.arguments, undefined);
    case "ACCEPT":
    case "ARGUMENT":
      return withAll([first], { setBy: parts.command });
    case "COLUMN":
      return withAll(capturedNames(parts.arguments), { setBy: "COLUMN" });
    default:
      return variables;
  }
}

function withDefinedValues(text: string, settings: ScriptSettings): string {
  return substitute(text, settings, (name) => {
    const variable = settings.variables.get(name);
    return variable?.setBy === "DEFINE" ? variable.value : undefined;
  });
}

function capturedNames(options: CommandArgument[]): CommandArgument[] {
  return options.filter((_, index) => index > 1 && CAPTURES_COLUMN.test(options[index - 1]?.value ?? ""));
}
