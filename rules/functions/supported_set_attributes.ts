import { converts, defineRule, refuse, rejected } from "../../src/rule/index.js";
import { SCHEDULER_PACKAGE } from "../../src/target/capabilities/functions.js";
import { renameMember } from "./lib/package-members.js";
import { attributeOf, onSchedulerCall, supportedAttributes } from "./lib/scheduler.js";

const COUNTERPART = { name: "DBE_SCHEDULER.SET_ATTRIBUTE", capability: SCHEDULER_PACKAGE, parameters: "any" } as const;

export default defineRule({
  id: "supported_set_attributes",
  origin: "ugo",
  title: "Scheduler attributes that GaussDB has",
  description: `A call of DBMS_SCHEDULER.SET_ATTRIBUTE goes to DBE_SCHEDULER when its attribute is in the list
    \`supported_set_attributes\`. The default list is from the 8.1 manual. openGauss has no DBE_SCHEDULER, so there the call
    is an error.`,
  advice: "Call DBE_SCHEDULER.SET_ATTRIBUTE, or schedule the work from outside the database.",
  parameter: "set_attribute_calls",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "calls DBE_SCHEDULER", "DBE_SCHEDULER.SET_ATTRIBUTE sets the same attribute."),
  },
  options: [supportedAttributes],
  consults: [SCHEDULER_PACKAGE],
  examples: [
    {
      oracle: "BEGIN\n  DBMS_SCHEDULER.SET_ATTRIBUTE('nightly', 'comments', 'Purges the log');\nEND;\n/",
      gaussdb: "BEGIN\n  DBE_SCHEDULER.SET_ATTRIBUTE('nightly', 'comments', 'Purges the log');\nEND;\n/",
    },
  ],
  calls: {
    "DBMS_SCHEDULER.SET_ATTRIBUTE": onSchedulerCall((use, context) => {
      const { target } = context;
      if (attributeOf(use, context).isUnsupported) return;
      context.report({
        at: use.name,
        problem: `DBMS_SCHEDULER.SET_ATTRIBUTE does not exist on ${target.label}.`,
        convert: () =>
          target.has(SCHEDULER_PACKAGE)
            ? renameMember(use, COUNTERPART)
            : refuse(`${target.label} has no DBE_SCHEDULER`),
      });
    }),
  },
});
