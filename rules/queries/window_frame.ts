import { defineRule, rejected } from "../../src/rule/index.js";
import { VALUE_FRAMES } from "../../src/target/capabilities/queries.js";

export default defineRule({
  id: "window_frame",
  origin: "gaussdb",
  title: "Window frames that GaussDB lacks",
  description: `GaussDB takes an offset only in a ROWS frame: RANGE goes with UNBOUNDED and CURRENT ROW alone. It has no
    GROUPS frame and no EXCLUDE.`,
  advice: "Use ROWS if the sort key has no gaps or repeats, and otherwise a subquery over the range.",
  default: "ignore",
  values: { ignore: rejected() },
  silentWith: [VALUE_FRAMES],
  examples: [{ oracle: "SELECT SUM(n) OVER (ORDER BY d RANGE BETWEEN 7 PRECEDING AND CURRENT ROW) FROM t;" }],
  visit: {
    WindowFrame({ parts: { unit, bounds, exclusion } }, context) {
      if (exclusion) {
        context.report({ at: exclusion, problem: "GaussDB's window frames have no EXCLUDE." });
      } else if (unit.value === "GROUPS") {
        context.report({ at: unit, problem: "GaussDB has no GROUPS frame." });
      } else if (unit.value === "RANGE" && bounds.some(({ parts }) => parts.offset)) {
        context.report({ at: unit, problem: "GaussDB takes no offset in a RANGE frame." });
      }
    },
  },
});
