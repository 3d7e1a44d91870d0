import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { RULES } from "../../rules/index.js";
import { initConfig } from "../../src/config/init.js";
import { loadConfig } from "../../src/config/load.js";
import { CONFIG_KEYS, parseConfig } from "../../src/config/load-keys.js";
import { PathSettings } from "../../src/config/path-settings.js";
import { configJsonSchema } from "../../src/config/schema.js";
import { parameterName } from "../../src/rule/rule.js";
import longSupport from "../../rules/types/long_support.js";
import { Sandbox } from "../support/sandbox.js";

const validate = new Ajv({ allowUnionTypes: true }).compile(configJsonSchema());
const read = (text: string) => parseConfig(text, "c.yml");

const FULL = `
preset: convert-all
include: ["db/**"]
exclude: db/legacy
parameters:
  deployment_type: centralized
  gauss_version: 2.0
rules:
  long_support: off
overrides:
  - files: [a/**]
    parameters: { gauss_version: 3.10 }
  - paths: b
    rules: { long_support: error }
  - include: [c]
out-dir: build/gauss
encoding: ZHS16GBK
fail-on: warning
baseline: ci/known.json
min-readiness: 87.5
effort: { error: 2, warning: 0 }
`;

describe("a valid config", () => {
  it("keeps every scalar as it is written", () => {
    expect(read(FULL)).toEqual({
      preset: "convert-all",
      include: ["db/**"],
      exclude: ["db/legacy"],
      parameters: { deployment_type: "centralized", gauss_version: "2.0" },
      rules: { long_support: "off" },
      overrides: [
        { files: ["a/**"], parameters: { gauss_version: "3.10" } },
        { files: ["b"], rules: { long_support: "error" } },
        { files: ["c"] },
      ],
      outDir: "build/gauss",
      encoding: "gbk",
      failOn: "warning",
      baseline: "ci/known.json",
      minReadiness: 87.5,
      effort: { error: 2, warning: 0 },
    });
  });

  it.each([
    FULL,
    "",
    "# only a comment\n",
    "parameters:\nrules:\noverrides:\nexclude:\n",
    "include: &a [x]\nexclude: *a",
  ])("passes both the loader and the schema: %j", (text) => {
    expect(() => read(text)).not.toThrow();
    expect(validate(parse(text)), JSON.stringify(validate.errors)).toBe(true);
  });

  it("may name any value of any rule", () => {
    for (const rule of RULES.filter(({ origin }) => origin !== "tool")) {
      for (const value of [...Object.keys(rule.values), ...(rule.openValue ? [rule.openValue.sample] : [])]) {
        const text = `parameters:\n  ${parameterName(rule)}: ${value}`;
        expect(read(text).parameters).toEqual({ [parameterName(rule)]: value });
        expect(validate(parse(text)), text).toBe(true);
      }
    }
  });

  it("has the same keys in the schema as in the loader", () => {
    expect(Object.keys(configJsonSchema().properties as object)).toEqual(Object.keys(CONFIG_KEYS));
  });
});

