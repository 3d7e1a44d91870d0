import { defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { ITERATORS } from "../../src/target/capabilities/plsql.js";

const VALUES = ["Literal", "Binary", "Unary"];

export default defineRule({
  id: "extended_control",
  origin: "gaussdb",
  title: "Iterators of 21c and CASE choices of 23ai",
  description: `A FOR loop on GaussDB runs over one range of whole numbers, one query or one cursor. It has none of the
    forms that Oracle 21c added but \`BY\` with a whole number. A WHEN of a simple CASE cannot leave out the
    left side of a comparison, as it can on 23ai, and one of a CASE expression cannot list several choices.`,
  advice: "Use a WHILE loop, CONTINUE WHEN and EXIT WHEN, or a searched CASE.",
  default: "ignore",
  values: { ignore: rejected() },
  silentWith: [ITERATORS],
  examples: [
    { oracle: "BEGIN\n  FOR i IN 1 .. 3, 7 .. 9 LOOP\n    DELETE FROM u WHERE id = i;\n  END LOOP;\nEND;\n/" },
  ],
  visit: {
    ForControl(control, context) {
      const form = newFormIn(control);
      if (form) report(control.firstToken, `FOR loop with ${form}`, context);
    },
    CaseWhen({ parts: { conditions } }, context) {
      const extended = conditions[1] ?? conditions.find(({ kind }) => kind === "DanglingPredicate");
      if (extended)
        report(extended, "CASE expression with a list of choices, or a choice without a left side", context);
    },
    CaseChoices({ parts: { choices } }, context) {
      const dangling = choices.find(({ kind }) => kind === "DanglingPredicate");
      if (dangling) report(dangling, "CASE choice without a left side", context);
    },
  },
});

function report(at: Span, what: string, context: RuleContext): void {
  context.report({ at, problem: `GaussDB has no ${what}.` });
}

function newFormIn({ parts: { iterands, iterations } }: Node<"ForControl">): string | undefined {
  const [iterand] = iterands;
  const [iteration] = iterations;
  if (!iterand || !iteration) return undefined;
  if (iterands.length > 1) return "two variables";
  if (iterations.length > 1) return "several controls";
  if (iterand.parts.type ?? iterand.parts.mutability) return "a declared variable";
  const { source, repeat, when, while: stop } = iteration.parts;
  if (repeat ?? when ?? stop) return "REPEAT, WHILE or WHEN";
  if (source.kind === "CollectionIteration") return `${source.parts.keyword.value} OF`;
  if (source.kind === "ExecuteImmediate") return "EXECUTE IMMEDIATE";
  const step = source.kind === "IterationRange" ? source.parts.step : undefined;
  if (step?.kind === "Literal" && !Number.isInteger(Number(step.text))) return "a fractional step";
  return VALUES.includes(source.kind) ? "a single value" : undefined;
}
