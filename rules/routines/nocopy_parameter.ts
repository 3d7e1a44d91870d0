import { converts, defineRule, rejected, removeToken } from "../../src/rule/index.js";
import { NOCOPY } from "../../src/target/capabilities/routines.js";

export default defineRule({
  id: "nocopy_parameter",
  origin: "gaussdb",
  title: "NOCOPY",
  description: `NOCOPY asks Oracle to pass a parameter by reference. It is a hint that Oracle may ignore, and GaussDB
    refuses it.`,
  advice: "Remove NOCOPY.",
  default: "convert",
  values: { ignore: rejected(), convert: converts("note", "removes NOCOPY", "The value is copied in and out.") },
  silentWith: [NOCOPY],
  examples: [
    {
      oracle: "CREATE PROCEDURE pad (line IN OUT NOCOPY VARCHAR2) IS BEGIN line := line || ' '; END;\n/",
      gaussdb: "CREATE PROCEDURE pad (line IN OUT VARCHAR2) IS BEGIN line := line || ' '; END;\n/",
    },
  ],
  visit: {
    Parameter({ parts: { name, nocopy } }, context) {
      if (!nocopy) return;
      context.report({
        at: nocopy,
        problem: `Parameter ${name.text} is NOCOPY, which GaussDB does not take.`,
        convert: () => [removeToken(nocopy)],
      });
    },
  },
});
