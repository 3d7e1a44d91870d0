import { converts, defineRule, isMarked, markOf, replace, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import { isInsideAnotherClause } from "./lib/clause-kinds.js";
import { isMappingTarget, mappedName, TABLESPACE_MAPPING, tablespaceStays } from "./lib/tablespaces.js";

export default defineRule({
  id: "comment_tablespace",
  origin: "ugo",
  title: "TABLESPACE clauses",
  description: `GaussDB takes a TABLESPACE clause only if that tablespace exists, and Oracle's seldom do. The rule finds
    the clause on tables, partitions, indexes, keys and materialized views.

    A tablespace that \`tablespace_mapping\` names is renamed, whatever this parameter says. The tablespace of a LOB or
    an overflow segment goes with its clause: see \`physical_clauses\`.`,
  advice: "Create the tablespace first, name its replacement in tablespace_mapping, or set comment_tablespace=true.",
  default: "true",
  values: {
    false: converts(
      "warning",
      "changes only the tablespaces in tablespace_mapping",
      "The statement fails unless the target has that tablespace.",
    ),
    true: converts("note", "comments the clause out", "The object goes in the default tablespace."),
  },
  options: [TABLESPACE_MAPPING],
  examples: [
    {
      oracle: "CREATE TABLE invoice (id NUMBER) TABLESPACE users;",
      gaussdb: "CREATE TABLE invoice (id NUMBER) /* gaussdb-lint comment_tablespace: TABLESPACE users */;",
    },
    {
      oracle: "CREATE TABLE invoice (id NUMBER) TABLESPACE users;",
      gaussdb: "CREATE TABLE invoice (id NUMBER) TABLESPACE pg_default;",
      parameters: { comment_tablespace: "false", tablespace_mapping: "users:pg_default" },
    },
  ],
  visit: {
    Tablespace(tablespace, context) {
      const action = tablespace.parent?.kind === "AlterAction" ? tablespace.parent : undefined;
      if (isInsideAnotherClause(tablespace) || (action && action.firstToken.value !== "SET")) return;
      const { name } = tablespace.parts;
      const problem = `${capitalized(objectLabel(tablespace))} names tablespace ${name?.text ?? "DEFAULT"}.`;
      if (mappedName(context, tablespace) !== undefined) return rename(tablespace, problem, context);
      if (isMappingTarget(context, tablespace)) return;
      if (tablespaceStays(context, tablespace, context.value)) {
        return context.report({ at: tablespace, problem, level: "warning", advice: context.rule.advice });
      }
      context.report({ at: tablespace, problem, convert: () => commentOutParts(context, [action ?? tablespace]) });
    },
  },
});

function rename(tablespace: Node<"Tablespace">, problem: string, context: RuleContext): void {
  const { name } = tablespace.parts;
  const newName = mappedName(context, tablespace);
  if (!name || !newName || isMarked(context, name.lastToken)) return;
  if (newName.toUpperCase() === name.text.toUpperCase()) return;
  // With a:b and b:c, the b that is written here must not be mapped again.
  const isMappedOn = context.option(TABLESPACE_MAPPING).has(newName.replaceAll('"', "").toUpperCase());
  context.report({
    at: tablespace,
    problem,
    level: "note",
    consequence: `The object goes in tablespace ${newName}.`,
    advice: "With tablespace_mapping, fix writes the new name.",
    convert: () => [replace(name, isMappedOn ? `${newName} ${markOf(context)}` : newName)],
  });
}
