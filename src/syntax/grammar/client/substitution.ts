import type { Span } from "../../../source/span.js";
import { isNameCharacter } from "../../characters.js";
import type { ScriptSettings } from "../../script-settings.js";

/** `&name`, `&&name` or `&name.` */
export interface VariableReference extends Span {
  readonly name: string;
}

/** The substitution variables in a piece of text, which may be a name, a string or a command. */
export function variableReferences(text: string, { variablePrefix, escape }: ScriptSettings): VariableReference[] {
  const references: VariableReference[] = [];
  if (!variablePrefix) return references;
  for (let start = text.indexOf(variablePrefix); start >= 0;) {
    const isEscaped = escape !== "" && text[start - 1] === escape;
    const nameStart = start + (text[start + 1] === variablePrefix && !isEscaped ? 2 : 1);
    let end = nameStart;
    while (isNameCharacter(text.charCodeAt(end)) && text[end] !== variablePrefix && text[end] !== "$") end++;
    if (end > nameStart && !isEscaped) {
      references.push({ name: text.slice(nameStart, end), start, end: text[end] === "." ? end + 1 : end });
    }
    start = text.indexOf(variablePrefix, end);
  }
  return references;
}

/** The text with each variable that has a value replaced by it. */
export function substitute(
  text: string,
  settings: ScriptSettings,
  valueOf: (name: string) => string | undefined,
): string {
  let result = "";
  let copiedTo = 0;
  for (const { name, start, end } of variableReferences(text, settings)) {
    result += text.slice(copiedTo, start) + (valueOf(name) ?? text.slice(start, end));
    copiedTo = end;
  }
  return result + text.slice(copiedTo);
}
