import { parseScript } from "../../src/syntax/script.js";
import type { Token } from "../../src/syntax/token.js";

/** Client commands end with their line, so only the other statements can be laid out freely. */
const LINE_BOUND = ["ClientCommand", "ExecuteCommand", "TemplateStatement", "StrayTerminator"];

/** The same script with each keyword and unquoted name, and each blank between two tokens, written another way. */
export function respell(sql: string, word: (text: string) => string, blank: (after: Token) => string) {
  let result = "";
  let copiedTo = 0;
  for (const tree of parseScript(sql)) {
    if (!tree.body || LINE_BOUND.includes(tree.body.kind) || tree.errors.length > 0) continue;
    for (const token of tree.tokens) {
      const before = tree.tokens[token.index - 1];
      const gap = sql.slice(copiedTo, token.start);
      const isFree = before && gap === " " && token.kind !== "Text" && before.value !== "/" && token.value !== "/";
      result += (isFree ? blank(before) : gap) + (token.kind === "Word" ? word(token.text) : token.text);
      copiedTo = token.end;
    }
  }
  return result + sql.slice(copiedTo);
}

/** What a script says, whatever its letter case, layout and comments. */
export function codeOf(sql: string) {
  const tokens = [...parseScript(sql)].flatMap((tree) => tree.tokens);
  return tokens.map((token) => token.text.toUpperCase().replace(/\s+/g, " ")).join(" ");
}
