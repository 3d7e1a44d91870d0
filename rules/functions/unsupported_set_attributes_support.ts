import { converts, defineRule, leaves, refuse } from "../../src/rule/index.js";
import { EVERY_SCHEDULER_ATTRIBUTE } from "../../src/target/capabilities/functions.js";
import { commentOutCall } from "./lib/package-members.js";
import { attributeOf, onSchedulerCall } from "./lib/scheduler.js";

const CALL = "DBMS_SCHEDULER.SET_ATTRIBUTE('nightly', 'max_failures', 3);";

export default defineRule({
  id: "unsupported_set_attributes_support",
  origin: "ugo",
  title: "Scheduler attributes that GaussDB lacks",
  description: `Finds DBMS_SCHEDULER.SET_ATTRIBUTE with an attribute that is not in \`supported_set_attributes\`. An attribute
    that is not a literal cannot be checked, and is a warning.`,
  advice: "Remove the call, and put the behaviour in the job's own code.",
  default: "ignore",
  values: {
    ignore: leaves("error", "The call fails on the target."),
    comment: converts("warning", "comments the call out", "The job runs without this attribute."),
  },
  silentWith: [EVERY_SCHEDULER_ATTRIBUTE],
  examples: [
    { oracle: `BEGIN\n  ${CALL}\nEND;\n/` },
    {
      oracle: `BEGIN\n  ${CALL}\nEND;\n/`,
      gaussdb: `BEGIN\n  NULL; /* gaussdb-lint unsupported_set_attributes_support: ${CALL} */\nEND;\n/`,
      parameters: { unsupported_set_attributes_support: "comment" },
    },
  ],
  calls: {
    "DBMS_SCHEDULER.SET_ATTRIBUTE": onSchedulerCall((use, context) => {
      const { at, name, isUnsupported } = attributeOf(use, context);
      if (isUnsupported) {
        context.report({
          at,
          problem: `GaussDB's scheduler has no attribute ${name}.`,
          convert: () => commentOutCall(use, context),
        });
      } else if (name === undefined) {
        context.report({
          at,
          problem: "This scheduler attribute is not a literal, so it cannot be checked.",
          level: "warning",
          consequence: "The call fails if the target lacks the attribute.",
          advice: "Name the attribute in a literal.",
          convert: () => refuse("the target may have the attribute", "warning"),
        });
      }
    }),
  },
});
