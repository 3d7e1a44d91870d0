import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { words } from "../../src/syntax/grammar/words.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { OWN_OBJECTS_FIRST } from "../../src/target/capabilities/names.js";
import defaultSchema from "./default_schema.js";
import { targetName } from "./lib/spelling.js";

// What pg_catalog holds without a prefix on openGauss 6.0.2. PLAN_TABLE is left out: it has the same purpose on Oracle.
const RELATIONS = words("BULK_EXCEPTION EXCEPTION MPP_TABLES PLAN_TABLE_DATA STATEMENT_HISTORY SYS_DUMMY");
const TYPES = words(`
  ABSTIME BOOL BOX BYTEA CID CIDR CIRCLE DATERANGE HLL INET INT4RANGE INT8RANGE JSONB LINE LSEG MACADDR MONEY NAME
  NUMRANGE OID PATH POINT POLYGON RECORD REFCURSOR RELTIME TEXT TID TINTERVAL TSQUERY TSRANGE TSTZRANGE TSVECTOR UNKNOWN
  UUID VOID XID XML
`);

export default defineRule({
  id: "shadowed_object",
  origin: "gaussdb",
  title: "A table or a type named like one of GaussDB's",
  description: `GaussDB looks in pg_catalog before any other schema. A table named STATEMENT_HISTORY or EXCEPTION, or a type
    named POINT, LINE or MONEY, can be created; but its name without a schema means the system's object.

    It is a warning where the object is created with a schema, since its uses may have one too. \`default_schema\` gives
    one to the others and to all their uses.`,
  advice: "Rename it, or write its schema at each use.",
  default: "ignore",
  values: { ignore: leaves("error", "SQL that names it without a schema reaches the system's instead.") },
  silentWith: [OWN_OBJECTS_FIRST],
  examples: [{ oracle: "CREATE TABLE exception (id NUMBER);\nINSERT INTO exception VALUES (1);" }],
  visit: {
    CreateTable: ({ parts }, context) => check(parts.name, RELATIONS, context),
    CreateView: ({ parts }, context) => check(parts.name, RELATIONS, context),
    CreateMaterializedView: ({ parts }, context) => check(parts.name, RELATIONS, context),
    CreateType: ({ parts }, context) => check(parts.name, TYPES, context),
  },
});

function check(name: Node<"Name">, taken: ReadonlySet<string>, context: RuleContext): void {
  const word = baseName(name).toUpperCase();
  if (!taken.has(word) || targetName(context, baseName(name)) !== word.toLowerCase()) return;
  const hasSchema = name.parts.segments.length > 1;
  if (!hasSchema && context.stateOf(defaultSchema).converts) return;
  context.report({
    at: name,
    problem: `GaussDB has a system object named ${name.lastToken.text}.`,
    ...(hasSchema && { level: "warning" }),
  });
}
