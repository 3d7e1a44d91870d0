import { describe, expect, test } from "vitest";
import { Lexer } from "../../src/syntax/lexer.js";
import { stringValue } from "../../src/syntax/literals.js";
import type { Token } from "../../src/syntax/token.js";

function lex(text: string, variablePrefix = "&"): Token[] {
  const lexer = new Lexer(text, 0, variablePrefix);
  const tokens: Token[] = [];
  for (let token = lexer.next(0); token.kind !== "End"; token = lexer.next(tokens.length)) tokens.push(token);
  return tokens;
}

const described = (text: string) => lex(text).map((token) => `${token.kind} ${token.text}`);

describe("literals", () => {
  test.each(["1", "1.", "1.5", ".5", "1e3", "1.5E-3", "2f", "2.5d", "1e+3F"])("%s is one number", (text) => {
    expect(described(text)).toEqual([`Number ${text}`]);
  });

  test("a number stops before a range and before a word", () => {
    expect(described("1..9")).toEqual(["Number 1", "Symbol ..", "Number 9"]);
    expect(described("1from")).toEqual(["Number 1", "Word from"]);
  });

  test.each([
    ["''", ""],
    ["'it''s'", "it's"],
    ["N'数据'", "数据"],
    ["'a\n/\nb'", "a\n/\nb"],
    ["'a\\'", "a\\"],
    ["q'[it's]'", "it's"],
    ["Q'{a}b}'", "a}b"],
    ["q'(a)'", "a"],
    ["q'<a>'", "a"],
    ["nq'!a'b!'", "a'b"],
    ["q'xax'", "a"],
    ["q'界a界'", "a"],
    ["q'😀a😀'", "a"],
    ["q''a''", "a"],
  ])("%s is one string", (text, value) => {
    expect(described(text)).toEqual([`String ${text}`]);
    expect(stringValue(lex(text)[0]!)).toBe(value);
  });

  test.each(["'open", "q'[open'", '"open', "/* open"])("%s ends with its line", (text) => {
    expect(described(`${text}\nnext`)).toEqual([`Invalid ${text}`, "Word next"]);
  });
});

describe("names", () => {
  test.each(["a$b#c_1", "员工表", "größe", "$IF", "$$flag"])("%s is one word", (text) => {
    expect(lex(text).map((token) => [token.kind, token.value])).toEqual([["Word", text.toUpperCase()]]);
  });

  test.each(["&a", "&&a", "&1", "t_&a._x", "&a&b", "${schema}", "t_${flyway:user}_x"])(
    "%s is a placeholder",
    (text) => {
      expect(described(text)).toEqual([`Placeholder ${text}`]);
    },
  );

  test("one dot belongs to the variable, and the next to the name", () => {
    expect(described("&s..t")).toEqual(["Placeholder &s.", "Symbol .", "Word t"]);
  });

  test("an ampersand is a symbol when there is no variable prefix", () => {
    expect(lex("&a", "").map((token) => token.kind)).toEqual(["Symbol", "Word"]);
  });
});

test("full-width punctuation and blanks read as ASCII", () => {
  expect(lex("f（a，\u3000b）＜＝c；").map((token) => token.value)).toEqual("F ( A , B ) <= C ;".split(" "));
});

test("hints are told from other comments", () => {
  const lexer = new Lexer("/*+ full(t) */ /* a */ --+ b\n-- c\nx", 0, "&");
  expect(lexer.next(0).value).toBe("X");
  expect(lexer.comments.map((comment) => comment.isHint)).toEqual([true, false, true, false]);
});

test.each([
  ["a\n/\nb", "Run"],
  ["a\r  / \rb", "Run"],
  ["a; /\nb", "Run"],
  ["a\n/ -- done\ndrop", "Run"],
  ["a\n/ /* done */", "Run"],
  ["a\n/ -- by\nb", "Symbol"],
  ["a\n/ b", "Symbol"],
  ["a /\nb", "Symbol"],
])("the slash in %j is a %s", (text, kind) => {
  expect(lex(text).find((token) => token.text === "/")?.kind).toBe(kind);
});
