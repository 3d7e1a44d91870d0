import { commentOut, converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";
import { PUBLIC_SYNONYMS, SYNONYMS } from "../../src/target/capabilities/views.js";

type Statement = Node<"CreateSynonym" | "AlterObject" | "Drop">;

export default defineRule({
  id: "alter_synonym_owner",
  origin: "ugo",
  title: "Synonyms",
  description: "Early versions of GaussDB have no synonyms, and only centralized 10.0 has public ones.",
  advice: "Name the object with its schema, put that schema on the search_path, or create a synonym in schema public.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts(
      "warning",
      "comments the statement out",
      "Code that relies on the synonym does not find the object.",
    ),
  },
  silentWith: [SYNONYMS, PUBLIC_SYNONYMS],
  examples: [
    {
      oracle: "CREATE PUBLIC SYNONYM things FOR t;",
      gaussdb: "/* gaussdb-lint alter_synonym_owner: CREATE PUBLIC SYNONYM things FOR t; */",
      parameters: { alter_synonym_owner: "comment" },
    },
  ],
  visit: {
    CreateSynonym: (synonym, context) => check(synonym, synonym.parts.head.parts.modifiers, context),
    AlterObject: checkChange,
    Drop: checkChange,
  },
});

function checkChange(statement: Node<"AlterObject" | "Drop">, context: RuleContext): void {
  if (statement.parts.objectType === "SYNONYM") check(statement, statement.parts.modifiers, context);
}

function check(statement: Statement, modifiers: readonly Token[], context: RuleContext): void {
  const { name } = statement.parts;
  const publicKeyword = modifiers.find(({ value }) => value === "PUBLIC");
  if (!name || !context.lacks(publicKeyword ? PUBLIC_SYNONYMS : SYNONYMS)) return;
  const kind = publicKeyword ? "public synonym" : "synonym";
  const isAbsent = !context.target.has(publicKeyword ? PUBLIC_SYNONYMS : SYNONYMS);
  context.report({
    at: publicKeyword ?? name,
    problem: `${name.text} is a ${kind}${isAbsent ? `, which ${context.target.label} does not have` : ""}.`,
    convert: () => [commentOut(context, statement)],
  });
}
