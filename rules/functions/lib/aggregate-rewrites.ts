import { refuse } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type Call, forEach } from "./calls.js";
import { Lossy, type Outcome, type Rewriter, taking } from "./outcome.js";
import { compound, keywords, operand, sql, type Template } from "./template.js";

/** A rewriter for an aggregate of one value. Its window, if any, follows the result. */
function aggregate(write: (value: Node, distinct: Template) => Template): Rewriter {
  return ({ parts: { arguments: values, quantifier, over, keep, options } }) => {
    const [value] = values;
    const isDistinct = quantifier !== undefined && quantifier.value !== "ALL";
    if (!value || values.length > 1 || keep || options.length > 0 || (isDistinct && over))
      return refuse("this form of it has no equivalent");
    const call = write(value, isDistinct ? sql`DISTINCT ` : []);
    return over ? sql`${call} ${over}` : call;
  };
}

function named(name: string): Rewriter {
  return aggregate((value, distinct) => sql`${keywords(name)}(${distinct}${value})`);
}

function ratioToReport(call: Call): Outcome {
  const {
    arguments: [value],
    over,
  } = call.parts;
  if (!value || !over) return undefined;
  return compound(call, sql`${operand(value)} / NULLIF(CAST(SUM(${value}) ${over} AS NUMERIC), 0)`);
}

function discretePercentile({
  parts: {
    arguments: [fraction],
    withinGroup,
    over,
  },
}: Call): Outcome {
  const [item, ...others] = withinGroup?.parts.orderBy.parts.items ?? [];
  if (!fraction || !item || others.length > 0 || over) return refuse("it has no equivalent as a window function");
  const { expression, direction } = item.parts;
  const order = direction?.value === "DESC" ? sql` DESC NULLS LAST` : [];
  const position = sql`CAST(CEIL(${operand(fraction)} * COUNT(${expression})) AS BINARY_INTEGER)`;
  return sql`(ARRAY_AGG(${expression} ORDER BY ${expression}${order}))[GREATEST(${position}, 1)]`;
}

/** An approximate aggregate may give the exact value. A second argument asks about its error instead. */
function exactly(write: (call: Call) => Outcome): Rewriter {
  return (call) =>
    call.parts.arguments.length === 1 && !call.parts.over ? write(call) : refuse("this form of it has no equivalent");
}

function bitwise(name: string): Rewriter {
  return taking(
    1,
    (_, value) =>
      new Lossy(
        sql`COALESCE(${keywords(name)}(CAST(TRUNC(${value}) AS BIGINT)), 0)`,
        "A value of more than 64 bits raises an error.",
      ),
  );
}

export const AGGREGATE_REWRITES: Record<string, Rewriter> = {
  ...forEach(
    "WM_CONCAT WMSYS.WM_CONCAT",
    aggregate((value, distinct) => sql`STRING_AGG(${distinct}CAST(${value} AS TEXT), ',')`),
  ),
  RATIO_TO_REPORT: ratioToReport,
  ANY_VALUE: named("MIN"),
  BOOLEAN_AND_AGG: named("BOOL_AND"),
  BOOLEAN_OR_AGG: named("BOOL_OR"),
  APPROX_COUNT_DISTINCT: taking(1, (_, value) => sql`COUNT(DISTINCT ${value})`),
  APPROX_MEDIAN: exactly((call) => sql`MEDIAN(${call.parts.arguments})`),
  APPROX_PERCENTILE: exactly(discretePercentile),
  BIT_AND_AGG: bitwise("BIT_AND"),
  BIT_OR_AGG: bitwise("BIT_OR"),
  STATS_MODE: taking(
    1,
    (_, value) =>
      new Lossy(sql`MODE() WITHIN GROUP (ORDER BY ${value})`, "Of equally frequent values, another may be chosen."),
  ),
  PERCENTILE_DISC: discretePercentile,
};
