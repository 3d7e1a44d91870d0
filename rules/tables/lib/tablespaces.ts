import { asEntries, type Option, type RuleContext } from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

const NAME = /^(?:[\p{L}_][\p{L}\d_$#]*|"[^"]+")$/u;

/** Oracle's stored name for each tablespace, and what to write in its place. */
export const TABLESPACE_MAPPING: Option<ReadonlyMap<string, string>> = {
  name: "tablespace_mapping",
  origin: "gaussdb",
  description: "The GaussDB tablespace that takes the place of each Oracle one. It wins over `comment_tablespace`.",
  shape: "mapping",
  takes: "pairs of tablespace names, such as users:pg_default",
  default: new Map(),
  defaultLabel: "none",
  parse(raw) {
    const entries = asEntries(raw);
    if (!entries?.every((pair) => pair.every((name) => NAME.test(name)))) return undefined;
    return new Map(entries.map(([from, to]) => [stored(from), to]));
  },
};

export function mappedName(context: RuleContext, { parts: { name } }: Node<"Tablespace">): string | undefined {
  return name && context.option(TABLESPACE_MAPPING).get(baseName(name));
}

/** Whether it names one of the GaussDB tablespaces that the mapping leads to. */
export function isMappingTarget(context: RuleContext, { parts: { name } }: Node<"Tablespace">): boolean {
  if (!name) return false;
  const written = baseName(name).toUpperCase();
  return [...context.option(TABLESPACE_MAPPING).values()].some((target) => stored(target).toUpperCase() === written);
}

/** Whether the clause is still there after conversion. `setting` is the value of comment_tablespace. */
export function tablespaceStays(context: RuleContext, tablespace: Node<"Tablespace">, setting: string): boolean {
  if (!tablespace.parts.name) return false;
  return setting === "false" || mappedName(context, tablespace) !== undefined || isMappingTarget(context, tablespace);
}

function stored(name: string): string {
  return name.startsWith('"') ? name.slice(1, -1) : name.toUpperCase();
}
