import { RULES } from "../../rules/index.js";
import { didYouMean } from "../config/nearest.js";
import { findRule } from "../config/parameters.js";
import type { Report } from "../rule/context.js";
import type { Rule } from "../rule/rule.js";
import { countLeading } from "../source/sorted.js";
import type { Span } from "../source/span.js";
import { SpanIndex } from "../source/span-index.js";
import { endOfLine, isLineEnd } from "../syntax/characters.js";
import { parseScript } from "../syntax/script.js";
import { DEFAULT_SETTINGS, type ScriptSettings } from "../syntax/script-settings.js";
import type { Comment } from "../syntax/token.js";
import type { Node, Tree } from "../syntax/tree.js";

const KEYWORD = /gaussdb-lint-ignore/i;
const DIRECTIVE = /^\s*gaussdb-lint-ignore(-file)?(?![\w-]):?([^]*)$/i;

/** One id of one comment. A comment with no id is about every rule. */
interface Suppression {
  readonly comment: Span;
  readonly scope: Span;
  readonly id: string | undefined;
  readonly rule: Rule | undefined;
  isUsed: boolean;
}

/** The `gaussdb-lint-ignore` comments of a text. */
export class Suppressions {
  private readonly all: Suppression[] = [];
  private readonly scopes: SpanIndex<Suppression> | undefined;

  constructor(text: string, settings: ScriptSettings = DEFAULT_SETTINGS) {
    if (!KEYWORD.test(text)) return;
    for (const tree of parseScript(text, settings)) {
      for (const comment of tree.comments) this.read(tree, comment);
    }
    this.scopes = new SpanIndex(this.all, ({ scope }) => scope);
  }

  /** Whether a finding is suppressed. Every comment that suppresses it counts as used. */
  covers(rule: Rule, at: Span): boolean {
    if (!this.scopes) return false;
    const covering = this.scopes.around(at.start).filter((known) => known.id === undefined || known.rule === rule);
    for (const suppression of covering) suppression.isUsed = true;
    return covering.length > 0;
  }

  unused(): Report[] {
    return this.all
      .filter(({ isUsed }) => !isUsed)
      .map((unused) => ({ at: unused.comment, problem: whyUnused(unused) }));
  }

  private read(tree: Tree, comment: Comment): void {
    const content = tree.source.slice(comment.start + 2, comment.style === "block" ? comment.end - 2 : comment.end);
    const [, isForFile, rest] = DIRECTIVE.exec(content) ?? [];
    if (rest === undefined) return;
    const scope = isForFile ? { start: 0, end: Infinity } : scopeOf(tree, comment);
    const [idList = ""] = rest.split("--");
    const ids = idList.split(/[\s,]+/).filter((id) => id !== "");
    for (const id of ids.length > 0 ? ids : [undefined]) {
      this.all.push({ comment, scope, id, rule: id === undefined ? undefined : findRule(id), isUsed: false });
    }
  }
}

/** Beside code, a comment is about its line. Alone, it is about the statement, or the part of one, that follows. */
function scopeOf({ source, nodes, tokens }: Tree, comment: Comment): Span {
  const line = { start: startOfLine(source, comment.start), end: endOfLine(source, comment.end) };
  const standsAlone =
    source.slice(line.start, comment.start).trim() + source.slice(comment.end, line.end).trim() === "";
  const next = tokens[countLeading(tokens, ({ start }) => start < comment.end)];
  if (!standsAlone || !next) return line;
  const startingThere = nodesStartingAt(nodes, next.index);
  const statement = startingThere.find(({ kind }) => ["PlsqlStatement", "Declaration", "Statement"].includes(kind));
  const end = statement?.end ?? Math.max(startingThere.at(-1)?.end ?? 0, endOfLine(source, next.start));
  return { start: comment.end, end };
}

/** Inner before outer. Nodes are in the order of their ends, so the first to end after the token is inside all these. */
function nodesStartingAt(nodes: readonly Node[], token: number): Node[] {
  const found: Node[] = [];
  let node = nodes[countLeading(nodes, ({ tokenEnd }) => tokenEnd <= token)];
  for (; node && node.tokenStart >= token; node = node.parent) {
    if (node.tokenStart === token) found.push(node);
  }
  return found;
}

function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineEnd(text.charCodeAt(start - 1))) start--;
  return start;
}

function whyUnused({ id, rule }: Suppression): string {
  if (id === undefined) return "This comment suppresses nothing.";
  if (rule) return `This comment suppresses ${rule.id}, which finds nothing here.`;
  const ids = RULES.map((known) => known.id);
  return `This comment suppresses ${id}, but there is no such rule.${didYouMean(id, ids)}`;
}
