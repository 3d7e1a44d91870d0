import type { Command } from "commander";
import { explain } from "../../docs/index.js";
import { addSettingsFlags, openProject, type SettingsFlags } from "../flags.js";
import { appearanceOf, writeTo } from "../streams.js";

export function addExplain(program: Command): void {
  const command = program
    .command("explain")
    .description("describe a rule or parameter: what, why, values, before and after")
    .argument("<id>", "such as long_support")
    .action((name: string, flags: SettingsFlags) =>
      writeTo(process.stdout, [explain(name, openProject(flags).settings, appearanceOf(process.stdout))]),
    );
  addSettingsFlags(command);
}