describe("a faulty config", () => {
  it.each([
    ["preset: safe\nexlude: [a]", /^c.yml:2: There is no key exlude. The keys are preset, .* Did you mean exclude\?/],
    ["long_support: text", /^c.yml:1: .*belongs under parameters/],
    ["preset: saef", /^c.yml:1: .*safe, convert-all. Did you mean safe\?/],
    ["\nparameters:\n  long_suport: text", /^c.yml:3: .*Did you mean long_support\?/],
    ["parameters:\n  long_support: txt", /^c.yml:2: .*It takes ignore, text. Did you mean text\?/],
    ["parameters:\n  long_support:", /^c.yml:2: long_support cannot be ""/],
    ["parameters:\n  gauss_version: latest", /^c.yml:2: gauss_version cannot be "latest"/],
    ["parameters: [a]", /^c.yml:1: parameters takes lines/],
    ["rules:\n  long_support: warn", /^c.yml:2: .*off, note, warning, error. Did you mean warning\?/],
    ["rules:\n  lng_support: off", /^c.yml:2: There is no rule lng_support/],
    ["overrides:\n  - rules: {}", /^c.yml:2: An override needs files/],
    ["overrides:\n  - files: a\n    paths: b", /^c.yml:3: paths repeats/],
    ["overrides:\n  - files: a\n    preset: safe", /^c.yml:3: There is no key preset/],
    ["overrides:\n  files: a", /^c.yml:2: overrides takes a list/],
    ["fail-on: always", /^c.yml:1: .*error, warning, note, never/],
    ["min-readiness: 101", /^c.yml:1: .*from 0 to 100/],
    ["effort:\n  error: -1", /^c.yml:2: .*0 or more/],
    ["out-dir:", /^c.yml:1: out-dir cannot be empty/],
    ["- a", /^c.yml:1: The config takes lines/],
  ])("fails both the loader and the schema: %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
    expect(validate(parse(text))).toBe(false);
  });

  it.each([
    ["preset: safe\npreset: safe", /^c.yml:2: This is not valid YAML/],
    ["preset: safe\ninclude: [a", /^c.yml:2: This is not valid YAML/],
    ["exclude:\n  - *.sql", /^c.yml:2: .*in quotes/],
    ["exclude:\n  - a\n  - !b", /^c.yml:3: .*in quotes/],
    ["preset: !!js/function 'x'", /^c.yml:1: Tags are not allowed/],
    ["parameters: &a\n  long_support: *a", /^c.yml:2: /],
    ["encoding: klingon", /^c.yml:1: encoding cannot be "klingon"/],
  ])("names the line of %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe("finding the config", () => {
  it("takes the nearest at or above the working directory", () => {
    const box = new Sandbox({ ".gaussdb-lint.yml": "", "a/.gaussdb-lint.yaml": "\ufefffail-on: note", "a/b/x": "" });
    expect(loadConfig(box.path("a/b"))).toEqual({ path: box.path("a/.gaussdb-lint.yaml"), config: { failOn: "note" } });
  });

  it("stops at the repository's root", () => {
    const box = new Sandbox({ ".gaussdb-lint.yml": "fail-on: note", "repo/.git/HEAD": "", "repo/db/x": "" });
    expect(loadConfig(box.path("repo/db"))).toEqual({ config: {} });
  });

  it("refuses two in one folder, and a named one that is missing", () => {
    const box = new Sandbox({ ".gaussdb-lint.yml": "", ".gaussdb-lint.yaml": "" });
    expect(() => loadConfig(box.root)).toThrow(/Keep one/);
    expect(() => loadConfig(box.root, "no.yml")).toThrow(/^no.yml: .*does not exist/);
  });
});

describe("the settings of a path", () => {
  const config = read(`
    parameters: { long_support: ignore, gauss_version: 3.2 }
    overrides:
      - { files: a, parameters: { long_support: text, gauss_version: 2.7 } }
      - { files: a/b, parameters: { gauss_version: 2.0 } }`);

  it("come from the config, then each override that matches", () => {
    const settings = new PathSettings(config, {});
    const versions = ["x.sql", "a/x.sql", "a/b/x.sql"].map((path) => settings.of(path).target.version);
    expect(versions).toEqual(["3.2", "2.7", "2.0"]);
    expect(settings.of("a/x.sql")).toBe(settings.of("a/y.sql"));
  });

  it("give way to options", () => {
    const settings = new PathSettings(config, { gaussVersion: "8.1", parameters: { long_support: "ignore" } });
    expect(settings.of("a/b/x.sql").target.version).toBe("8.1");
    expect(settings.of("a/b/x.sql").of(longSupport).value).toBe("ignore");
  });
});

describe("init", () => {
  it("writes a config that is valid, also with its examples switched on", () => {
    const box = new Sandbox();
    const text = box.read(initConfig(box.root, { gaussVersion: "10.0", parameters: { long_support: "ignore" } }));
    expect(read(text).parameters).toEqual({
      deployment_type: "distributed",
      gauss_version: "10.0",
      long_support: "ignore",
    });

    const switchedOn = text.replace(/^# (?= |[a-z-]+:)/gm, "");
    expect(Object.keys(read(switchedOn))).toHaveLength(10);
    expect(validate(parse(switchedOn))).toBe(true);
  });

  it.each([".gaussdb-lint.yml", ".gaussdb-lint.yaml"])("leaves an existing %s alone", (name) => {
    const box = new Sandbox({ [name]: "mine" });
    expect(() => initConfig(box.root, {})).toThrow(/already exists/);
    expect(box.list()).toEqual([name]);
    expect(box.read(name)).toBe("mine");
  });
});
