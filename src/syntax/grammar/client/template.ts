import { startsLine } from "../../characters.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node, ParseError } from "../../tree.js";
import { commandLine } from "./command-line.js";
import { commandAt } from "./commands.js";

const LINE_END = /[\r\n]/;

/**
 * Whether a statement's errors could all go away once its variables are replaced. A variable can stand for any text,
 * so it excuses an error at itself or at the next token; one that starts a line may be `--`, and excuses that line.
 * An error anywhere else, an unpaired bracket and an open quote are errors whatever the values are.
 */
export function dependsOnVariables(tokens: Token[], errors: ParseError[]): boolean {
  if (!tokens.some(isPlaceholder) || !isBalanced(tokens)) return false;
  let index = 0;
  for (const error of errors.toSorted((a, b) => a.start - b.start)) {
    while ((tokens[index]?.start ?? Infinity) < error.start) index++;
    const touchesVariable = isPlaceholder(tokens[index]) || isPlaceholder(tokens[index - 1]);
    if (!touchesVariable && !followsLeadingVariable(tokens, index, error)) return false;
  }
  return true;
}

function isPlaceholder(token: Token | undefined): boolean {
  return token?.kind === "Placeholder";
}

export function isLeadingVariable(token: Token): boolean {
  return isPlaceholder(token) && startsLine(token.source, token.start);
}

function followsLeadingVariable(tokens: Token[], index: number, error: ParseError): boolean {
  for (let before = Math.min(index, tokens.length - 1); before >= 0; before--) {
    const token = tokens[before] as Token;
    if (!startsLine(token.source, token.start)) continue;
    return isPlaceholder(token) && !LINE_END.test(token.source.slice(token.end, error.start));
  }
  return false;
}

function isBalanced(tokens: Token[]): boolean {
  let depth = 0;
  for (const token of tokens) {
    if (token.value === "(") depth++;
    if (token.value === ")") depth--;
    if (depth < 0 || (token.kind === "Invalid" && token.text.length > 1)) return false;
  }
  return depth === 0;
}

/** Forgets how the tokens consumed so far were read, and makes one node of them. */
export function rereadAsTemplate(p: Parser): Node<"TemplateStatement"> {
  const { tokens, nodes, errors } = p.tree;
  nodes.length = 0;
  errors.length = 0;
  return p.finish("TemplateStatement", 0, { placeholders: tokens.slice(0, p.position).filter(isPlaceholder) });
}

/** A variable that stands before a client command, or for a whole line, as in `&skip SET PAUSE ON`. */
export function acceptTemplateCommand(p: Parser): Node<"TemplateStatement"> | undefined {
  if (!isPlaceholder(p.token)) return undefined;
  const { source } = p.tree;
  const next = p.peek();
  const isAlone = startsLine(source, next.start);
  if (!isAlone && !commandAt(next)) return undefined;
  const placeholders = [p.advance()];
  if (!isAlone) p.takeText(commandLine(source, next.start).end);
  return p.finish("TemplateStatement", 0, { placeholders });
}
