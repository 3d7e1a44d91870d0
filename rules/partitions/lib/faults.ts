import { commentOut, converts, type RuleContext } from "../../../src/rule/index.js";
import type { Choice, Visitor } from "../../../src/rule/rule.js";
import { type Span, spanning } from "../../../src/source/span.js";
import type { Node } from "../../../src/syntax/tree.js";
import { capitalized, objectLabel } from "../../common/subjects.js";

export type Partitioning = Node<"Partitioning">;

/** Why a target cannot take a table's partitioning. */
export interface Fault {
  readonly at: Span;
  /** Completes "Table t …". */
  readonly problem: string;
  readonly advice?: string;
}

export type FaultContext = Pick<RuleContext, "lacks" | "target">;
export type FindFault = (partitioning: Partitioning, context: FaultContext) => Fault | undefined;

export const COMMENT_PARTITIONING: Choice = converts(
  "warning",
  "comments the partitioning out",
  "It becomes an ordinary table, without partition pruning or maintenance.",
);

/** For a rule that comments a whole PARTITION BY clause out. */
export function onFaultyPartitioning(findFault: FindFault): Visitor {
  return {
    Partitioning(partitioning, context) {
      const fault = findFault(partitioning, context);
      if (!fault) return;
      const { parent } = partitioning;
      const statement = parent?.kind === "ModifyPartitioning" ? parent.parent : undefined;
      context.report({
        at: fault.at,
        problem: `${capitalized(objectLabel(partitioning))} ${fault.problem}.`,
        ...(fault.advice &&
          !context.converts && {
            advice: `${fault.advice} ${context.rule.id}=comment drops the partitioning (warning).`,
          }),
        convert: () => [commentOut(context, statement ?? partitioning)],
      });
    },
  };
}

/** `PARTITION BY LIST` or `SUBPARTITION BY HASH` */
export function methodKeywords(scheme: Node<"Partitioning" | "Subpartitioning">): Span {
  return spanning(scheme, scheme.tree.tokens[scheme.tokenStart + 2] ?? scheme);
}

/** The end of a problem, for a rule that the user may have forced on a target that does not need it. */
export function unlessSupported(isSupported: boolean, { target }: FaultContext): string {
  return isSupported ? "" : `, which ${target.label} does not support`;
}
