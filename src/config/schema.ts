import { RULES } from "../../rules/index.js";
import type { Option } from "../rule/option.js";
import type { Rule } from "../rule/rule.js";
import { DEPLOYMENTS, GAUSS_VERSIONS, OPENGAUSS } from "../target/versions.js";
import { DEFAULT_BASELINE, DEFAULT_OUT_DIR, FAIL_ON_VALUES, LEVEL_OVERRIDES, PRESETS } from "./config.js";
import { allParameters } from "./parameters.js";
import { deploymentType, gaussVersion } from "./target-options.js";

type Schema = Readonly<Record<string, unknown>>;

const SCALAR = { type: ["string", "number", "boolean"] };
const PATH = { type: "string", minLength: 1 };
const GLOBS = { anyOf: [PATH, { type: ["array", "null"], items: PATH }] };
const RULE_KEYS = { parameters: { $ref: "#/definitions/parameters" }, rules: { $ref: "#/definitions/rules" } };
const NAMES_FOR_FILES = ["files", "paths", "include"];

/** The config file's JSON Schema, for editors. It knows the usual spellings only; the loader takes more. */
export function configJsonSchema(): Schema {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "gaussdb-lint configuration",
    ...closedMapping({
      preset: { description: "convert-all also makes the lossy conversions.", enum: PRESETS, default: "safe" },
      include: { description: "Globs of the files to check.", ...GLOBS },
      exclude: { description: "Globs of the files to leave out.", ...GLOBS },
      ...RULE_KEYS,
      overrides: { description: "Parameters and levels for some paths.", type: ["array", "null"], items: override() },
      "out-dir": { description: "Where fix writes the GaussDB copies.", ...PATH, default: DEFAULT_OUT_DIR },
      encoding: { description: "The encoding of files without a byte-order mark.", type: ["string", "integer"] },
      "fail-on": { description: "The lowest level that fails the gate.", enum: FAIL_ON_VALUES, default: "error" },
      baseline: { description: "The file of findings that the gate ignores.", ...PATH, default: DEFAULT_BASELINE },
      "min-readiness": {
        description: "The readiness below which report fails.",
        type: "number",
        minimum: 0,
        maximum: 100,
      },
      effort: {
        description: "The weights behind the effort estimate of report.",
        type: ["object", "null"],
        additionalProperties: { type: "number", minimum: 0 },
      },
    }),
    definitions: { parameters: parameters(), rules: levels() },
  };
}

/** A key with nothing under it is null, which counts as empty. */
function closedMapping(properties: Schema): Schema {
  return { type: ["object", "null"], properties, additionalProperties: false };
}

function override(): Schema {
  const globs = {
    description: "Globs of the files that this applies to.",
    anyOf: [PATH, { type: "array", items: PATH, minItems: 1 }],
  };
  return {
    ...closedMapping({ ...Object.fromEntries(NAMES_FOR_FILES.map((name) => [name, globs])), ...RULE_KEYS }),
    type: "object",
    oneOf: NAMES_FOR_FILES.map((name) => ({ required: [name] })),
  };
}

function parameters(): Schema {
  const entries = allParameters().map(
    ({ name, rule, option }) => [name, rule ? ruleValues(rule) : optionValues(option)] as const,
  );
  return closedMapping(Object.fromEntries(entries));
}

function levels(): Schema {
  return closedMapping(
    Object.fromEntries(RULES.map(({ id, title }) => [id, { description: title, enum: LEVEL_OVERRIDES }])),
  );
}

function ruleValues({ title, values, openValue, default: byDefault }: Rule): Schema {
  const spellings = Object.entries(values).flatMap(([value, { aliases = [] }]) => [value, ...aliases]);
  const known = { enum: [...new Set(spellings.flatMap(asYamlReads))] };
  return { description: title, default: byDefault, ...(openValue ? { anyOf: [known, SCALAR] } : known) };
}

function optionValues(option: Option<unknown>): Schema {
  const description = `${option.description} It takes ${option.takes}.`;
  if (option === deploymentType) return { description, enum: [...DEPLOYMENTS, "primary/standby"] };
  if (option === gaussVersion) {
    const otherSpellings = { type: "string", pattern: String.raw`^([Vv]5[Rr][12]|([Vv]2\.0-|[Vv])?\d+(\.\d+)*)$` };
    return { description, anyOf: [{ enum: [...GAUSS_VERSIONS, OPENGAUSS] }, otherSpellings, { type: "number" }] };
  }
  if (option.shape === "text") return { description, ...SCALAR };
  const list = { type: "array", items: SCALAR };
  const mapping = { type: "object", additionalProperties: SCALAR };
  return { description, anyOf: option.shape === "list" ? [list, SCALAR] : [mapping, list, SCALAR] };
}

/** An editor reads an unquoted 2 or true as a number or a boolean. */
function asYamlReads(text: string): (string | number | boolean)[] {
  if (text === "true" || text === "false") return [text, text === "true"];
  return /^\d+(?:\.\d+)?$/.test(text) ? [text, Number(text)] : [text];
}
