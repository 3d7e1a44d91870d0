import type { RelatedLocation } from "../finding.js";
import type { LineIndex } from "../source/line-index.js";
import type { Span } from "../source/span.js";
import type { ConstantSql } from "../syntax/constant-sql.js";
import { parseStatementAt } from "../syntax/script.js";
import type { ScriptSettings } from "../syntax/script-settings.js";
import { type Node, type NodeKind, SyntaxNode, type Tree } from "../syntax/tree.js";
import type { ObjectName } from "./tables/facts.js";
import { objectName, renamingIn } from "./tables/object-names.js";

const CACHED_TOKENS = 250_000;

/** Keeps the trees that were asked for last, up to a fixed number of tokens. */
export class TreeCache {
  private readonly trees = new Map<Definition, Tree>();
  private tokenCount = 0;

  get(definition: Definition, parse: () => Tree): Tree {
    const cached = this.trees.get(definition);
    if (cached) return cached;
    for (const [oldest, tree] of this.trees) {
      if (this.tokenCount <= CACHED_TOKENS) break;
      this.tokenCount -= tree.tokens.length;
      this.trees.delete(oldest);
    }
    const tree = parse();
    this.trees.set(definition, tree);
    this.tokenCount += tree.tokens.length;
    return tree;
  }
}

export interface DefiningFile {
  readonly path: string;
  readonly lines: LineIndex;
  readonly cache: TreeCache;
}

/** A CREATE, ALTER, DROP or RENAME statement somewhere in the project. Its tree is read again when it is needed. */
export class Definition<Kind extends NodeKind = NodeKind> {
  readonly kind: Kind;
  /** Where in its file it stands. */
  readonly offset: number;
  /** The object that it is about, which tells most definitions apart without their trees. */
  readonly subject: ObjectName | undefined;
  readonly mayRename: boolean;
  private readonly source: string;
  private readonly treeStart: number;
  private readonly settings: ScriptSettings;
  private readonly toFileSpan: ((span: Span) => Span) | undefined;
  /** Set while the check is near this statement, so that a rule and the catalog see the same nodes. */
  private liveTree: Tree | undefined = undefined;

  constructor(
    private readonly file: DefiningFile,
    body: Node,
    constant?: ConstantSql,
  ) {
    this.kind = body.kind as Kind;
    this.offset = constant ? constant.statement.start : body.start;
    this.subject = subjectOf(body);
    this.mayRename = renamingIn(body) !== undefined;
    this.source = body.tree.source;
    this.treeStart = body.tree.start;
    this.settings = body.tree.settings;
    this.toFileSpan = constant && ((span) => constant.locate(span));
  }

  get path(): string {
    return this.file.path;
  }

  /** It is the constant text of an EXECUTE IMMEDIATE, so it may run only under some condition. */
  get isDynamic(): boolean {
    return this.toFileSpan !== undefined;
  }

  get body(): Node<Kind> {
    return (this.liveTree ?? this.cachedTree()).body as Node<Kind>;
  }

  get fileText(): string {
    return this.file.lines.text;
  }

  /** Where a span of `body` lies in the file. */
  inFile(span: Span): Span {
    return this.toFileSpan?.(span) ?? span;
  }

  /** A place inside this definition, for a report's `related`. */
  locate(span: Span, message: string): RelatedLocation {
    return { path: this.path, ...this.file.lines.region(this.inFile(span)), message };
  }

  hold(tree: Tree): void {
    this.liveTree = tree;
  }

  /** Lets go of the tree if the statement ends before an offset, and says whether it does. */
  releaseIfBefore(offset: number): boolean {
    if ((this.liveTree?.end ?? this.offset) >= offset) return false;
    this.liveTree = undefined;
    return true;
  }

  private cachedTree(): Tree {
    return this.file.cache.get(this, () => parseStatementAt(this.source, this.treeStart, this.settings));
  }
}

function subjectOf({ parts }: Node): ObjectName | undefined {
  const name = "name" in parts && parts.name instanceof SyntaxNode ? (parts.name as Node) : undefined;
  return name?.kind === "Name" && !name.parts.link ? objectName(name) : undefined;
}
