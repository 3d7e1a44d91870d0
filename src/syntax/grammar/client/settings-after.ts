import type { CommandArgument } from "../../nodes/client.js";
import { DEFAULT_SETTINGS, type ScriptSettings } from "../../script-settings.js";
import type { Node, Tree } from "../../tree.js";
import type { Variable, Variables } from "../../variables.js";
import { terminatorOf } from "./liquibase.js";
import { type SetOption, setOptions } from "./set-options.js";

const CAPTURES_COLUMN = /^(?:new|old)_v(?:a(?:l(?:ue?)?)?)?$/i;

/** The client's settings once it has run this statement. They are the same object if nothing changed. */
export function settingsAfter(tree: Tree): ScriptSettings {
  const { body } = tree;
  if (!body) return tree.settings;
  const terminator = terminatorOf(tree, body.start);
  const settings = terminator === tree.settings.terminator ? tree.settings : { ...tree.settings, terminator };
  if (body.kind !== "ClientCommand") return settings;
  if (body.parts.command === "SET") return setOptions(body).reduce(withOption, settings);
  const variables = variablesAfter(body, settings.variables);
  return variables === settings.variables ? settings : { ...settings, variables };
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

function variablesAfter({ parts }: Node<"ClientCommand">, variables: Variables): Variables {
  const [first, sign, value] = parts.arguments;
  if (!first) return variables;
  const withAll = (names: CommandArgument[], variable: Variable | undefined): Variables =>
    names.reduce((result, name) => result.with(name.value, variable), variables);
  switch (parts.command) {
    case "DEFINE":
      return sign?.value === "=" && value ? withAll([first], { setBy: "DEFINE", value: value.value }) : variables;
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

function capturedNames(options: CommandArgument[]): CommandArgument[] {
  return options.filter((_, index) => index > 1 && CAPTURES_COLUMN.test(options[index - 1]?.value ?? ""));
}
