import { defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import { KEEP_CLAUSE } from "../../src/target/capabilities/functions.js";
import { distinctOverWindow, keptValue, listAggregate, withNullTreatment } from "./lib/aggregate-clauses.js";
import { type Call, calledName, optionOf } from "./lib/calls.js";
import { hypotheticalRank } from "./lib/hypothetical-ranks.js";
import { type Outcome, reportRejected, rewrites } from "./lib/outcome.js";
import { joined, sql } from "./lib/template.js";

const RANKS = ["RANK", "DENSE_RANK", "PERCENT_RANK", "CUME_DIST"];

export default defineRule({
  id: "aggregate_clause",
  origin: "gaussdb",
  title: "Clauses of aggregate and window functions",
  description: `GaussDB has no KEEP, IGNORE NULLS, RESPECT NULLS, FROM LAST or ON OVERFLOW, no DISTINCT in LISTAGG or over a
    window, no LISTAGG without WITHIN GROUP, no ranks of a hypothetical row, and no PERCENTILE_CONT over a window.

    MIN and MAX with KEEP, and FIRST_VALUE, LAST_VALUE and NTH_VALUE with IGNORE NULLS, become an element of ARRAY_AGG.
    LISTAGG with DISTINCT joins the elements of one. Such an array holds a whole group in memory. RANK,
    PERCENT_RANK and CUME_DIST of a hypothetical row become counts.`,
  advice: "Compute the value in a subquery with ROW_NUMBER or DENSE_RANK, and join it.",
  default: "convert",
  values: { ignore: rejected(), convert: rewrites("writes an aggregate that the target has") },
  consults: [KEEP_CLAUSE],
  examples: [
    {
      oracle: "SELECT MAX(n) KEEP (DENSE_RANK LAST ORDER BY d) FROM t;",
      gaussdb: "SELECT (ARRAY_AGG(n ORDER BY d DESC, n DESC NULLS LAST))[1] FROM t;",
    },
    {
      oracle: "SELECT LISTAGG(DISTINCT name, ',') WITHIN GROUP (ORDER BY name) FROM t;",
      gaussdb: "SELECT ARRAY_TO_STRING(ARRAY_AGG(DISTINCT name ORDER BY name), ',') FROM t;",
    },
  ],
  visit: {
    Call(call, context) {
      const { keep, over, withinGroup, quantifier, options } = call.parts;
      if (keep ?? over ?? withinGroup ?? quantifier ?? options[0] ?? call.firstToken.value === "LISTAGG")
        check(call, context);
    },
  },
});

function check(call: Call, context: RuleContext): void {
  const name = calledName(call);
  const { keep, over, withinGroup, quantifier } = call.parts;
  const report = (at: Span, problem: string, outcome: Outcome): void =>
    reportRejected(context, call, { at, problem }, outcome);
  const treatment =
    optionOf(call, "IGNORE NULLS") ??
    optionOf(call, "RESPECT NULLS") ??
    (name === "NTH_VALUE" ? call.parts.options[0] : undefined);
  const isDistinct = quantifier !== undefined && quantifier.value !== "ALL";

  if (keep) {
    if (context.lacks(KEEP_CLAUSE))
      report(keep.firstToken, `${name} has a KEEP clause, which GaussDB lacks.`, keptValue(call, keep));
  } else if (treatment) {
    report(treatment, `${name} has ${treatment.parts.name}, which GaussDB lacks.`, withNullTreatment(call));
  } else if (name === "LISTAGG") {
    if (isDistinct || !withinGroup || call.parts.options.length > 0) {
      report(
        call.parts.callee,
        "GaussDB's LISTAGG needs WITHIN GROUP, and takes no DISTINCT or ON OVERFLOW.",
        listAggregate(call),
      );
    }
  } else if (isDistinct && over) {
    report(quantifier, `${name} has DISTINCT over a window, which GaussDB lacks.`, distinctOverWindow(call));
  } else if (quantifier?.value === "UNIQUE") {
    report(
      quantifier,
      `${name} has UNIQUE, which GaussDB spells DISTINCT.`,
      sql`${call.parts.callee}(DISTINCT ${joined(call.parts.arguments, ", ")})`,
    );
  } else if (withinGroup && (RANKS.includes(name) || (over && name === "PERCENTILE_CONT"))) {
    report(
      call.parts.callee,
      `GaussDB has no ${name} with WITHIN GROUP${over ? " and OVER" : ""}.`,
      RANKS.includes(name) ? hypotheticalRank(call) : refuse("it needs a query of its own"),
    );
  }
}
