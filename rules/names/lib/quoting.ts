import { converts, type Edit, rejected, replace, type Rule, type RuleContext } from "../../../src/rule/index.js";
import { lowerCase, quoted } from "./letter-case.js";
import { isQuoted, type Use } from "./uses.js";

/** The values of the two parameters that choose the letter case of a name in quotes. */
export const QUOTING_VALUES: Rule["values"] = {
  ignore: rejected(),
  lowercase: converts("note", "quotes each use in lower case", "The application must quote it too, in lower case."),
  uppercase: converts("note", "quotes each use in upper case", "The application must quote it too, in upper case."),
};

/** An identifier in quotes, in lower case. */
export function quotedLowerCase(use: Use): string {
  return lowerCase(isQuoted(use) ? use.token.text : quoted(use.token.text));
}

/** An identifier in quotes, in the letter case that the rule's value chooses. */
export function quotedAsChosen(use: Use, { value }: RuleContext): string {
  return value === "uppercase" ? quoted(use.stored) : quotedLowerCase(use);
}

/** Whether the rule has something to say about a use: it lacks quotes, or the conversion changes its letter case. */
export function needsRespelling(use: Use, context: RuleContext): boolean {
  return !isQuoted(use) || (context.converts && use.token.text !== quotedAsChosen(use, context));
}

/** A spelling that Oracle would take for another name hides the object from the other rules, so it comes last. */
export function respell(uses: readonly Use[], spelling: (use: Use) => string): Edit[] {
  return uses.map((use) => {
    const text = spelling(use);
    const comesLast = text.includes('"') && !text.includes(quoted(use.stored));
    return { ...replace(use.token, text), comesLast };
  });
}
