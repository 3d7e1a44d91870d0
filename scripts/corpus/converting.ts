import { Catalog } from "../../src/catalog/catalog.js";
import type { Settings } from "../../src/config/settings.js";
import { lintText } from "../../src/engine/lint-text.js";
import { overlap } from "../../src/engine/overlaps.js";
import { RuleSet } from "../../src/engine/rule-set.js";
import type { Finding } from "../../src/finding.js";
import { applyEdits } from "../../src/source/span.js";

/** Texts by path, in the order in which they run. */
export type Texts = ReadonlyMap<string, string>;

export interface Converting {
  readonly findings: Finding[];
  /** One line for each crash, each conversion that does not parse, and each that a second run changes. */
  readonly faults: string[];
}

/** Converts a project, and then converts the result. */
export function measureConverting(texts: Texts, settings: Settings): Converting {
  const once = convert(texts, settings);
  const twice = convert(once.converted, settings);
  const unreadable = new Set(once.findings.filter(isUnreadable).map(({ path }) => path));
  const faults = [
    ...once.findings.filter(({ rule }) => rule === "internal_error").map((found) => describe(found, "crash")),
    ...twice.findings
      .filter((found) => isUnreadable(found) && !unreadable.has(found.path))
      .map((found) => describe(found, "the conversion does not parse")),
    ...twice.findings.filter(({ fixable }) => fixable).map((found) => describe(found, "converted again")),
  ];
  const reported = new Set(twice.findings.filter(({ fixable }) => fixable).map(({ path }) => path));
  for (const [path, text] of twice.converted) {
    if (text !== once.converted.get(path) && !reported.has(path)) faults.push(`${path}: converted again`);
  }
  return { findings: once.findings, faults };
}

function convert(texts: Texts, settings: Settings): { findings: Finding[]; converted: Texts } {
  const rules = new RuleSet(settings, new Catalog({ paths: () => [...texts.keys()], read: (path) => texts.get(path) }));
  const converted = new Map<string, string>();
  const findings = [...texts].flatMap(([path, text]) => {
    const result = lintText(rules, path, text);
    if (overlap(result.edits)) throw new Error(`${path}: the edits overlap, so fix could not write it.`);
    converted.set(path, applyEdits(text, result.edits));
    return result.findings;
  });
  return { findings, converted };
}

function isUnreadable({ rule }: Finding): boolean {
  return rule === "parse_error" || rule === "unreadable_dynamic_sql";
}

function describe({ path, line, rule, problem }: Finding, fault: string): string {
  return `${path}:${line}: ${fault}: ${rule}: ${problem}`;
}
