import { defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { RESERVED_PREFIXES } from "../../src/target/capabilities/names.js";
import { targetName } from "./lib/spelling.js";

const OF_ROLES = ["gs_role_"];
/** A user gets a schema of its name. */
const OF_SCHEMAS = [...OF_ROLES, "pg_"];

export default defineRule({
  id: "reserved_prefix",
  origin: "gaussdb",
  title: "Users, schemas and roles with a reserved prefix",
  description: `GaussDB keeps \`gs_role_\` for its built-in roles, and \`pg_\` for its own schemas. No user or schema can
    start with either, and no role with the first.`,
  advice: "Rename it.",
  default: "ignore",
  values: { ignore: rejected() },
  silentWith: [RESERVED_PREFIXES],
  examples: [{ oracle: "CREATE ROLE gs_role_reporting;" }],
  visit: {
    CreateRole: ({ parts }, context) => check("Role", parts.name, OF_ROLES, context),
    CreateUser: ({ parts }, context) => check("User", parts.name, OF_SCHEMAS, context),
    CreateSchema: ({ parts }, context) => check("Schema", parts.name, OF_SCHEMAS, context),
  },
});

function check(noun: string, name: Node<"Name"> | undefined, prefixes: readonly string[], context: RuleContext): void {
  if (!name) return;
  const prefix = prefixes.find((candidate) => targetName(context, baseName(name)).startsWith(candidate));
  if (prefix)
    context.report({ at: name, problem: `${noun} ${name.text} starts with ${prefix}, which GaussDB reserves.` });
}
