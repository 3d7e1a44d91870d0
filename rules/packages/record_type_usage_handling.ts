import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { LOCAL_RECORD_TYPES, NESTED_RECORDS_IN_ANONYMOUS_BLOCKS } from "../../src/target/capabilities/packages.js";
import { hoist, needsHoisting } from "./lib/hoist-records.js";

export default defineRule({
  id: "record_type_usage_handling",
  origin: "ugo",
  title: "RECORD types declared in a block",
  description: `The oldest targets have no local RECORD types, and none lets an anonymous block use one inside another
    type. A composite type, created before the statement, takes its place; after an anonymous block it is dropped.

    A record is left when a field has a default or NOT NULL, or takes its type from something that the program declares.`,
  advice: "Use a table's %ROWTYPE, or create a composite type.",
  default: "create_type",
  values: {
    ignore: rejected(),
    create_type: converts("note", "makes it a schema-level type", "A composite type takes its place."),
  },
  silentWith: [LOCAL_RECORD_TYPES, NESTED_RECORDS_IN_ANONYMOUS_BLOCKS],
  examples: [
    {
      oracle: "CREATE PROCEDURE plot IS\n  TYPE spot IS RECORD (x NUMBER);\n  here spot;\nBEGIN here.x := 1; END;\n/",
      gaussdb: `DROP TYPE IF EXISTS plot_spot_type CASCADE;
CREATE TYPE plot_spot_type AS (x NUMBER);
CREATE PROCEDURE plot IS
  /* gaussdb-lint record_type_usage_handling: TYPE spot IS RECORD (x NUMBER); */
  here plot_spot_type;
BEGIN here.x := 1; END;
/`,
      parameters: { gauss_version: "2.7" },
    },
  ],
  visit: {
    TypeDeclaration(type, context) {
      if (!needsHoisting(type, context)) return;
      const { name } = type.parts;
      const place = context.lacks(LOCAL_RECORD_TYPES)
        ? "declared in a block"
        : "that an anonymous block nests with another type";
      context.report({
        at: name,
        problem: `${name.text} is a RECORD type ${place}.`,
        convert: () => hoist(type, context),
      });
    },
  },
});
