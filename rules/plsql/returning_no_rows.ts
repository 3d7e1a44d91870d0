import { converts, defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { RETURNING_WITHOUT_ROWS } from "../../src/target/capabilities/plsql.js";
import { codeLike, rewrite } from "./lib/rewrite.js";

export default defineRule({
  id: "returning_no_rows",
  origin: "gaussdb",
  title: "RETURNING INTO when no row is changed",
  description: `On Oracle an UPDATE or DELETE with RETURNING INTO that finds no row just sets SQL%ROWCOUNT to 0. On GaussDB
    it raises NO_DATA_FOUND. The conversion puts the statement in a block that ignores that exception.`,
  advice: "Handle NO_DATA_FOUND around the statement.",
  default: "convert",
  values: {
    ignore: leaves("warning", "It raises NO_DATA_FOUND, where Oracle carries on."),
    convert: converts(
      "warning",
      "ignores NO_DATA_FOUND around it",
      "A NO_DATA_FOUND from one of the table's triggers is then ignored too.",
    ),
  },
  silentWith: [RETURNING_WITHOUT_ROWS],
  examples: [
    {
      oracle: "DECLARE\n  gone NUMBER;\nBEGIN\n  DELETE FROM u WHERE id = 7 RETURNING t_id INTO gone;\nEND;\n/",
      gaussdb:
        "DECLARE\n  gone NUMBER;\nBEGIN\n  BEGIN DELETE FROM u WHERE id = 7 RETURNING t_id INTO gone; EXCEPTION WHEN NO_DATA_FOUND THEN NULL; END;\nEND;\n/",
    },
  ],
  visit: { Update: check, Delete: check },
});

function check(change: Node<"Update" | "Delete">, context: RuleContext): void {
  const { returning } = change.parts;
  const into = returning?.parts.into;
  if (!returning || !into || into.parts.isBulk || change.parent?.kind !== "PlsqlStatement" || isGuarded(change.parent))
    return;
  context.report({
    at: returning.parts.keyword,
    problem: `This ${change.firstToken.value} returns into a variable, and may find no row.`,
    convert: () => rewrite(change, codeLike(change)`BEGIN ${change}; EXCEPTION WHEN NO_DATA_FOUND THEN NULL; END`),
  });
}

function isGuarded({ parent: block }: Node): boolean {
  if (block?.kind !== "Block" || block.parts.statements.length > 1) return false;
  const [handler] = block.parts.exceptions?.parts.handlers ?? [];
  return handler?.tokens.map(({ value }) => value).join(" ") === "WHEN NO_DATA_FOUND THEN NULL ;";
}
