import { printableProse } from "../../report/printable.js";

/** Markup that is safe to write as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template in which every value is text, unless it is Markup itself. Attributes must be in double quotes. */
export function markup(literals: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = literals.map((literal, index) => literal.replace(/\n\s*/g, "\n") + render(values[index]));
  return new Markup(parts.join(""));
}

function render(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Markup) return content.source;
  if (typeof content === "object") return content.map(render).join("");
  return printableProse(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
