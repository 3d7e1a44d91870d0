import type { Edit } from "../rule/edits.js";
import type { Tree } from "../syntax/tree.js";

const SESSION_CHANGES = ["AlterSession", "SetParameter", "Rollback"];
const CONNECT = /^(CONN(E|EC|ECT)?\b|\\)/;

/** The statements that conversions add only once to a file. */
export class AddedStatements {
  private readonly kept = new Set<string>();
  private pending: string[] = [];

  enterStatement({ body, tokens: [first] }: Tree): void {
    if (this.pending.length > 0) this.pending = [];
    if (this.kept.size === 0 || !first) return;
    // What was created before may be undone, or in another schema.
    if (SESSION_CHANGES.includes(body?.kind ?? "") || CONNECT.test(first.text.toUpperCase())) this.kept.clear();
  }

  withoutRepeats(edits: readonly Edit[]): Edit[] {
    return edits.filter(({ once, text }) => {
      if (!once) return true;
      const statement = text.trim();
      if (this.kept.has(statement) || this.pending.includes(statement)) return false;
      this.pending.push(statement);
      return true;
    });
  }

  /** The statement's conversion stands, and with it what it added. */
  keep(): void {
    for (const statement of this.pending) this.kept.add(statement);
  }
}
