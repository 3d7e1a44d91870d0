import { converts, defineRule, insertAfter, leaves, refuse, type Conversion } from "../../src/rule/index.js";
import { contains, type Span } from "../../src/source/span.js";
import { stringContent } from "../../src/syntax/literals.js";
import type { Tree } from "../../src/syntax/tree.js";
import { endsAtSlash } from "./lib/terminators.js";

const SLASH_LINE = /\n[ \t]*\/(?=[ \t]*\r?\n)/g;

export default defineRule({
  id: "slash_line_in_block",
  origin: "gaussdb",
  title: "A line with only / in a block's string or comment",
  description: `Inside a block, routine or package, gsql stops at the first line that holds only \`/\`, even in a string or a
    comment. A string is cut in two after the slash and joined with \`||\`; in a comment the slash is doubled.`,
  advice: "Put something else on that line.",
  default: "convert",
  values: {
    ignore: leaves("error", "gsql ends the block there."),
    convert: converts("note", "puts more on that line", "Every string keeps its value."),
  },
  examples: [
    {
      oracle: "BEGIN\n  UPDATE t SET name = 'either\n/\nor';\nEND;\n/",
      gaussdb: "BEGIN\n  UPDATE t SET name = 'either\n/' || '\nor';\nEND;\n/",
    },
  ],
  tree(tree, context) {
    const { body } = tree;
    if (!body || context.isDynamic || !endsAtSlash(body)) return;
    for (const match of body.text.matchAll(SLASH_LINE)) {
      const end = body.start + match.index + match[0].length;
      const at = { start: end - 1, end };
      context.report({ at, problem: "This / has a line to itself inside a block.", convert: () => disguise(at, tree) });
    }
  },
});

function disguise(slash: Span, { comments, tokens, source }: Tree): Conversion {
  if (comments.some((comment) => contains(comment, slash))) return [insertAfter(slash, "/")];
  const string = tokens.find((token) => token.kind === "String" && contains(token, slash));
  if (!string) return refuse("it is in neither a string nor a comment");
  const content = stringContent(string);
  return [
    insertAfter(slash, `${source.slice(content.end, string.end)} || ${source.slice(string.start, content.start)}`),
  ];
}
