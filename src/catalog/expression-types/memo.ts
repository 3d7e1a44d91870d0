import type { Node } from "../../syntax/tree.js";

/** Views of views and types anchored to types can nest without limit. Beyond this, the answer is "unknown". */
const DEEPEST = 200;
let depth = 0;

/** Remembers an answer for each node. A question that depends on itself has no answer. */
export class Memo<Answer> {
  private static readonly all: Memo<unknown>[] = [];
  private answers = new Map<Node, Answer | undefined>();

  constructor() {
    Memo.all.push(this);
  }

  /** An answer depends on what has run, so it holds for one statement. Keeping it would also keep the tree alive. */
  static forgetAll(): void {
    for (const memo of Memo.all) if (memo.answers.size > 0) memo.answers = new Map();
  }

  has(node: Node): boolean {
    return this.answers.has(node);
  }

  get(node: Node, compute: () => Answer | undefined): Answer | undefined {
    if (this.answers.has(node)) return this.answers.get(node);
    if (depth >= DEEPEST) return undefined;
    this.answers.set(node, undefined);
    depth++;
    try {
      const answer = compute();
      this.answers.set(node, answer);
      return answer;
    } finally {
      depth--;
    }
  }
}
