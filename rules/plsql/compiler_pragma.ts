import { commentOut, converts, defineRule, refuse, rejected } from "../../src/rule/index.js";
import { COMPILER_PRAGMAS } from "../../src/target/capabilities/plsql.js";

const OF_OTHER_RULES = ["AUTONOMOUS_TRANSACTION", "EXCEPTION_INIT"];
const WITHOUT_EFFECT = ["COVERAGE", "DEPRECATE", "INLINE", "RESTRICT_REFERENCES", "SUPPRESSES_WARNING_6009", "UDF"];

export default defineRule({
  id: "compiler_pragma",
  origin: "gaussdb",
  title: "Pragmas for Oracle's compiler",
  description: `GaussDB rejects the pragmas ${WITHOUT_EFFECT.join(", ")} and SERIALLY_REUSABLE. The conversion turns them
    into comments. Only SERIALLY_REUSABLE changes what a program does, so it gives a warning.`,
  advice: "Remove the pragma.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("note", "comments the pragma out", "The program does the same without it."),
  },
  silentWith: [COMPILER_PRAGMAS],
  examples: [
    {
      oracle: "CREATE FUNCTION twice (n NUMBER) RETURN NUMBER IS\n  PRAGMA UDF;\nBEGIN\n  RETURN n * 2;\nEND;\n/",
      gaussdb:
        "CREATE FUNCTION twice (n NUMBER) RETURN NUMBER IS\n  /* gaussdb-lint compiler_pragma: PRAGMA UDF; */\nBEGIN\n  RETURN n * 2;\nEND;\n/",
    },
  ],
  visit: {
    Pragma(pragma, context) {
      const { name } = pragma.parts;
      const standsAlone = pragma.parent?.kind === "Declaration" || pragma.parent?.kind === "PlsqlStatement";
      if (!standsAlone || OF_OTHER_RULES.includes(name)) return;
      const resetsState = name === "SERIALLY_REUSABLE";
      const isKnown = resetsState || WITHOUT_EFFECT.includes(name);
      context.report({
        at: pragma,
        problem: `GaussDB has no PRAGMA ${name}.`,
        convert: () => (isKnown ? [commentOut(context, pragma)] : refuse("the program may depend on it")),
        ...(resetsState &&
          context.converts && {
            level: "warning",
            consequence: "The package's variables will keep their values from one call to the next.",
          }),
      });
    },
  },
});
