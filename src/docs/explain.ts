import type { Settings } from "../config/settings.js";
import type { FormatOptions } from "../report/options.js";
import { printable } from "../report/printable.js";
import { effectOf, exampleFlags, exampleSql, levelOf, paragraphs, valuesOf } from "../report/rule-help.js";
import { listed } from "../report/summary.js";
import { type Colors, colorsFor, hanging, levelColor, widest } from "../report/terminal.js";
import type { Option } from "../rule/option.js";
import { type Example, parameterName, type Rule } from "../rule/rule.js";
import { originSentence, requireSubject, rulesReading } from "./subjects.js";
import { capabilitiesOf, describeEvidence, targetSentences } from "./targets.js";

export type DocsOptions = Pick<FormatOptions, "color" | "columns">;

const MAX_COLUMNS = 100;
const INDENT = "  ";

/** A rule or parameter for the terminal: what, why, its values, targets and examples. */
export function explain(name: string, settings: Settings, options: DocsOptions = {}): string {
  const subject = requireSubject(name);
  const { rule, option } = subject;
  const page = new Explanation(settings, colorsFor(options), Math.min(options.columns ?? MAX_COLUMNS, MAX_COLUMNS));
  const sections = [...(option ? page.ofOption(option) : []), ...(rule ? page.ofRule(rule) : [])];
  return [...sections, page.prose(originSentence(subject), "")].filter((section) => section !== "").join("\n");
}

/** An option's value as `--set` would take it. */
export function optionValue(option: Option<unknown>, settings: Settings): string {
  const value = settings.option(option);
  return value === option.default ? option.defaultLabel : printable(spelled(value));
}

function spelled(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(spelled).join(",");
  if ("name" in value) return String(value.name);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return entries.map(([key, item]) => `${spelled(key)}:${spelled(item)}`).join(",");
}

class Explanation {
  constructor(
    private readonly settings: Settings,
    private readonly colors: Colors,
    private readonly columns: number,
  ) {}

  ofOption(option: Option<unknown>): string[] {
    const readers = rulesReading(option).map(({ id }) => id);
    const now = `${option.name}=${optionValue(option, this.settings)}`;
    return [
      `${this.colors.bold(option.name)}: a parameter\n`,
      this.prose(option.description, ""),
      this.section("Values", this.prose(`It takes ${option.takes}. The default is ${option.defaultLabel}.`)),
      this.section("With your settings", this.prose(now)),
      this.section("Read by", this.prose(listed(readers))),
    ];
  }

  ofRule(rule: Rule): string[] {
    const options = (rule.options ?? []).map((option) => `${option.name}=${optionValue(option, this.settings)}`);
    return [
      `${this.colors.bold(rule.id)}: ${rule.title}\n`,
      this.prose(rule.description, ""),
      this.section("With your settings", this.prose(this.standing(rule))),
      rule.origin === "tool" ? "" : this.section(`Values of ${parameterName(rule)}`, this.values(rule)),
      this.section("Also reads", options.map((option) => this.prose(option)).join("")),
      rule.origin === "tool" ? "" : this.section("Targets", this.targets(rule)),
      this.section("What to do", this.prose(rule.advice)),
      ...rule.examples.map((example) => this.example(example)),
    ];
  }

  prose(markdown: string, indent = INDENT): string {
    const wrapLine = (line: string): string => {
      const bullet = /^ *(?:[-*]|\d+\.) /.exec(line)?.[0] ?? "";
      return hanging(indent + bullet, line.slice(bullet.length), this.columns);
    };
    const blocks = paragraphs(markdown).map((block) =>
      block.startsWith("```")
        ? indented(block.replace(/^```.*\n|\n```$/g, ""), indent + INDENT)
        : block.split("\n").map(wrapLine).join(""),
    );
    return blocks.join("\n");
  }

  private section(title: string, body: string): string {
    return body && `${this.colors.bold(title)}\n${body}`;
  }

  private standing(rule: Rule): string {
    const { value, override, isNeeded, isActive } = this.settings.of(rule);
    const setting = rule.origin === "tool" ? rule.id : `${parameterName(rule)}=${printable(value)}`;
    const level = `${setting} on ${this.settings.target.label}: ${levelOf(rule, this.settings)}`;
    if (override === "off" || (override && isActive)) return `${level}, as set under \`rules\`.`;
    return isNeeded || isActive ? `${level}.` : `${level}, since this target does not need it.`;
  }

  private values(rule: Rule): string {
    const values = valuesOf(rule);
    const width = widest(values.map(([value]) => value));
    const lines = values.map(([value, choice]) => {
      const isCurrent = choice === this.settings.of(rule).choice;
      const name = `${isCurrent ? ">" : " "} ${value.padEnd(width)}  `;
      const level = choice.level.padEnd("warning  ".length);
      const remarks = [
        effectOf(choice),
        value === rule.default ? "The default." : "",
        choice.aliases?.length ? `Also written ${listed(choice.aliases.map((alias) => `"${alias}"`))}.` : "",
      ];
      const text = paragraphs(remarks.filter(Boolean).join(" ")).join(" ");
      return hanging(name + level, text, this.columns, () => name + levelColor(this.colors, choice.level)(level));
    });
    return lines.join("");
  }

  private targets(rule: Rule): string {
    const { target } = this.settings;
    const facts = capabilitiesOf(rule).map((capability) => {
      const evidence = target.evidence(capability);
      const verdict = evidence.supported ? "supported" : "not supported";
      return `- ${capability.title}: ${verdict} on ${target.label} (${describeEvidence(evidence)}).`;
    });
    return this.prose([targetSentences(rule), ...facts].join("\n"));
  }

  private example(example: Example): string {
    const flags = exampleFlags(example);
    const code = (label: string, sql: string): string =>
      `${INDENT}${this.colors.dim(label)}\n${indented(exampleSql(sql), INDENT + INDENT)}`;
    const after = example.gaussdb === undefined ? "" : code("After (GaussDB)", example.gaussdb);
    const before = code(after ? "Before (Oracle)" : "Reported, and not converted", example.oracle);
    return this.section(flags ? `Example, with ${flags}` : "Example", before + after);
  }
}

function indented(text: string, indent: string): string {
  return `${text.replace(/^(?=.)/gm, indent)}\n`;
}
