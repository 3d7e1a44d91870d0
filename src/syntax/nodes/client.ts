import type { Span } from "../../source/span.js";
import type { Token } from "../token.js";
import type { Node } from "../tree.js";
import type { NoParts } from "./common.js";

/** One blank-separated argument of a command. The span includes its quotes; `value` does not. */
export interface CommandArgument extends Span {
  readonly value: string;
}

export interface ClientParts {
  /** A command that SQL*Plus, SQLcl or gsql runs itself. It is one Text token, without a final `;` or comment. */
  ClientCommand: {
    /**
     * The full name: `PROMPT` for `pro`, `HOST` for `!` and `$`, `REMARK` for `#`, `@`, `@@`, gsql's `\echo`,
     * `LINE NUMBER` for `3 text`, or `EXECUTE JAVA` for a migration runner's `execute java a.B`.
     */
    command: string;
    arguments: CommandArgument[];
    /** All that follows the name, with continuation lines joined. */
    argumentText: string;
  };
  /**
   * `EXEC a; b`: PL/SQL statements that end with the line. Where the last `;` is left out, it is a token of no width.
   * `continuations` are the hyphens that prolong the line.
   */
  ExecuteCommand: {
    keyword: Token;
    statements: Node[];
    exceptions: Node<"ExceptionSection" | "Error"> | undefined;
    continuations: Span[];
  };
  /** A `;`, `/`, `.` or other terminator that ends no statement. In SQL*Plus such a `/` runs the last statement again. */
  StrayTerminator: NoParts;
  /**
   * A statement that cannot be read until its `&variables` or `${placeholders}` are replaced, because one stands for
   * a clause, a command or a comment mark. It has no children: nothing in it has been checked.
   */
  TemplateStatement: { placeholders: Token[] };
}
