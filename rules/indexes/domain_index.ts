import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import type { Node } from "../../src/syntax/tree.js";
import { DOMAIN_INDEXES } from "../../src/target/capabilities/indexes.js";
import { followRemovedIndex } from "./lib/removed-index.js";

export default defineRule({
  id: "domain_index",
  origin: "gaussdb",
  title: "Domain, cluster and multivalue indexes",
  description: `GaussDB has no INDEXTYPE, so no Oracle Text, spatial or XML indexes. Nor has it indexes on a cluster, or
    multivalue indexes on JSON.`,
  advice: "Design the search anew, for example with to_tsvector and a GIN index for text.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the index out", "Searches that need the index must be rewritten."),
  },
  silentWith: [DOMAIN_INDEXES],
  examples: [
    {
      oracle: "CREATE INDEX words ON t (name) INDEXTYPE IS CTXSYS.CONTEXT;",
      gaussdb: "/* gaussdb-lint domain_index: CREATE INDEX words ON t (name) INDEXTYPE IS CTXSYS.CONTEXT; */",
      parameters: { domain_index: "comment" },
    },
  ],
  visit: {
    ...followRemovedIndex(specialKindOf),
    CreateIndex(index, context) {
      const at = specialKindOf(index);
      if (!at) return;
      context.report({
        at,
        problem: `Index ${index.parts.name.text} is of a kind that GaussDB does not have.`,
        convert: () => [commentOut(context, index)],
      });
    },
    PhysicalOption(option, context) {
      const statement = option.parent;
      if (option.parts.name !== "PARAMETERS" || statement?.kind !== "AlterIndex") return;
      context.report({
        at: option.firstToken,
        problem: `Index ${statement.parts.name.text} is given the PARAMETERS of a domain index.`,
        convert: () => [commentOut(context, statement)],
      });
    },
  },
});

function specialKindOf({ parts: { head, table, isOnCluster, options } }: Node<"CreateIndex">): Span | undefined {
  if (isOnCluster) return table.tokenBefore;
  return modifierOf(head, "MULTIVALUE") ?? options.find(({ firstToken }) => firstToken.value === "INDEXTYPE");
}
