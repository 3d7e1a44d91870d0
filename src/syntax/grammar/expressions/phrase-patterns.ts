const SLOTS = ["<value>", "<values>", "<condition>", "<name>", "<type>", "<string?>"] as const;

/** A place for an operand. `<values>` is a list whose items may have aliases; `<string?>` may be left out. */
export type Slot = (typeof SLOTS)[number];

export type Step = Slot | { readonly choices: readonly string[]; readonly isOptional: boolean };

/** Phrases by their first keyword. */
export type Phrases = ReadonlyMap<string, readonly (readonly Step[])[]>;

/**
 * Compiles patterns such as `NULL|ERROR ON EMPTY` or `WITH ARRAY? WRAPPER` or `RETURNING <type>`. The keywords before a
 * pattern's first slot choose it, and the earlier pattern wins.
 */
export function phrases(...patterns: string[]): Phrases {
  const byFirstKeyword = new Map<string, Step[][]>();
  for (const pattern of patterns) {
    const steps = pattern.split(" ").map(compileStep);
    const [first] = steps;
    if (typeof first !== "object" || first.isOptional) throw new Error(`"${pattern}" must start with a keyword.`);
    for (const keyword of first.choices) byFirstKeyword.set(keyword, [...(byFirstKeyword.get(keyword) ?? []), steps]);
  }
  return byFirstKeyword;
}

function compileStep(text: string): Step {
  const slot = SLOTS.find((candidate) => candidate === text);
  return slot ?? { choices: text.replace(/\?$/, "").split("|"), isOptional: text.endsWith("?") };
}
