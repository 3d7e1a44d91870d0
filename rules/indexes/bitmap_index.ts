import {
  commentOut,
  type Conversion,
  converts,
  defineRule,
  refuse,
  rejected,
  removeToken,
  type RuleContext,
} from "../../src/rule/index.js";
import { modifierOf } from "../../src/syntax/grammar/create-head.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";
import { BITMAP_INDEXES } from "../../src/target/capabilities/indexes.js";
import { followRemovedIndex } from "./lib/removed-index.js";

export default defineRule({
  id: "bitmap_index",
  origin: "ugo",
  title: "Bitmap indexes",
  description: `GaussDB has no bitmap indexes. Its default index is a B-tree, and the planner can combine several of them
    in one scan. A bitmap join index holds columns of other tables, so it has no B-tree form.`,
  advice: "Use an ordinary index, or none where the column has only a few values.",
  default: "btree",
  values: {
    ignore: rejected({ aliases: ["0"] }),
    comment: converts("warning", "comments the index out", "Queries that used the index may be slower.", {
      aliases: ["1"],
    }),
    btree: converts(
      "warning",
      "makes it a B-tree index",
      "A B-tree is larger, and helps less on a column with few values.",
      {
        aliases: ["2"],
      },
    ),
  },
  silentWith: [BITMAP_INDEXES],
  examples: [
    { oracle: "CREATE BITMAP INDEX by_name ON t (name);", gaussdb: "CREATE INDEX by_name ON t (name);" },
    {
      oracle: "CREATE BITMAP INDEX by_name ON t (name);",
      gaussdb: "/* gaussdb-lint bitmap_index: CREATE BITMAP INDEX by_name ON t (name); */",
      parameters: { bitmap_index: "comment" },
    },
  ],
  visit: {
    ...followRemovedIndex(bitmapKeyword),
    CreateIndex(index, context) {
      const keyword = bitmapKeyword(index);
      if (!keyword) return;
      const { name, join } = index.parts;
      context.report({
        at: keyword,
        problem: `Index ${name.text} is a bitmap ${join ? "join " : ""}index, which GaussDB does not have.`,
        ...(join &&
          !context.isForced && { advice: "Index the join's columns, and set bitmap_index=comment for this file." }),
        convert: () => convert(index, keyword, context),
      });
    },
  },
});

function bitmapKeyword(index: Node<"CreateIndex">): Token | undefined {
  return modifierOf(index.parts.head, "BITMAP");
}

function convert(index: Node<"CreateIndex">, keyword: Token, context: RuleContext): Conversion {
  if (context.value === "comment") return [commentOut(context, index)];
  return index.parts.join ? refuse("a B-tree cannot hold the columns of another table") : [removeToken(keyword)];
}
