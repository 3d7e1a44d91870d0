import type { Parser, Production } from "../../parser.js";
import type { Token } from "../../token.js";

/** One piece of a pattern. */
export type Term =
  | { type: "word"; word: string }
  | { type: "token"; expected: string; test: (token: Token, p: Parser) => boolean }
  | { type: "production"; opening: Term; parse: Production<unknown> }
  | { type: "sequence" | "choice"; terms: Term[] }
  | { type: "optional" | "repeat" | "list"; term: Term };

const LEXEME = /,?\.\.\.|[\w$]+|\S/g;
const SEQUENCE_ENDS = new Set<string | Term | undefined>(["|", "]", "}", undefined]);

/** Reads the notation that `pattern` describes; `inserts` stand between the `texts`. */
export function compile(texts: readonly string[], inserts: Term[]): Term {
  const lexemes = texts.flatMap((text, index) => [...(text.match(LEXEME) ?? []), ...inserts.slice(index, index + 1)]);
  return compileChoice(lexemes.reverse(), undefined);
}

/** `pending` is a stack, with the next lexeme on top. */
function compileChoice(pending: (string | Term)[], closer: string | undefined): Term {
  const terms: Term[] = [];
  let next;
  do {
    terms.push(compileSequence(pending));
    next = pending.pop();
  } while (next === "|");
  if (next !== closer) throw new Error("A pattern's brackets do not match.");
  return group("choice", terms);
}

function compileSequence(pending: (string | Term)[]): Term {
  const terms: Term[] = [];
  while (!SEQUENCE_ENDS.has(pending.at(-1))) {
    const term = compileTerm(pending);
    const isRepeated = pending.at(-1) === "..." || pending.at(-1) === ",...";
    terms.push(isRepeated ? { type: pending.pop() === "..." ? "repeat" : "list", term } : term);
  }
  return group("sequence", terms);
}

function compileTerm(pending: (string | Term)[]): Term {
  const lexeme = pending.pop() as string | Term;
  if (lexeme === "[") return { type: "optional", term: compileChoice(pending, "]") };
  if (lexeme === "{") return compileChoice(pending, "}");
  return typeof lexeme === "string" ? { type: "word", word: lexeme } : lexeme;
}

function group(type: "sequence" | "choice", terms: Term[]): Term {
  const [only] = terms;
  if (only && terms.length === 1) return only;
  return { type, terms: terms.flatMap((term) => (term.type === type ? term.terms : [term])) };
}

/** The keywords that a term always starts with. */
export function leadingKeywords(term: Term): string[] {
  if (term.type === "word") return /^\w/.test(term.word) ? [term.word] : [];
  if (term.type === "production") return leadingKeywords(term.opening);
  if (term.type !== "sequence") return [];
  const end = term.terms.findIndex((part) => part.type !== "word" || leadingKeywords(part).length === 0);
  return (end < 0 ? term.terms : term.terms.slice(0, end)).flatMap(leadingKeywords);
}

/** The words and symbols that a term can start with. Nothing if it can start with a token that a test chooses. */
export function firstWords(term: Term): Set<string> | undefined {
  const first = firstTerms(term);
  return first.every((part) => part.type === "word") ? new Set(first.map(({ word }) => word)) : undefined;
}

function firstTerms(term: Term): Term[] {
  switch (term.type) {
    case "word":
    case "token":
      return [term];
    case "production":
      return firstTerms(term.opening);
    case "choice":
      return term.terms.flatMap(firstTerms);
    case "sequence": {
      const required = term.terms.findIndex((part) => !mayBeEmpty(part));
      return (required < 0 ? term.terms : term.terms.slice(0, required + 1)).flatMap(firstTerms);
    }
    default:
      return firstTerms(term.term);
  }
}

function mayBeEmpty(term: Term): boolean {
  if (term.type === "sequence") return term.terms.every(mayBeEmpty);
  if (term.type === "choice") return term.terms.some(mayBeEmpty);
  return term.type === "optional" || ("term" in term && mayBeEmpty(term.term));
}

/** What can stand first in a term, worded for an error message. */
export function openers(term: Term): string[] {
  switch (term.type) {
    case "word":
      return [/^\w/.test(term.word) ? term.word : `"${term.word}"`];
    case "token":
      return [term.expected];
    case "production":
      return openers(term.opening);
    case "choice":
      return term.terms.flatMap(openers);
    case "sequence":
      return term.terms.slice(0, term.terms.findIndex((part) => part.type !== "optional") + 1).flatMap(openers);
    default:
      return openers(term.term);
  }
}
