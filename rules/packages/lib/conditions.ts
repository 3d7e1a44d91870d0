import type { RuleContext } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import conditionalCompilation from "../../plsql/conditional_compilation.js";
import { CompilerScope } from "../../plsql/lib/compiler-flags.js";
import { evaluate, NotStatic } from "../../plsql/lib/static-expressions.js";
import { convertsAt, type Half } from "./units.js";

/** Whether conditional_compilation will take this `$IF` away, with those in the arm that it keeps. */
export function isSettled(context: RuleContext, half: Half, conditional: Node<"Conditional">): boolean {
  const arm = chosenArm(context, conditional);
  if (arm === "unknown" || !convertsAt(context, conditionalCompilation, half, conditional)) return false;
  return (arm?.parts.items ?? []).every(
    (item) => item.kind === "Declaration" || (item.kind === "Conditional" && isSettled(context, half, item)),
  );
}

/** False for what stands in an arm of `$IF` that is not known to be chosen. */
export function isCompiled(context: RuleContext, node: Node): boolean {
  for (let arm = node.ancestor("ConditionalArm"); arm; arm = arm.ancestor("ConditionalArm")) {
    if (arm.parent?.kind !== "Conditional" || chosenArm(context, arm.parent) !== arm) return false;
  }
  return true;
}

function chosenArm(
  context: RuleContext,
  conditional: Node<"Conditional">,
): Node<"ConditionalArm"> | "unknown" | undefined {
  const scope = new CompilerScope(conditional.tree, context);
  try {
    return conditional.parts.arms.find(({ parts: { condition } }) => !condition || evaluate(condition, scope) === true);
  } catch (error) {
    if (error instanceof NotStatic) return "unknown";
    throw error;
  }
}
