import type { FileResult } from "../engine/result.js";
import type { Finding, Replacement } from "../finding.js";
import type { LineIndex, Region } from "../source/line-index.js";
import { applyEdits, type Span } from "../source/span.js";
import { findSecrets, findTokens } from "./find-secrets.js";

/** Always the same, so that it does not give a secret's length away. */
export const MASK = "***";

/** How far from its finding a message is taken to quote the file. */
const QUOTING_DISTANCE = 2000;
/** A shorter password cannot be told from the words of a message, unless it is in quotes there. */
const MIN_RECOGNISABLE_LENGTH = 4;

const MOST_REMEMBERED = 1000;

/** SQL, or text that may quote SQL, with its passwords and tokens masked. */
export function redact(text: string): string {
  return masked(text, findSecrets(text));
}

export function holdsSecret(text: string): boolean {
  return findSecrets(text).length > 0;
}

/** A file's text as it may be shown. A part of a secret is masked like the whole. */
export class RedactedSource {
  private static readonly known = new WeakMap<LineIndex, RedactedSource>();
  private readonly secrets: readonly Span[];

  private constructor(readonly lines: LineIndex) {
    this.secrets = findSecrets(lines.text);
  }

  static of(lines: LineIndex): RedactedSource {
    let source = this.known.get(lines);
    if (!source) this.known.set(lines, (source = new RedactedSource(lines)));
    return source;
  }

  spanOf({ line, column, endLine, endColumn }: Region): Span {
    const { lines } = this;
    return { start: lines.lineSpan(line).start + column - 1, end: lines.lineSpan(endLine).start + endColumn - 1 };
  }

  slice(start: number, end: number): string {
    if (start >= end) return "";
    const masks = Array.from(this.secretsIn({ start, end }), (secret) => ({
      start: Math.max(secret.start, start),
      end: Math.min(secret.end, end),
      text: MASK,
    }));
    return applyEdits(this.lines.text, masks, { start, end });
  }

  /** The secret that holds the character at `offset`. */
  secretAt(offset: number): Span | undefined {
    const [secret] = this.secretsIn({ start: offset, end: offset + 1 });
    return secret;
  }

  *secretsIn({ start, end }: Span): Generator<Span> {
    const { secrets } = this;
    let low = 0;
    let high = secrets.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((secrets[middle]?.end ?? 0) <= start) low = middle + 1;
      else high = middle;
    }
    for (let secret = secrets[low]; secret && secret.start < end; secret = secrets[++low]) yield secret;
  }
}

/** The finding with no secret in its texts, and without its replacements if they touch or hold one. */
export function redactFinding(finding: Finding, { lines }: Pick<FileResult, "lines">): Finding {
  const source = lines && RedactedSource.of(lines);
  const scrub = source ? scrubberFor(source, source.spanOf(finding)) : redact;
  const isUnsafe = (replacement: Replacement): boolean => {
    const [touched] = source?.secretsIn(source.spanOf(replacement)) ?? [];
    return touched !== undefined || holdsSecret(replacement.text) || scrub(replacement.text) !== replacement.text;
  };
  const problem = scrub(finding.problem);
  const consequence = scrub(finding.consequence);
  const advice = scrub(finding.advice);
  return {
    ...finding,
    problem,
    consequence,
    advice,
    message: [problem, consequence, advice].filter((part) => part !== "").join(" "),
    replacements: finding.replacements?.some(isUnsafe) ? undefined : finding.replacements,
    related: finding.related?.map((related) => ({ ...related, message: scrub(related.message) })),
  };
}

/** A message is prose that may speak of IDENTIFIED BY, so it is searched for the file's secrets, not for SQL. */
function scrubberFor(source: RedactedSource, at: Span): (message: string) => string {
  const { text } = source.lines;
  const near = { start: Math.max(0, at.start - QUOTING_DISTANCE), end: at.start + QUOTING_DISTANCE };
  const secrets = [...source.secretsIn(near)];
  if (secrets.length === 0) return withoutTokens;

  const textOf = ({ start, end }: Span): string => text.slice(Math.max(start, near.start), Math.min(end, near.end));
  const values = secrets.map((secret) => unquoted(textOf(secret)));
  const flagged = source.secretAt(at.start) ? textOf(at) : "";
  // Masking the name in `CREATE USER shop IDENTIFIED BY shop` would only give the password away.
  const isShownAnyway = (value: string): boolean => wordPattern(value).test(source.slice(near.start, near.end));
  return (message) => {
    let scrubbed = flagged === "" ? message : withoutQuotationsOf(flagged, message);
    const lowerCase = message.toLowerCase();
    for (const value of values) {
      const isQuoted = value.length >= MIN_RECOGNISABLE_LENGTH && lowerCase.includes(value.toLowerCase());
      if (isQuoted && !isShownAnyway(value)) scrubbed = scrubbed.replace(wordPattern(value), MASK);
    }
    return withoutTokens(scrubbed);
  };
}

/** A parse error quotes the token that it stopped at, which may be any part of a password. */
function withoutQuotationsOf(flagged: string, message: string): string {
  return message.replace(/"([^"]+)"/g, (quotation, quoted: string) =>
    flagged.includes(quoted) ? `"${MASK}"` : quotation,
  );
}

/** Most findings repeat the sentences of an earlier one, and the search is slow. */
const harmless = new Set<string>();

function withoutTokens(text: string): string {
  if (harmless.has(text)) return text;
  const tokens = findTokens(text);
  if (harmless.size >= MOST_REMEMBERED) harmless.clear();
  if (tokens.length === 0) harmless.add(text);
  return masked(text, tokens);
}

function masked(text: string, secrets: readonly Span[]): string {
  if (secrets.length === 0) return text;
  const masks = secrets.map((secret) => ({ ...secret, text: MASK }));
  return applyEdits(text, masks);
}

/** Without its own quotes, or the closing delimiter of a q-string around it. */
function unquoted(secret: string): string {
  return secret.replace(/^(?:n?q'.|n?['"]{1,4})|[\])}>!]?['"]{0,4}$/gi, "");
}

function wordPattern(value: string): RegExp {
  const escaped = value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(?<![a-z\\d])${escaped}(?![a-z\\d])`, "gi");
}
