import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { RULES } from "../../rules/index.js";
import longSupport from "../../rules/types/long_support.js";
import { allParameters } from "../../src/config/parameters.js";
import { Settings } from "../../src/config/settings.js";
import { generatedFiles, staleFiles, updateFiles } from "../../src/docs/generate.js";
import { explain, listRules } from "../../src/docs/index.js";
import { needOf, targetSentences } from "../../src/docs/targets.js";
import { dedent, exampleSql, paragraphs } from "../../src/report/rule-help.js";
import { type Capability, no, yes } from "../../src/target/capability.js";
import { Target } from "../../src/target/target.js";

const defaults = new Settings();

describe("explain", () => {
  test("knows every rule and parameter", () => {
    for (const name of [...RULES.map(({ id }) => id), ...allParameters().map(({ name }) => name)]) {
      const text = explain(name, defaults);
      expect(text).toContain(name);
      expect(text, name).not.toMatch(/\[object |=undefined/);
    }
  });

  test("shows the current value, every value's level, and before and after", () => {
    const text = explain("LONG support", new Settings([{ parameters: { long_support: "ignore" } }]));
    expect(text).toContain("long_support=ignore on distributed GaussDB 8.1: error.");
    expect(text).toMatch(/> ignore +error .*\n[^]* {2}text +warning /);
    expect(text).toMatch(/Before \(Oracle\)\n.*LONG[^]*After \(GaussDB\)\n.*TEXT/);
  });

  test("shows an option's current value", () => {
    expect(explain("gauss_version", new Settings([{ parameters: { gauss_version: "V5R2" } }]))).toContain(
      "gauss_version=2.7",
    );
  });

  test("offers the nearest name", () => {
    expect(() => explain("long_suport", defaults)).toThrow("Did you mean long_support?");
    expect(() => explain("gaus_version", defaults)).toThrow("Did you mean gauss_version?");
  });
});

describe("listRules", () => {
  test.each([
    [{}, "warning"],
    [{ parameters: { long_support: "ignore" } }, "error"],
    [{ rules: { long_support: "off" } }, "off"],
  ] as const)("gives the level under %j", (config, level) => {
    const settings = new Settings([config]);
    const { rules } = JSON.parse(listRules(settings, "json"));
    expect(rules).toHaveLength(RULES.length);
    expect(rules).toContainEqual(expect.objectContaining({ id: "long_support", family: "types", level }));
    expect(listRules(settings, "text")).toMatch(new RegExp(`^ +long_support +${level} `, "m"));
  });
});

describe("a rule's targets", () => {
  const feature: Capability = {
    title: "A feature",
    centralized: { "1.4": no("ugo"), "3.1": yes("manual") },
    distributed: {},
    openGauss: yes("engine"),
  };
  const absent: Capability = { ...feature, centralized: { "1.4": no("ugo") } };
  const rule = { ...longSupport, silentWith: [feature], consults: [] };

  test("are put in words", () => {
    expect(targetSentences(rule)).toBe(
      "Checked on distributed (all versions); centralized 1.4 to 2.7. " +
        "Silent on centralized 3.1 to 10.0; openGauss 6, unless a converting value is set by name.",
    );
  });

  test("rest on the least sure of their evidence", () => {
    expect(needOf(rule, new Target("centralized", "2.0"))).toEqual({ extent: "all", basis: "ugo" });
    expect(needOf(rule, new Target("centralized", "3.1"))).toEqual({ extent: "none", basis: "manual" });
    expect(needOf(rule, new Target("centralized", "8.1"))).toEqual({ extent: "none", basis: "reading" });
    const partly = { ...rule, silentWith: [feature, absent] };
    expect(needOf(partly, new Target("centralized", "3.1"))).toEqual({ extent: "part", basis: "ugo" });
  });
});

describe("template strings", () => {
  test("lose the source's indentation and keep their own", () => {
    expect(dedent("One\n    two\n\n      three")).toBe("One\ntwo\n\n  three");
    expect(exampleSql("\n    BEGIN\n      NULL;\n    END;\n  ")).toBe("BEGIN\n  NULL;\nEND;");
    expect(exampleSql("BEGIN\n  NULL;\nEND;")).toBe("BEGIN\n  NULL;\nEND;");
  });

  test("are unwrapped, but for lists and code", () => {
    const text = "One\n  two:\n  - a\n    b\n  - c\n\n  ```sql\n  x\n\n  y\n  ```";
    expect(paragraphs(text)).toEqual(["One two:\n- a b\n- c", "```sql\nx\n\ny\n```"]);
  });
});

describe("the generated files", () => {
  const files = generatedFiles();

  test("hold a page for each rule and option, and no dead link", () => {
    const options = allParameters().filter(({ option }) => option);
    for (const name of [...RULES.map(({ id }) => id), ...options.map(({ name }) => name)]) {
      expect(files.has(`docs/rules/${name}.md`), name).toBe(true);
      expect(files.get("docs/rules/README.md")).toContain(`](${name}.md)`);
    }
    for (const [path, content] of files) {
      for (const [, link] of content.matchAll(/\]\(([\w./]+\.md)\)/g)) {
        expect(files.has(posix.join(posix.dirname(path), link!)), `${link} in ${path}`).toBe(true);
      }
    }
  });

  test("list each of UGO's parameters once, and no other", () => {
    const rows = files.get("docs/parameters.md")!.match(/(?<=^\| \[`)\w+/gm)!;
    expect(rows).toEqual([...new Set(rows)]);
    expect(rows).toEqual(expect.arrayContaining(["long_support", "deployment_type", "gauss_version"]));
    expect(rows).not.toContain("parse_error");
  });

  test("are brought up to date, and the page of a rule that is gone is removed", () => {
    const root = mkdtempSync(join(tmpdir(), "docs-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    expect(updateFiles(root)).toHaveLength(files.size);
    writeFileSync(join(root, "docs/rules/gone.md"), "old");
    writeFileSync(join(root, "schema.json"), "{}");
    expect(staleFiles(root)).toEqual(["docs/rules/gone.md", "schema.json"]);
    updateFiles(root);
    expect(existsSync(join(root, "docs/rules/gone.md"))).toBe(false);
    expect(readFileSync(join(root, "schema.json"), "utf8")).toBe(files.get("schema.json"));
    expect(staleFiles(root)).toEqual([]);
  });
});
