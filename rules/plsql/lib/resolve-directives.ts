import {
  commentHolding,
  type Conversion,
  type Edit,
  inCaseOf,
  memoize,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { spanning } from "../../../src/source/span.js";
import { quoteString } from "../../../src/syntax/literals.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node, Tree } from "../../../src/syntax/tree.js";
import { CompilerScope } from "./compiler-flags.js";
import { chosenArm, type Content, type Directive } from "./directives.js";
import { NotStatic, type StaticValue } from "./static-expressions.js";

export interface Resolved {
  readonly conversion: Conversion;
  readonly unsetFlags: readonly string[];
}

/** The edits that leave the code which Oracle would compile. */
export function resolveDirectives(content: Partial<Content>, tree: Tree, context: RuleContext): Resolved {
  const resolver = new Resolver(tree, context);
  try {
    resolver.resolve(content);
  } catch (error) {
    if (!(error instanceof NotStatic)) throw error;
    return { conversion: refuse(`the project's files do not give the value of ${error.message}`), unsetFlags: [] };
  }
  const conversion = resolver.reachesError
    ? refuse("these flags lead to $ERROR, at which Oracle stops compiling too")
    : resolver.edits.map((edit) => ({ ...edit, disables: true }));
  return { conversion, unsetFlags: [...resolver.scope.unset] };
}

class Resolver {
  readonly edits: Edit[] = [];
  readonly scope: CompilerScope;
  reachesError = false;

  constructor(
    private readonly tree: Tree,
    private readonly context: RuleContext,
  ) {
    this.scope = new CompilerScope(tree, context);
  }

  resolve({ selections = [], errors = [], inquiries = [] }: Partial<Content>): void {
    this.reachesError ||= errors.length > 0;
    for (const token of inquiries) this.edits.push(replace(token, literalFor(this.scope.inquire(token), token)));
    for (const selection of selections) this.select(selection);
  }

  private select(directive: Directive): void {
    const { opener, end } = directive;
    const arm = chosenArm(directive, this.tree, this.scope);
    if (!arm || arm.closer.index === arm.headEnd.index + 1) {
      const filler = mayEmptyStatementList(opener, this.tree) ? `${inCaseOf(opener, "NULL")}; ` : "";
      return this.leaveOut(opener, end, filler);
    }
    this.leaveOut(opener, arm.headEnd);
    this.resolve(arm.content);
    this.leaveOut(arm.closer, end);
  }

  private leaveOut(first: Token, last: Token, filler = ""): void {
    const span = spanning(first, last);
    this.edits.push(replace(span, filler + commentHolding(this.context, first.source.slice(span.start, span.end))));
  }
}

function literalFor(value: StaticValue, model: Token): string {
  if (typeof value === "string") return quoteString(value);
  if (typeof value === "number") return value < 0 ? `(${value})` : String(value);
  return inCaseOf(model, String(value).toUpperCase());
}

const loneOpenersIn = memoize(
  (tree: Tree) => new Set(tree.nodes.filter(startsListOfDirectives).map(({ firstToken }) => firstToken)),
);

function mayEmptyStatementList(opener: Token, tree: Tree): boolean {
  return loneOpenersIn(tree).has(opener);
}

function startsListOfDirectives(node: Node): boolean {
  const statements = node.kind === "Conditional" ? statementListOf(node) : undefined;
  return statements?.[0] === node && statements.every(({ kind }) => kind === "Conditional");
}

function statementListOf(node: Node): readonly Node[] | undefined {
  const { parent } = node;
  if (parent?.kind === "ConditionalArm") return parent.parent && statementListOf(parent.parent) && parent.parts.items;
  const statements: readonly Node[] | undefined =
    parent && "statements" in parent.parts ? parent.parts.statements : undefined;
  return statements?.includes(node) ? statements : undefined;
}
