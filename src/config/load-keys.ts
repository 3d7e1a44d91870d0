import type { RawValue } from "../rule/option.js";
import { type Config, FAIL_ON_VALUES, LEVEL_OVERRIDES, type Override, PRESETS, type RuleConfig } from "./config.js";
import { requireWeightName } from "./effort.js";
import { YamlValue } from "./load-yaml.js";
import { didYouMean } from "./nearest.js";
import { findParameter, normalized, requireParameter, requireRule, validateParameter } from "./parameters.js";
import { requireEncoding, requireNumber, requireOneOf } from "./values.js";

/** For each key of a mapping, what its value adds to the result. */
type Readers<Result> = Readonly<Record<string, (value: YamlValue, key: string) => Partial<Result>>>;

const RULE_KEYS: Readers<RuleConfig> = {
  parameters: (value) => ({ parameters: readParameters(value) }),
  rules: (value) => ({ rules: readLevels(value) }),
};

const OVERRIDE_KEYS: Readers<Override> = {
  files: (value, key) => ({ files: readGlobs(value, key) }),
  paths: (value, key) => ({ files: readGlobs(value, key) }),
  include: (value, key) => ({ files: readGlobs(value, key) }),
  ...RULE_KEYS,
};

export const CONFIG_KEYS: Readers<Config> = {
  preset: (value, key) => ({ preset: readOneOf(value, key, PRESETS) }),
  include: (value, key) => ({ include: readGlobs(value, key) }),
  exclude: (value, key) => ({ exclude: readGlobs(value, key) }),
  ...RULE_KEYS,
  overrides: (value, key) => ({ overrides: value.items(key).map(readOverride) }),
  "out-dir": (value, key) => ({ outDir: readPath(value, key) }),
  encoding: (value, key) => ({ encoding: readScalar(value, key, requireEncoding) }),
  "fail-on": (value, key) => ({ failOn: readOneOf(value, key, FAIL_ON_VALUES) }),
  baseline: (value, key) => ({ baseline: readPath(value, key) }),
  "min-readiness": (value, key) => ({ minReadiness: readNumber(value, key, 100) }),
  effort: (value, key) => ({ effort: readEach(value, key, readWeight) }),
};

/** Throws a UsageError with the file's name and the line. */
export function parseConfig(text: string, fileName: string): Config {
  return readKeys(YamlValue.parse(text, fileName), "The config", CONFIG_KEYS);
}

function readKeys<Result>(mapping: YamlValue, what: string, readers: Readers<Result>): Partial<Result> {
  const result: Partial<Result> = {};
  for (const { name, key, value } of mapping.entries(what)) {
    const known = Object.entries(readers).find(([candidate]) => normalized(candidate) === normalized(name));
    if (!known) return key.fail(unknownKey(name, Object.keys(readers)));
    const [spelling, read] = known;
    const part = read(value, spelling);
    if (Object.keys(part).some((field) => field in result)) key.fail(`${name} repeats an earlier key.`);
    Object.assign(result, part);
  }
  return result;
}

function unknownKey(name: string, keys: string[]): string {
  const hint = findParameter(name) ? ` ${name} belongs under parameters.` : didYouMean(name, keys);
  return `There is no key ${name}. The keys are ${keys.join(", ")}.${hint}`;
}

function readOverride(item: YamlValue): Override {
  const { files, ...settings } = readKeys(item, "An override", OVERRIDE_KEYS);
  return files?.length ? { files, ...settings } : item.fail("An override needs files: the globs that it applies to.");
}

function readParameters(mapping: YamlValue): RuleConfig["parameters"] {
  return readEach(mapping, "parameters", (value, name, key) => {
    key.check(() => requireParameter(name));
    const raw = readRaw(value, name);
    value.check(() => validateParameter(name, raw));
    return raw;
  });
}

function readRaw(value: YamlValue, name: string): RawValue {
  if (value.isList) return value.items(name).map((item) => item.text(`An item of ${name}`));
  return value.isMapping ? readEach(value, name, (entry, key) => entry.text(`${key} in ${name}`)) : value.text(name);
}

function readLevels(mapping: YamlValue): RuleConfig["rules"] {
  return readEach(mapping, "rules", (value, id, key) => {
    key.check(() => requireRule(id));
    return readOneOf(value, `The level of ${id}`, LEVEL_OVERRIDES);
  });
}

function readWeight(value: YamlValue, name: string, key: YamlValue): number {
  const isExponent = key.check(() => requireWeightName(name)) === "repeat";
  return readNumber(value, name, isExponent ? 1 : undefined);
}

function readEach<Value>(
  mapping: YamlValue,
  what: string,
  read: (value: YamlValue, name: string, key: YamlValue) => Value,
): Record<string, Value> {
  return Object.fromEntries(mapping.entries(what).map(({ name, key, value }) => [name, read(value, name, key)]));
}

function readGlobs(value: YamlValue, key: string): string[] {
  const items = value.isList || value.isEmpty ? value.items(key) : [value];
  return items.map((item) => readPath(item, `An item of ${key}`));
}

function readPath(value: YamlValue, what: string): string {
  const path = value.text(what);
  return value.isEmpty || path === "" ? value.fail(`${what} cannot be empty.`) : path;
}

function readOneOf<Value extends string>(value: YamlValue, what: string, allowed: readonly Value[]): Value {
  return readScalar(value, what, (text) => requireOneOf(what, text, allowed));
}

function readNumber(value: YamlValue, what: string, maximum?: number): number {
  return readScalar(value, what, (text) => requireNumber(what, text, maximum));
}

function readScalar<Value>(value: YamlValue, what: string, parse: (text: string) => Value): Value {
  const text = value.text(what);
  return value.check(() => parse(text));
}
