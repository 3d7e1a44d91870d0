import type { Node } from "../../syntax/tree.js";

/** Views of views and types anchored to types can nest without limit. Beyond this, the answer is "unknown". */
const DEEPEST = 200;
let depth = 0;

/** Remembers an answer for each node. A question that depends on itself has no answer. */
export class Memo<Answer> {
  private readonly answers = new WeakMap<Node, Answer | undefined>();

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
