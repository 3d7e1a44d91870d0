import type { Command } from "commander";
import { listRules } from "../../docs/index.js";
import { addOutputFlags, addSettingsFlags, openProject, type OutputFlags, type SettingsFlags } from "../flags.js";
import { appearanceOf, writeTo, writeToFile } from "../streams.js";

const FORMATS = ["text", "json"] as const;

export function addRules(program: Command): void {
  const command = program
    .command("rules")
    .description("list every rule with its level under the current settings")
    .action(rules);
  addOutputFlags(addSettingsFlags(command), FORMATS);
}

async function rules(flags: SettingsFlags & OutputFlags<(typeof FORMATS)[number]>): Promise<void> {
  const { settings } = openProject(flags);
  const { format, output } = flags;
  if (output === undefined) await writeTo(process.stdout, [listRules(settings, format, appearanceOf(process.stdout))]);
  else writeToFile(output, [listRules(settings, format)]);
}
