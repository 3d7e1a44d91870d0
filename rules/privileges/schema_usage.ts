import {
  addStatementAfter,
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  isMarked,
  leaves,
  markAfter,
  refuse,
  type RuleContext,
} from "../../src/rule/index.js";
import { storedName } from "../../src/syntax/names.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";

const OUTSIDE_SCHEMAS = new Set(["DATABASE", "DIRECTORY", "SCHEMA", "TABLESPACE"]);

export default defineRule({
  id: "schema_usage",
  origin: "gaussdb",
  title: "USAGE on the object's schema",
  description: `On GaussDB a privilege on an object is of no use without USAGE on its schema. \`grant\` adds that where the
    object's name has a schema. No preset chooses it, because GaussDB lets everyone execute a new routine: with USAGE, the grantee
    can call each routine in the schema from which EXECUTE has not been revoked.`,
  advice: "Grant USAGE on the schema once, and revoke EXECUTE on its routines from PUBLIC.",
  default: "ignore",
  optInOnly: true,
  values: {
    ignore: leaves("note", "The grantee reaches it only with USAGE on its schema."),
    grant: converts(
      "warning",
      "adds GRANT USAGE ON SCHEMA",
      "The grantee can also use whatever in the schema is open to PUBLIC.",
    ),
  },
  examples: [
    {
      oracle: "CREATE SCHEMA sales;\nCREATE TABLE sales.region (id NUMBER);\nGRANT SELECT ON sales.region TO PUBLIC;\n",
      gaussdb: `CREATE SCHEMA sales;
CREATE TABLE sales.region (id NUMBER);
GRANT /* gaussdb-lint schema_usage */ SELECT ON sales.region TO PUBLIC;
GRANT USAGE ON SCHEMA sales TO PUBLIC;
`,
      parameters: { schema_usage: "grant" },
    },
  ],
  visit: {
    Grant(grant, context) {
      const { objectType = "", names: [name] = [] } = grant.parts.target?.parts ?? {};
      if (
        !name ||
        OUTSIDE_SCHEMAS.has(objectType) ||
        objectType.endsWith(" SCHEMA") ||
        isMarked(context, grant.firstToken)
      )
        return;
      const schema = name.parts.segments.at(-2);
      if (schema && storedName(schema) === "PUBLIC") return;
      context.report({
        at: name,
        problem: `This grants a privilege on ${name.text}.`,
        convert: () => (schema ? addUsage(grant, schema, context) : refuse("the name has no schema", "note")),
      });
    },
  },
});

function addUsage(grant: Node<"Grant">, schema: Token, context: RuleContext): Conversion {
  const keywords = (text: string): string => inCaseOf(grant.firstToken, text);
  const grantees = grant.parts.grantees.map(({ text }) => text).join(", ");
  const usage = `${keywords("GRANT USAGE ON SCHEMA")} ${schema.text} ${keywords("TO")} ${grantees};`;
  return [markAfter(context, grant.firstToken), ...addStatementAfter(grant, usage)];
}
