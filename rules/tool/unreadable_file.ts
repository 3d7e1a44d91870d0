import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "unreadable_file",
  origin: "tool",
  title: "A file that cannot be read",
  description: `The file is binary or too large, may not be read, or is a symbolic link that leads nowhere. The other
    files are still checked. No level override, baseline or \`fail-on\` lets the gate pass.`,
  advice: "Repair the file, or list it under exclude in the config.",
  default: "report",
  values: { report: leaves("error", "Nothing in it is checked or converted.") },
  examples: [],
});
