import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { parseName } from "../names.js";
import { parseAliasedValue } from "../queries/aliases.js";
import { parseExpression, parseValue } from "./operators.js";
import type { Phrases, Slot, Step } from "./phrase-patterns.js";

/** Reads the first of these phrases whose opening keywords come next. */
export function acceptPhrase(p: Parser, phrases: Phrases): Node<"Phrase"> | undefined {
  const steps = phrases.get(p.token.value)?.find((candidate) => opensHere(p, candidate));
  if (!steps) return undefined;
  const start = p.position;
  const keywords: string[] = [];
  const operands: Node[] = [];
  for (const step of steps) {
    if (typeof step === "string") parseSlot(p, step, operands);
    else if (!step.isOptional || step.choices.includes(p.token.value))
      keywords.push(p.expectOneOf(...step.choices).value);
  }
  return p.finish("Phrase", start, { name: keywords.join(" "), operands });
}

/** Reads any number of these phrases, in any order, adding them to `found`. */
export function acceptPhrases(p: Parser, phrases: Phrases, found: Node<"Phrase">[] = []): Node<"Phrase">[] {
  for (let phrase = acceptPhrase(p, phrases); phrase; phrase = acceptPhrase(p, phrases)) found.push(phrase);
  return found;
}

export function atPhrase(p: Parser, phrases: Phrases): boolean {
  return phrases.get(p.token.value)?.some((candidate) => opensHere(p, candidate)) ?? false;
}

function opensHere(p: Parser, steps: readonly Step[]): boolean {
  let distance = 0;
  for (const step of steps) {
    // A keyword that lacks its operand is a name: `XMLROOT(version, …)`.
    if (typeof step === "string") return step === "<string?>" || ![",", ")"].includes(p.peek(distance).value);
    if (step.choices.includes(p.peek(distance).value)) distance++;
    else if (!step.isOptional) return false;
  }
  return true;
}

function parseSlot(p: Parser, slot: Slot, operands: Node[]): void {
  switch (slot) {
    case "<value>":
      operands.push(parseValue(p));
      return;
    case "<condition>":
      operands.push(parseExpression(p));
      return;
    case "<name>":
      operands.push(parseName(p));
      return;
    case "<type>":
      operands.push(parseType(p));
      return;
    case "<values>":
      for (const value of p.list(parseAliasedValue)) operands.push(value);
      return;
    case "<string?>":
      if (p.token.kind === "String" || p.at("NULL")) operands.push(parseValue(p));
  }
}
