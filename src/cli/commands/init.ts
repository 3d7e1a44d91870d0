import type { Command } from "commander";
import { initConfig } from "../../config/init.js";
import { addParameterFlags, type SettingsFlags } from "../flags.js";
import { writeTo } from "../streams.js";

export function addInit(program: Command): void {
  addParameterFlags(program.command("init").description("write a commented .gaussdb-lint.yml here").action(init));
}

async function init({ deployment, gaussVersion, preset, set: parameters }: SettingsFlags): Promise<void> {
  const name = initConfig(process.cwd(), { deployment, gaussVersion, preset, parameters });
  await writeTo(process.stdout, [`Wrote ${name}. Set your target in it, then run gaussdb-lint check.\n`]);
}
