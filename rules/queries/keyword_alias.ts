import { converts, defineRule, inCaseOf, insertBefore, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { BARE_KEYWORD_ALIAS, BARE_NAME_ALIAS } from "../../src/target/capabilities/queries.js";
import { isNonReservedKeyword } from "../../src/target/non-reserved-keywords.js";

const SOMETIMES_BARE = ["NAME", "TYPE", "VALUE"];

export default defineRule({
  id: "keyword_alias",
  origin: "gaussdb",
  title: "A keyword as an alias without AS",
  description: `GaussDB has some 650 keywords that may still be names, such as TEXT, SOURCE, YEAR and OWNER. As a
    column alias, each needs AS before it. Reserved words are left to \`reserved_keyword_objectname_support\`.`,
  advice: "Write AS before the alias.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "adds AS", "AS changes nothing else."),
  },
  silentWith: [BARE_KEYWORD_ALIAS],
  consults: [BARE_NAME_ALIAS],
  examples: [
    {
      oracle: "SELECT EXTRACT(YEAR FROM d) year, name text FROM t;",
      gaussdb: "SELECT EXTRACT(YEAR FROM d) AS year, name AS text FROM t;",
    },
  ],
  visit: {
    Alias(alias, context) {
      if (alias.parts.as || !needsAs(alias, context)) return;
      const model = alias.ancestor("Select", "Update", "Delete", "Merge") ?? alias;
      context.report({
        at: alias.parts.name,
        problem: `The alias ${alias.parts.name.text} is a keyword in GaussDB, and has no AS.`,
        convert: () => [
          insertBefore(alias, inCaseOf(model.firstToken, alias.tokenBefore?.end === alias.start ? " AS " : "AS ")),
        ],
      });
    },
  },
});

function needsAs({ parent, firstToken: { value } }: Node<"Alias">, context: RuleContext): boolean {
  if (parent?.kind === "TableReference") return value === "ROTATE" && parent.parent?.kind !== "Insert";
  if (parent?.kind !== "SelectItem" && parent?.parent?.kind !== "Pivot") return false;
  return SOMETIMES_BARE.includes(value) ? context.lacks(BARE_NAME_ALIAS) : isNonReservedKeyword(value);
}
