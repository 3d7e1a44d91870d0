import { describe, expect, it } from "vitest";
import longSupport from "../../rules/types/long_support.js";
import {
  addStatementAfter,
  addStatementBefore,
  commentOut,
  commentOutItem,
  converts,
  defineRule,
  insertAfter,
  insertBefore,
  isMarked,
  markAfter,
  refuse,
  rejected,
  replace,
  type Rule,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { lint } from "../support/lint.js";

type Convert = (name: Node<"Name">, context: RuleContext) => ReturnType<typeof refuse> | ReturnType<typeof replace>[];

/** A rule that fires on one name. */
function onName(text: string, convert: Convert | undefined, id = `on_${text}`): Rule {
  return defineRule({
    ...longSupport,
    id,
    types: undefined,
    default: convert ? "convert" : "ignore",
    values: { ignore: rejected(), convert: converts("note", "converts it", "Nothing is lost.") },
    visit: {
      Name(name, context) {
        if (name.text !== text || isMarked(context, name.lastToken)) return;
        context.report({ at: name, problem: "Found.", convert: () => convert!(name, context) });
      },
    },
  });
}

const rename = (from: string, to: string) => onName(from, (name) => [replace(name, to)]);
const levels = (result: ReturnType<typeof lint>) => result.findings.map(({ rule, level }) => `${rule} ${level}`);

describe("conversions", () => {
  it("run to a fixed point", () => {
    const result = lint("SELECT a FROM t;", { rules: [rename("b", "c"), rename("a", "b")] });
    expect(result.converted).toBe("SELECT c FROM t;");
    expect(levels(result)).toEqual(["on_a note"]);
  });

  it("do not run into the words beside them", () => {
    const rules = [
      rename('"a"', "a"),
      onName('"b"', (name, context) => [insertBefore(name, "x + "), markAfter(context, name.lastToken)]),
    ];
    expect(lint('SELECT"a"x FROM t;', { rules }).converted).toBe("SELECT a x FROM t;");
    expect(lint('SELECT"b" FROM t;', { rules }).converted).toMatch(/^SELECT x \+ "b"/);
  });

  it("of the same token take turns, each marking its work", () => {
    const negate = (id: string) =>
      onName("a", (name, context) => [insertBefore(name, "- "), markAfter(context, name.lastToken)], id);
    expect(lint("SELECT a FROM t;", { rules: [negate("f"), negate("g")] }).converted).toBe(
      "SELECT - - a /* gaussdb-lint g */ /* gaussdb-lint f */ FROM t;",
    );
  });

  it("report an error that only a later pass finds, at the original place", () => {
    const result = lint("SELECT x, a FROM t;", {
      rules: [rename("x", "longer"), rename("a", "b"), onName("b", undefined)],
    });
    expect(levels(result)).toEqual(["on_x note", "on_a note", "on_b error"]);
    expect(result.flagged).toEqual(["x", "a", "a"]);
  });

  it("report once what another conversion has moved", () => {
    const move = onName("a", (name) => [replace(name, "b"), addStatementBefore(name, "DELETE bad;")]);
    expect(lint("SELECT a, bad FROM t;", { rules: [move, onName("bad", undefined)] }).flagged).toEqual(["a", "bad"]);
  });

  it.each([
    ["does not parse", [rename("a", "(")], "cannot be read"],
    [
      "would change one text twice",
      [onName("a", (name) => [replace(name, "b"), replace(name, "c")])],
      "same text twice",
    ],
    ["never settles", [rename("a", "b"), rename("b", "a")], "never comes to an end"],
  ])("are not made when the result %s", (_, rules, message) => {
    const result = lint("SELECT a FROM t;\nCREATE TABLE m (c LONG);", { rules: [...rules, longSupport] });
    expect(result.converted).toBe("SELECT a FROM t;\nCREATE TABLE m (c TEXT);");
    expect(result.findings[0]).toMatchObject({ rule: "internal_error", level: "error" });
    expect(result.findings[0]!.message).toContain(message);
    expect(result.findings[1]).toMatchObject({ rule: "on_a", fixable: false });
  });

  it("turn a refusal into an error that says why", () => {
    const result = lint("SELECT a FROM t;", { rules: [onName("a", () => refuse("it is unsure"))] });
    expect(result.findings).toMatchObject([{ level: "error", fixable: false, consequence: /because it is unsure/ }]);
  });

  it("leave a statement with a parse error alone, and still report on it", () => {
    const sql = "DECLARE a LONG; BEGIN a := ; END;\n/\n";
    const result = lint(sql, { rules: [longSupport] });
    expect(levels(result)).toEqual(["long_support warning", "parse_error error"]);
    expect(result.converted).toBe(sql);
  });

  it("leave alone what follows a statement that lacks its end", () => {
    const sql = "DELETE FROM t\nALTER TABLE t ADD a LONG;\nALTER TABLE t ADD b LONG;";
    const result = lint(sql, { rules: [longSupport] });
    expect(levels(result)).toEqual(["parse_error error", "long_support warning", "long_support warning"]);
    expect(result.converted).toBe(sql.replace("b LONG", "b TEXT"));
  });

  it("drop findings inside what is commented out", () => {
    const remove = onName("gone", (name, context) => [commentOut(context, name.tree.body!)]);
    const result = lint("SELECT bad /* a */ FROM gone;\n", { rules: [remove, onName("bad", undefined)] });
    expect(levels(result)).toEqual(["on_gone note"]);
    expect(result.converted).toBe("/* gaussdb-lint on_gone: SELECT bad / * a * / FROM gone; */\n");
  });

  it("take turns: ordinary ones, then those that wait, then new spellings, which no rule sees", () => {
    const order: string[] = [];
    const taking = (text: string, flags: object) =>
      onName(text, (name) => (order.push(text), [{ ...replace(name, `${text}2`), ...flags }]));
    const rules = [taking("a", { comesLast: true }), taking("b", { waits: true }), taking("c", {}), rename("a2", "x")];
    expect(lint("SELECT a, b, c FROM t;", { rules }).converted).toBe("SELECT a2, b2, c2 FROM t;");
    expect(order.join("")).toBe("abc" + "ab" + "a");
  });

  it("keep findings in code that is not compiled, but not as errors", () => {
    const disable = onName("f", (name) => [{ ...replace(name.parent!, "1"), disables: true }]);
    const result = lint("SELECT f(bad, a), a FROM t;", {
      rules: [disable, onName("bad", undefined), rename("a", "b")],
    });
    expect(levels(result)).toEqual(["on_f note", "on_bad warning", "on_a note", "on_a note"]);
    expect(result.findings.map(({ fixable }) => fixable)).toEqual([true, false, false, true]);
    expect(result.converted).toBe("SELECT 1, b FROM t;");
  });

  it("can follow a definition that is suppressed in another file", () => {
    const follow = onName("t", (name, context) => {
      const [table] = context.catalog.definitions("t", "CreateTable");
      return context.stateAt(context.rule, table!, table!.body).converts ? [replace(name, "u")] : refuse("t stays");
    });
    const convert = (table: string) => lint("DELETE t;", { rules: [follow], files: { "a.sql": table } }).converted;
    expect(convert("CREATE TABLE T (a DATE);")).toBe("DELETE u;");
    expect(convert("CREATE TABLE T (a DATE); -- gaussdb-lint-ignore")).toBe("DELETE t;");
  });

  it.each(["f(x, x, a)", "f(a, x, x)", "f(x, a, x)", "f(x , x , x , a)"])("leave no stray comma in %s", (call) => {
    const remove = onName("x", (name, context) => commentOutItem(context, name));
    const { converted } = lint(`SELECT ${call} FROM t;`, { rules: [remove] });
    expect(converted.replace(/\/\*.*?\*\/| /g, "")).toBe("SELECTf(a)FROMt;");
  });

  it("add statements in the file's line ends, ending the last one once", () => {
    const add = onName("a", (name) => [
      replace(name, "b"),
      addStatementBefore(name, `SAVEPOINT s${name.tokenStart};`),
      ...addStatementAfter(name, `ROLLBACK TO s${name.tokenStart};`),
    ]);
    expect(lint("--changeset me:1\r\nSELECT a, a FROM t -- end", { rules: [add] }).converted).toBe(
      "--changeset me:1\r\nSAVEPOINT s1;\r\nSAVEPOINT s3;\r\nSELECT b, b FROM t; -- end\r\nROLLBACK TO s3;\r\nROLLBACK TO s1;\r\n",
    );
  });
});

describe("a rule that throws", () => {
  it("is an error for its statement, and the run goes on", () => {
    const broken = onName("a", () => {
      throw new Error("oops");
    });
    const result = lint("SELECT a FROM t;\nCREATE TABLE m (c LONG);", { rules: [broken, longSupport] });
    expect(levels(result)).toEqual(["internal_error error", "long_support warning"]);
    expect(result.findings[0]!.problem).toBe("The rule on_a failed here: oops.");
  });
});

describe("dynamic SQL", () => {
  const block = (sql: string) => `BEGIN\n  ${sql}\nEND;\n/\n`;
  const convert = (sql: string, rule: Rule) => lint(block(sql), { rules: [rule] }).converted;

  it.each([
    ["'SELECT ''x'', a FROM t'", "'SELECT ''x'', ''b]'' FROM t'"],
    ["q'(SELECT 'x', a FROM t)'", "'SELECT ''x'', ''b]'' FROM t'"],
    ["'SELECT ' || 'a' || ' FROM t'", "'SELECT ' || '''b]''' || ' FROM t'"],
  ])("is converted inside %s", (before, after) => {
    expect(convert(`EXECUTE IMMEDIATE ${before} INTO v;`, rename("a", "'b]'"))).toBe(
      block(`EXECUTE IMMEDIATE ${after} INTO v;`),
    );
  });

  it("becomes one call a statement", () => {
    const add = onName("a", (name) => [replace(name, "b"), ...addStatementAfter(name, "COMMIT;")]);
    expect(convert("EXECUTE IMMEDIATE 'DELETE FROM a';", add)).toBe(
      block("EXECUTE IMMEDIATE 'DELETE FROM b';\n  EXECUTE IMMEDIATE 'COMMIT';"),
    );
    expect(levels(lint(block("EXECUTE IMMEDIATE 'DELETE FROM a WHERE n = :1' USING 1;"), { rules: [add] }))).toEqual([
      "on_a error",
    ]);
  });

  it("leaves NULL when its statement is commented out", () => {
    const remove = onName("a", (name, context) => [commentOut(context, name.tree.body!)]);
    expect(convert("EXECUTE IMMEDIATE 'DELETE FROM a';", remove)).toBe(
      block("NULL; /* gaussdb-lint on_a: DELETE FROM a */"),
    );
  });

  it("is an error when it cannot be read, and is left alone when it is not constant", () => {
    const rule = onName("a", (name) => [insertAfter(name, "x")]);
    expect(lint(block("EXECUTE IMMEDIATE 'SELECT FROM a';"), { rules: [rule] }).flagged).toEqual(["FROM"]);
    expect(lint(block("EXECUTE IMMEDIATE 'DELETE FROM a' || v;"), { rules: [rule] }).findings).toEqual([]);
  });
});
