import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "ambiguous_encoding",
  origin: "tool",
  title: "An encoding that cannot be told",
  description: `The file is not Unicode and no encoding is set. Its bytes fit several encodings, and the findings or the
    converted file depend on which is meant. It is also reported when a conversion needs a character that the file's
    encoding lacks. No level override, baseline or \`fail-on\` lets the gate pass.`,
  advice: "Name the encoding with --encoding or the config's encoding key, or save the file as UTF-8.",
  default: "report",
  values: { report: leaves("error", "The file is not converted.") },
  examples: [],
});
