import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { unsupportedKind } from "./lib/trigger-obstacles.js";

export default defineRule({
  id: "unsupported_trigger",
  origin: "gaussdb",
  title: "Triggers that GaussDB has no form for",
  description: `GaussDB's triggers fire on changes to an ordinary table or a view. It has no compound or crossedition
    triggers, and none on a schema, the database, a nested table or a temporary table. A trigger is program code, so no
    preset makes it a comment.`,
  advice:
    "Split a compound trigger into simple ones that share a temporary table; do the others' work in the application.",
  default: "ignore",
  optInOnly: true,
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the trigger out", "What the trigger did is no longer done."),
  },
  examples: [
    {
      oracle: "CREATE TRIGGER greet AFTER LOGON ON SCHEMA BEGIN NULL; END;",
      gaussdb: "/* gaussdb-lint unsupported_trigger: CREATE TRIGGER greet AFTER LOGON ON SCHEMA BEGIN NULL; END; */",
      parameters: { unsupported_trigger: "comment" },
    },
  ],
  visit: {
    CreateTrigger(trigger, context) {
      const kind = unsupportedKind(trigger, context);
      if (!kind) return;
      context.report({
        at: trigger.parts.name,
        problem: `Trigger ${trigger.parts.name.text} is ${kind}, which GaussDB does not have.`,
        convert: () => [commentOut(context, trigger)],
      });
    },
  },
});
