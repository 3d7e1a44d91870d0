import { FAMILIES } from "../../rules/index.js";
import type { Settings } from "../config/settings.js";
import type { Level } from "../finding.js";
import { type Choice, type Example, parameterName, type Rule } from "../rule/rule.js";
import { codeBlock, codeSpan, table } from "./markdown-text.js";

// What SARIF's help, `explain` and the rule pages all say about a rule.

/** Takes away the indentation that a template string has from its place in the source. */
export function dedent(text: string): string {
  const [first = "", ...rest] = text.split("\n");
  const indents = rest.filter((line) => line.trim() !== "").map((line) => line.search(/\S/));
  const common = Math.min(...indents);
  return [first, ...rest.map((line) => line.slice(common))].join("\n").trim();
}

/** An example's SQL. Only a template string that opens with a line break is indented by the source around it. */
export function exampleSql(sql: string): string {
  const isFlush = !sql.startsWith("\n") && /\n\S/.test(sql);
  return isFlush ? sql.trim() : dedent(sql);
}

/** Markdown's paragraphs, each on one line but for list items, tables and fenced code. */
export function paragraphs(markdown: string): string[] {
  const blocks = dedent(markdown).match(/```[^]*?```|(?:(?!```).+\n?)+/g) ?? [];
  return blocks.map((block) =>
    block.startsWith("```") ? block : block.trim().replace(/\n(?! *(?:[-*|]|\d+\.) ) */g, " "),
  );
}

export function familyOf(rule: Rule): string {
  return Object.keys(FAMILIES).find((family) => FAMILIES[family]?.includes(rule)) ?? "";
}

/** The level that the rule's findings usually have under the settings. */
export function levelOf(rule: Rule, settings: Settings): Level | "silent" | "off" {
  const { isActive, override, choice } = settings.of(rule);
  if (override === "off") return override;
  return isActive ? (override ?? choice.level) : "silent";
}

/** Every value by its name; the one that the user makes up goes by its placeholder. */
export function valuesOf({ values, openValue }: Rule): [string, Choice][] {
  const named = Object.entries(values);
  return openValue ? [...named, [openValue.placeholder, openValue]] : named;
}

/** `Writes TEXT. TEXT holds 1 GB.` */
export function effectOf({ does, consequence }: Choice): string {
  return `${does.charAt(0).toUpperCase()}${does.slice(1)}. ${consequence}`.trim();
}

/** The `--set` flags that an example needs. */
export function exampleFlags({ parameters = {} }: Example): string {
  const quoted = (setting: string): string => (/^[\w=.,:/-]+$/.test(setting) ? setting : `'${setting}'`);
  return Object.entries(parameters)
    .map(([name, value]) => `--set ${quoted(`${name}=${value}`)}`)
    .join(" ");
}

/** A rule's plain sentences as Markdown, which would swallow `<name>`, `COUNT(*)` and `$IF`. */
export function literalProse(text: string): string {
  return escapeOutsideCode(paragraphs(text).join(" "), "<*$");
}

export function descriptionMarkdown(description: string): string {
  return escapeOutsideCode(paragraphs(description).join("\n\n"), "<$");
}

function escapeOutsideCode(text: string, characters: string): string {
  const pattern = new RegExp(`(\`+)[^]*?\\1|[${characters}]`, "g");
  return text.replace(pattern, (match, fence: string | undefined) => (fence ? match : `\\${match}`));
}

export function valuesTable(rule: Rule): string {
  const rows = valuesOf(rule).map(([value, choice]) => {
    const aliases = choice.aliases?.length ? `, also ${choice.aliases.map(codeSpan).join(", ")}` : "";
    const name = `${codeSpan(value)}${value === rule.default ? " (default)" : ""}${aliases}`;
    return [name, choice.level, literalProse(effectOf(choice))];
  });
  return table([codeSpan(parameterName(rule)), "Level", "Effect"], rows);
}

export function exampleMarkdown(example: Example): string {
  const flags = exampleFlags(example);
  const oracle = `Oracle${flags && `, with ${codeSpan(flags)}`}:\n\n${codeBlock(exampleSql(example.oracle), "sql")}`;
  if (example.gaussdb === undefined) return oracle;
  return `${oracle}\n\nGaussDB:\n\n${codeBlock(exampleSql(example.gaussdb), "sql")}`;
}
