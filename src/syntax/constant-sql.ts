import type { Span } from "../source/span.js";
import { assignedSql } from "./assigned-sql.js";
import { isDelimitedString, stringContent } from "./literals.js";
import type { Token } from "./token.js";
import type { Node } from "./tree.js";

/** SQL that a program runs from a constant: one string, or strings joined with `||`, written in place or just before. */
export class ConstantSql {
  readonly text: string;
  /** For each character of `text`, where the program has it. */
  private readonly offsets: number[] = [];

  private constructor(
    readonly statement: Node<"ExecuteImmediate" | "OpenFor">,
    readonly expression: Node,
    readonly strings: readonly Token[],
    /** How many bytes the variable holds that the text is put in first. */
    readonly room: number,
  ) {
    this.text = strings.map((string) => this.read(string)).join("");
  }

  static of(statement: Node<"ExecuteImmediate" | "OpenFor">): ConstantSql | undefined {
    const written = statement.kind === "ExecuteImmediate" ? statement.parts.sql : statement.parts.source;
    const assigned = written.kind === "Name" ? assignedSql(statement, written) : undefined;
    const expression = assigned?.value ?? written;
    const strings = joinedStrings(expression);
    return strings && new ConstantSql(statement, expression, strings, assigned?.room ?? Infinity);
  }

  /** Where a span of `text` lies in the program. */
  locate(span: Span): Span {
    if (span.start === span.end) {
      const offset = span.start === 0 ? (this.offsets[0] ?? this.expression.start) : this.endOf(span.start - 1);
      return { start: offset, end: offset };
    }
    return { start: this.offsets[span.start] ?? this.expression.start, end: this.endOf(span.end - 1) };
  }

  private endOf(index: number): number {
    const offset = this.offsets[index] ?? this.expression.start;
    if (this.text[index] !== "'") return offset + 1;
    const string = this.strings.findLast(({ start }) => start <= offset);
    return offset + (string && isDelimitedString(string) ? 1 : 2);
  }

  private read(string: Token): string {
    const { start, end } = stringContent(string);
    const doublesQuotes = !isDelimitedString(string);
    for (let offset = start; offset < end; offset++) {
      this.offsets.push(offset);
      if (doublesQuotes && string.source[offset] === "'") offset++;
    }
    const content = string.source.slice(start, end);
    return doublesQuotes ? content.replaceAll("''", "'") : content;
  }
}

function joinedStrings(expression: Node): Token[] | undefined {
  const { tokens } = expression.tree;
  const strings: Token[] = [];
  for (let index = expression.tokenStart; index < expression.tokenEnd; index++) {
    const token = tokens[index] as Token;
    if (token.kind === "String") strings.push(token);
    else if (token.value !== "||" && token.value !== "(" && token.value !== ")") return undefined;
  }
  return strings;
}
