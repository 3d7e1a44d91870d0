import { type Conversion, converts, Refusal, refuse, type Report, type RuleContext } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { rewrite, type Template } from "./template.js";

/** A rewrite that does not keep everything. `loss` says what, as a sentence. */
export class Lossy {
  constructor(
    readonly template: Template,
    readonly loss: string,
  ) {}
}

/** What can be done about a construct. Nothing means that the target has no equivalent. */
export type Outcome = Template | Lossy | Refusal | undefined;

const SAME_RESULT = "The converted expression gives the same result.";

export function rewrites(does: string): ReturnType<typeof converts> {
  return converts("note", does, SAME_RESULT);
}

/** Reports what the target rejects: an error, unless `node` is rewritten. */
export function reportRejected(context: RuleContext, node: Node, report: Report, outcome: Outcome): void {
  const conversion = conversionOf(context, node, outcome) ?? refuse(`${context.target.label} has no equivalent`);
  const { advice, ...found } = report;
  if (!context.converts || conversion instanceof Refusal)
    context.report({ ...report, level: "error", convert: () => conversion });
  else
    context.report({
      ...found,
      ...lossOf(outcome),
      convert: () => conversion,
      ...(outcome instanceof Lossy && { advice }),
    });
}

/** Reports what the target runs with another result: a warning, unless `node` is rewritten. */
export function reportDifference(context: RuleContext, node: Node, report: Report, outcome?: Outcome): void {
  const conversion =
    conversionOf(context, node, outcome) ?? refuse("no expression on the target is sure to give Oracle's result");
  if (conversion instanceof Refusal) context.report({ ...report, convert: () => refuse(conversion.reason, "warning") });
  else if (context.converts)
    context.report({ at: report.at, problem: report.problem, ...lossOf(outcome), convert: () => conversion });
  else context.report(report);
}

export function conversionOf(context: RuleContext, node: Node, outcome: Outcome): Conversion | undefined {
  if (outcome === undefined || outcome instanceof Refusal) return outcome;
  return rewrite(node, outcome instanceof Lossy ? outcome.template : outcome, context);
}

function lossOf(outcome: Outcome): Pick<Report, "level" | "consequence"> {
  return outcome instanceof Lossy ? { level: "warning", consequence: outcome.loss } : {};
}

/** Makes an outcome from a call. It is used only when the call has exactly the arguments that it declares. */
export type Rewriter = (call: Node<"Call">, context: RuleContext) => Outcome;

/** A rewriter for plain calls with `count` arguments and no clauses. */
export function taking(
  count: number,
  write: (site: { call: Node<"Call">; context: RuleContext }, ...values: Node[]) => Outcome,
): Rewriter {
  return (call, context) => {
    const { arguments: values, options, quantifier, keep, over, withinGroup } = call.parts;
    const isPlain = options.length === 0 && !(quantifier ?? keep ?? over ?? withinGroup);
    const isPositional = values.every(({ kind }) => kind !== "NamedArgument");
    if (values.length !== count || !isPlain || !isPositional) return refuse("this form of it has no equivalent");
    return write({ call, context }, ...values);
  };
}
