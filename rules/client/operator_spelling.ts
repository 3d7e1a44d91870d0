import { converts, defineRule, insertBefore, rejected, replaceTokens } from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";

/** GaussDB reads a sign straight after one of these as part of a longer operator. */
const SWALLOWS_SIGN = new Set(["!=", "^=", "~=", "||", "=>", "**"]);

export default defineRule({
  id: "operator_spelling",
  origin: "gaussdb",
  title: "Operators that GaussDB reads differently",
  description: `GaussDB allows no blank inside an operator (\`> =\`), has no \`~=\` for "not equal", and reads \`!=-1\`,
    \`||-1\` and \`=>-1\` as operators that end with a minus sign.`,
  advice: "Write each operator in one piece, <> for ~=, and a blank before a sign.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "respells the operator", "It means the same."),
  },
  examples: [
    { oracle: "SELECT id FROM t WHERE n > = 1 AND n!=-1;", gaussdb: "SELECT id FROM t WHERE n >= 1 AND n!= -1;" },
  ],
  visit: {
    Binary({ parts: { operatorToken: first, right }, tree: { tokens } }, context) {
      const last = right.tokenBefore ?? first;
      if (first.kind !== "Symbol" || (last === first && first.value !== "~=")) return;
      const joined = last === first ? first.value : first.value + last.value;
      if (last.kind !== "Symbol" || (last !== first && last.start === first.end)) return;
      context.report({
        at: spanning(first, last),
        problem:
          last === first
            ? "GaussDB does not read ~= as a comparison."
            : `The operator ${joined} is written in two pieces.`,
        convert: () => [replaceTokens(first, last, tokens, joined === "~=" ? "<>" : joined)],
      });
    },
    Unary({ parts: { operatorToken: sign }, tokenBefore: operator }, context) {
      if (operator?.end !== sign.start || sign.kind !== "Symbol" || !SWALLOWS_SIGN.has(operator.value)) return;
      context.report({
        at: spanning(operator, sign),
        problem: `GaussDB reads ${operator.value}${sign.value} as one operator.`,
        convert: () => [insertBefore(sign, " ")],
      });
    },
  },
});
