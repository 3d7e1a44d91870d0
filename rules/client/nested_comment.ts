import { converts, defineRule, insertAfter, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "nested_comment",
  origin: "gaussdb",
  title: "A comment opener inside a comment",
  description: `Oracle ends a comment at the first \`*/\`. GaussDB nests comments, so a \`/*\` inside one needs a \`*/\` of its
    own, and the code after the comment is swallowed.`,
  advice: "Put a blank between the / and the *.",
  default: "convert",
  values: {
    ignore: leaves("error", "On the target the comment goes on past its end."),
    convert: converts("note", "puts a blank between the two signs", "The comment ends where it did."),
  },
  examples: [
    { oracle: "SELECT id /* from logs/*.txt */ FROM t;", gaussdb: "SELECT id /* from logs/ *.txt */ FROM t;" },
  ],
  tree({ comments, source }, context) {
    for (const { style, start, end } of comments) {
      if (style === "line") continue;
      const inside = source.slice(start + 2, end - 1);
      if (!inside.includes("/*")) continue;
      const slashes = [...inside.matchAll(/\/\*/g)].map(({ index }) => ({
        start: start + 2 + index,
        end: start + 3 + index,
      }));
      const first = start + 2 + inside.indexOf("/*");
      context.report({
        at: { start: first, end: first + 2 },
        problem: "This /* stands inside a comment, and on GaussDB opens another.",
        convert: () => slashes.map((slash) => insertAfter(slash, " ")),
      });
    }
  },
});
