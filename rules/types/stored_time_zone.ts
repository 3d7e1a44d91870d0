import { defineRule, leaves } from "../../src/rule/index.js";
import { STORED_TIME_ZONE } from "../../src/target/capabilities/types.js";
import { describeType, holderOf } from "./lib/holders.js";
import { isGaussDbType } from "./lib/type-handlers.js";

export default defineRule({
  id: "stored_time_zone",
  origin: "gaussdb",
  title: "TIMESTAMP WITH TIME ZONE",
  description: `Oracle stores the zone that each value was given in. GaussDB stores only the instant, and shows it in the
    session's zone. Comparisons and differences stay the same; TO_CHAR, EXTRACT and casts to DATE can differ.

    Casts to this type are not reported.`,
  advice: "Keep the zone in a column or variable of its own if it matters.",
  default: "ignore",
  values: { ignore: leaves("warning", "Values come back in the session's time zone.") },
  silentWith: [STORED_TIME_ZONE],
  examples: [{ oracle: "CREATE TABLE flight (id NUMBER, departs_at TIMESTAMP WITH TIME ZONE);" }],
  types: {
    "TIMESTAMP WITH TIME ZONE"(type, context) {
      if (holderOf(type)?.kind === "Cast" || isGaussDbType(type)) return;
      context.report({ at: type, problem: `${describeType(type)}, which does not keep the zone on GaussDB.` });
    },
  },
});
