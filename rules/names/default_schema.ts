import { converts, defineRule, type Edit, leaves, markAfter, replace, type RuleContext } from "../../src/rule/index.js";
import { applyEdits } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { isOracleWord } from "./lib/letter-case.js";
import { needsSchema, unknownCreation } from "./lib/moved-objects.js";

export default defineRule({
  id: "default_schema",
  origin: "ugo",
  title: "A schema for objects that name none",
  description: `Set this to a schema's name to create there each table, view, sequence, synonym, routine, package and type
    that has no schema of its own. Each reference to such an object, in every file, gets the schema too, so it resolves
    whatever the search path is. Indexes and triggers go where their table is.

    The schema must exist. Objects that the project does not create, SQL that is put together at run time, local
    temporary tables and packages that \`pkg_naming\` converts are left as they are. A helper that another conversion
    adds without a schema stays so, and a comment marks it.`,
  advice: "Write the schema before the name, or set search_path in the session.",
  default: "unset",
  values: { unset: leaves("silent", "Objects are created in the first schema of the search path.") },
  openValue: {
    ...converts("note", "writes that schema before the name", "With the schema it does not depend on the search path."),
    placeholder: "<schema name>",
    sample: "app",
    accepts: (text) => isOracleWord(text) || /^"[^"\r\n]+"$/.test(text),
  },
  optInOnly: true,
  examples: [
    {
      parameters: { default_schema: "public" },
      oracle: "CREATE TABLE shelf (id NUMBER);\nINSERT INTO shelf (id) VALUES (1);",
      gaussdb: "CREATE TABLE public.shelf (id NUMBER);\nINSERT INTO public.shelf (id) VALUES (1);",
    },
  ],
  tree({ body }, context) {
    if (!body) return;
    const names = body.descendants("Name").filter((name) => needsSchema(name, context));
    const [first] = names;
    if (first) {
      const problem = `${first.firstToken.text} has no schema.`;
      context.report({ at: first.firstToken, problem, convert: () => qualify(body, names, context) });
    }
    const helper = unknownCreation(body, context);
    if (helper) {
      context.report({
        at: helper,
        problem: `${helper.text} has no schema, and its uses cannot be followed.`,
        consequence: "It is created in the first schema of the search path.",
        advice: "fix marks it, so that it stays there.",
        convert: () => [markAfter(context, helper.lastToken)],
      });
    }
  },
});

function qualify(statement: Node, names: readonly Node<"Name">[], context: RuleContext): Edit[] {
  const edits = names.map(({ firstToken }) => replace(firstToken, `${context.value}.${firstToken.text}`));
  if (!["CreateTable", "AlterTable", "AlterSequence"].includes(statement.kind)) return edits;
  // One wide edit runs before the others, so the sequences and functions that they add get the schema too.
  return [replace(statement, applyEdits(statement.tree.source, edits, statement))];
}
