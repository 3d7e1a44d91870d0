import { defineRule, rejected } from "../../src/rule/index.js";
import { OBJECT_VIEWS } from "../../src/target/capabilities/views.js";

export default defineRule({
  id: "object_view",
  origin: "gaussdb",
  title: "Object views",
  description: "A view cannot be OF an object type or OF XMLTYPE in GaussDB, which has no object identifiers.",
  advice: "Write an ordinary view with a column for each attribute.",
  default: "ignore",
  values: { ignore: rejected() },
  silentWith: [OBJECT_VIEWS],
  examples: [{ oracle: "CREATE VIEW people OF person WITH OBJECT IDENTIFIER (id) AS SELECT id, name FROM t;" }],
  visit: {
    CreateView({ parts: { name, ofType } }, context) {
      if (ofType)
        context.report({ at: ofType, problem: `View ${name.text} is an object view, which GaussDB does not have.` });
    },
  },
});
