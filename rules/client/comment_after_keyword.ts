import { converts, defineRule, insertBefore, rejected } from "../../src/rule/index.js";
import type { Token } from "../../src/syntax/token.js";
import type { NodeKind, Tree } from "../../src/syntax/tree.js";
import { commentsAfterVerbs } from "./lib/hints.js";

const TAKES_HINT = new Set<NodeKind>(["Select", "Insert", "Update", "Delete", "Merge"]);

export default defineRule({
  id: "comment_after_keyword",
  origin: "gaussdb",
  title: "Comments that GaussDB takes for hints",
  description: `GaussDB reads any \`/* … */\` straight after SELECT, INSERT, UPDATE, DELETE or MERGE as a hint, and rejects it where
    no hint can stand: in ON DELETE CASCADE, a trigger's events, a list of privileges, the branches of MERGE, or INSERT ALL.`,
  advice: "Move the comment before the keyword.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "moves the comment before the keyword", "The statement means the same."),
  },
  examples: [
    {
      oracle: "GRANT SELECT /* for reports */ ON t TO PUBLIC;",
      gaussdb: "GRANT /* for reports */ SELECT ON t TO PUBLIC;",
    },
  ],
  tree(tree, context) {
    let hinted: Set<Token> | undefined;
    for (const { verb, comment } of commentsAfterVerbs(tree)) {
      if (comment.style === "line" || (tree.tokens[verb.index - 1]?.value === "FOR" && verb.value === "UPDATE"))
        continue;
      hinted ??= verbsThatTakeHints(tree);
      if (hinted.has(verb)) continue;
      const { source } = tree;
      const start = source[comment.start - 1] === " " ? comment.start - 1 : comment.start;
      const gap = /[\s,;)]/.test(source.charAt(comment.end)) ? "" : " ";
      context.report({
        at: comment,
        problem: `GaussDB takes this comment after ${verb.value} for a hint, where none can stand.`,
        convert: () => [
          insertBefore(verb, `${source.slice(comment.start, comment.end)} `),
          { start, end: comment.end, text: gap },
        ],
      });
    }
  },
});

/** A statement that could not be read in full gives no answer, so all of its words count. */
function verbsThatTakeHints({ nodes, tokens, errors, body }: Tree): Set<Token> {
  if (errors.length > 0 || body?.kind === "TemplateStatement") return new Set(tokens);
  const unread = nodes.flatMap((node) => (node.kind === "ConditionalText" ? node.tokens : []));
  return new Set([...unread, ...nodes.filter(({ kind }) => TAKES_HINT.has(kind)).map(({ firstToken }) => firstToken)]);
}
