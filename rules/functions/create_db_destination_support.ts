import { converts, defineRule, leaves } from "../../src/rule/index.js";
import { DATABASE_DESTINATIONS } from "../../src/target/capabilities/functions.js";
import { commentOutCall } from "./lib/package-members.js";
import { onSchedulerCall } from "./lib/scheduler.js";

const CALL = "DBMS_SCHEDULER.CREATE_DATABASE_DESTINATION('branch', 'agent1', 'BRANCHDB');";

export default defineRule({
  id: "create_db_destination_support",
  origin: "ugo",
  title: "Scheduler database destinations",
  description: `DBMS_SCHEDULER.CREATE_DATABASE_DESTINATION lets a job run in another database. GaussDB has nothing like it.`,
  advice: "Create the job in the database where it is to run.",
  default: "ignore",
  values: {
    ignore: leaves("error", "The call fails on the target."),
    comment: converts("warning", "comments the call out", "Jobs cannot be sent to this destination."),
  },
  silentWith: [DATABASE_DESTINATIONS],
  examples: [
    { oracle: `BEGIN\n  ${CALL}\nEND;\n/` },
    {
      oracle: `BEGIN\n  ${CALL}\nEND;\n/`,
      gaussdb: `BEGIN\n  NULL; /* gaussdb-lint create_db_destination_support: ${CALL} */\nEND;\n/`,
      parameters: { create_db_destination_support: "comment" },
    },
  ],
  calls: {
    "DBMS_SCHEDULER.CREATE_DATABASE_DESTINATION": onSchedulerCall((use, context) => {
      context.report({
        at: use.name,
        problem: "GaussDB has no CREATE_DATABASE_DESTINATION.",
        convert: () => commentOutCall(use, context),
      });
    }),
  },
});
