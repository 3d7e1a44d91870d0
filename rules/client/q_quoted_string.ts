import { converts, defineRule, rejected, replace } from "../../src/rule/index.js";
import { quoteString, stringValue } from "../../src/syntax/literals.js";
import type { Token } from "../../src/syntax/token.js";
import { DELIMITED_STRINGS } from "../../src/target/capabilities/client.js";

export default defineRule({
  id: "q_quoted_string",
  origin: "gaussdb",
  title: "Strings written q'[…]'",
  description: "GaussDB has no `q'[…]'` or `nq'[…]'`. Such a string becomes an ordinary one, with its quotes doubled.",
  advice: "Write an ordinary string, and double the quotes in it.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes an ordinary string", "Its value is the same."),
  },
  silentWith: [DELIMITED_STRINGS],
  examples: [{ oracle: "UPDATE t SET name = q'[it's]';", gaussdb: "UPDATE t SET name = 'it''s';" }],
  tree({ tokens, source }, context) {
    for (const token of tokens) {
      if (token.kind !== "String" || source[token.start] === "'") continue;
      const quote = source.indexOf("'", token.start);
      if (source[quote - 1]?.toUpperCase() !== "Q") continue;
      context.report({
        at: { start: token.start, end: quote + 1 },
        problem: "This string is quoted with q, which GaussDB does not read.",
        convert: () => [replace(token, ordinaryString(token, source.slice(token.start, quote - 1)))],
      });
    }
  },
});

function ordinaryString(string: Token, nationalPrefix: string): string {
  return nationalPrefix + quoteString(stringValue(string));
}
