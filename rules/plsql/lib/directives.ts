import { parseExpression } from "../../../src/syntax/grammar/expressions/index.js";
import { Parser } from "../../../src/syntax/parser.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node, Tree } from "../../../src/syntax/tree.js";
import { evaluate, NotStatic, type StaticScope } from "./static-expressions.js";

/** A `$IF … $END`. It is read from the tokens, since its arms may cut across the constructs of the tree. */
export interface Directive {
  readonly opener: Token;
  readonly arms: readonly Arm[];
  readonly end: Token;
}

interface Arm {
  /** `$IF`, `$ELSIF` or `$ELSE`. */
  readonly keyword: Token;
  /** The token before its code: `$THEN` or `$ELSE`. */
  readonly headEnd: Token;
  /** The token after its code. */
  readonly closer: Token;
  readonly content: Content;
}

/** The directives in a run of tokens, without those nested in them. */
export interface Content {
  readonly selections: Directive[];
  readonly errors: Token[];
  readonly inquiries: Token[];
}

const ARM_ENDS = ["$ELSIF", "$ELSE", "$END"];

export class DirectiveReader {
  private position = 0;

  constructor(private readonly tree: Tree) {}

  /** Reads up to the end of the current arm, or of the statement. */
  readContent(): Content {
    const content: Content = { selections: [], errors: [], inquiries: [] };
    for (let token = this.token; token && !ARM_ENDS.includes(token.value); token = this.token) {
      if (token.value === "$IF") content.selections.push(...this.readSelection(token));
      else if (token.value === "$ERROR") {
        content.errors.push(token);
        this.skipPast("$END");
      } else {
        if (isInquiry(token)) content.inquiries.push(token);
        this.position++;
      }
    }
    return content;
  }

  private get token(): Token | undefined {
    return this.tree.tokens[this.position];
  }

  /** Nothing for one that is never closed, which the parser reports. */
  private readSelection(opener: Token): Directive[] {
    const arms: Arm[] = [];
    let keyword = opener;
    while (keyword.value !== "$END") {
      const headEnd = this.skipPast(keyword.value === "$ELSE" ? "$ELSE" : "$THEN");
      const content = this.readContent();
      const closer = this.token;
      if (!headEnd || !closer) return [];
      arms.push({ keyword, headEnd, closer, content });
      keyword = closer;
    }
    this.position++;
    return [{ opener, arms, end: keyword }];
  }

  private skipPast(word: string): Token | undefined {
    while (this.token && this.token.value !== word) this.position++;
    return this.tree.tokens[this.position++];
  }
}

function isInquiry({ value }: Token): boolean {
  return value.length > 2 && value.startsWith("$$") && !value.endsWith("$");
}

/** The arm that Oracle compiles, if any. Throws `NotStatic`. */
export function chosenArm({ arms }: Directive, tree: Tree, scope: StaticScope): Arm | undefined {
  return arms.find((arm) => arm.keyword === arm.headEnd || evaluate(conditionOf(arm, tree), scope) === true);
}

function conditionOf({ keyword, headEnd }: Arm, { source, settings }: Tree): Node {
  const text = source.slice(keyword.end, headEnd.start);
  const parser = new Parser(text, 0, settings);
  const condition = parser.attempt(parseExpression);
  if (!condition || parser.token.kind !== "End") throw new NotStatic(text.trim());
  return condition;
}
