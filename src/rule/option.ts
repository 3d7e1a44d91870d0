/** A parameter's value as a config file or `--set` gives it. */
export type RawValue = string | readonly string[] | Readonly<Record<string, string>>;

/** A parameter that carries data for rules, where a rule's own parameter chooses a behaviour. */
export interface Option<Value> {
  readonly name: string;
  readonly origin: "ugo" | "gaussdb";
  readonly description: string;
  readonly shape: "text" | "list" | "mapping";
  /** Completes "It takes …". */
  readonly takes: string;
  readonly default: Value;
  /** The default as the docs show it. */
  readonly defaultLabel: string;
  /** Returns nothing for a value that it does not take. */
  parse(raw: RawValue): Value | undefined;
}

/** A list, also from the `a,b` of a command line. */
export function asList(raw: RawValue): readonly string[] | undefined {
  if (typeof raw !== "string") return Array.isArray(raw) ? (raw as readonly string[]) : undefined;
  return raw
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/** A mapping's entries, also from the `a:b,c:d` of a command line. */
export function asEntries(raw: RawValue): [string, string][] | undefined {
  const items = asList(raw);
  if (!items) return Object.entries(raw) as [string, string][];
  const entries: [string, string][] = [];
  for (const item of items) {
    const [, key, value] = /^([^:=]+)[:=](.*)$/s.exec(item) ?? [];
    if (key === undefined || value === undefined) return undefined;
    entries.push([key.trim(), value.trim()]);
  }
  return entries;
}
