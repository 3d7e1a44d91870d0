import {
  commentOut,
  converts,
  defineRule,
  type Edit,
  rejected,
  removeToken,
  removeTokens,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { RECYCLE_BIN } from "../../src/target/capabilities/client.js";
import { leadingKeywords } from "./lib/statement-kinds.js";

export default defineRule({
  id: "maintenance_statement",
  origin: "gaussdb",
  title: "ANALYZE and PURGE",
  description: `\`ANALYZE TABLE t COMPUTE STATISTICS\` and its ESTIMATE form become \`ANALYZE t\`, which covers the table's
    indexes. Other forms of ANALYZE become comments, as does any ANALYZE in dynamic SQL, where GaussDB cannot run it.
    PURGE of a table, an index or a tablespace becomes a comment: GaussDB's recycle bin is off by default, and it then fails.`,
  advice: "Write ANALYZE and the table's name, outside any block, and leave PURGE out.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes GaussDB's ANALYZE, or a comment", "No data changes."),
  },
  consults: [RECYCLE_BIN],
  examples: [{ oracle: "ANALYZE TABLE t COMPUTE STATISTICS FOR ALL COLUMNS;", gaussdb: "ANALYZE t;" }],
  visit: {
    Analyze(node, context) {
      const { objectType, action } = node.parts;
      if (!action) return;
      const { name } = action.parts;
      const gathers = objectType === "TABLE" && (name.startsWith("COMPUTE") || name.startsWith("ESTIMATE"));
      const checks = context.converts && (name.startsWith("VALIDATE") || name.startsWith("LIST"));
      context.report({
        at: leadingKeywords(node, objectType ?? ""),
        problem: `GaussDB has no ANALYZE ${objectType} … ${name}.`,
        level: checks ? "warning" : undefined,
        consequence: checks ? "The check is not made." : undefined,
        convert: () => (gathers && !context.isDynamic ? onlyTheName(node) : [commentOut(context, node)]),
      });
    },
    Purge(node, context) {
      const { objectType } = node.parts;
      if (objectType === "RECYCLEBIN" && context.target.has(RECYCLE_BIN)) return;
      context.report({
        at: leadingKeywords(node, objectType),
        problem: `PURGE ${objectType} needs Oracle's recycle bin.`,
        convert: () => [commentOut(context, node)],
      });
    },
  },
});

function onlyTheName({ parts: { name }, lastToken, tree }: Node<"Analyze">): Edit[] {
  const { tokenBefore: keyword, tokenAfter: rest } = name ?? {};
  return keyword && rest ? [removeToken(keyword), removeTokens(rest, lastToken, tree.tokens)] : [];
}
