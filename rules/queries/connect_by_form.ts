import { typeOf } from "../../src/catalog/expression-types.js";
import { converts, defineRule, insertAfter, leaves, replace, type RuleContext } from "../../src/rule/index.js";
import { contains } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { CONNECT_BY, EVERY_CONNECT_BY_FORM } from "../../src/target/capabilities/queries.js";
import { isNonReservedKeyword } from "../../src/target/non-reserved-keywords.js";
import { unbracketed } from "../common/expressions.js";
import { firstWords } from "../common/spans.js";
import hierarchialClauseSupport from "./hierarchial_clause_support.js";
import { ownNodes, queryOf } from "./lib/blocks.js";
import { conjunctsOf } from "./lib/conditions.js";
import { withoutConnectBy } from "./lib/connect-by.js";
import { type Hierarchy, hierarchyOf } from "./lib/hierarchy.js";
import { isCorrelated, sourcesOf, valueNamesIn } from "./lib/references.js";
import { asSeries, generatorBound, lastLevel } from "./lib/row-generator.js";
import { keepingComments } from "./lib/writing.js";

/** The default of `max_recursive_times`. */
const DEEPEST_LEVEL = 200;

export default defineRule({
  id: "connect_by_form",
  origin: "gaussdb",
  title: "Forms of CONNECT BY that GaussDB lacks",
  description: `Where GaussDB has CONNECT BY, it takes less than Oracle. PRIOR and CONNECT_BY_ROOT apply to plain
    columns only, and SYS_CONNECT_BY_PATH to text columns. LEVEL cannot share a condition with PRIOR or a
    subquery. The query cannot
    have (+), a table function or FOR UPDATE. A hierarchy that depends on the row of an outer query gives wrong
    results, and \`CONNECT BY LEVEL <= n\` fails beyond 200 rows.

    Such a query is converted as \`hierarchial_clause_support\` converts it.`,
  advice: "Write the query with WITH RECURSIVE, or compute the values in an inline view.",
  default: "convert",
  values: {
    ignore: leaves("error", "The query fails or gives other rows."),
    convert: converts("warning", "writes WITH RECURSIVE", "Without an ORDER BY, the rows may come in another order."),
  },
  silentWith: [EVERY_CONNECT_BY_FORM],
  consults: [CONNECT_BY],
  examples: [
    {
      oracle: "SELECT LEVEL AS n FROM dual CONNECT BY LEVEL <= 365;",
      gaussdb: "SELECT series_level AS n FROM generate_series(1, 365) AS series (series_level);",
      parameters: { deployment_type: "centralized" },
    },
  ],
  visit: {
    ConnectBy(connectBy, context) {
      if (!context.target.has(CONNECT_BY) || context.stateOf(hierarchialClauseSupport).isForced) return;
      const hierarchy = hierarchyOf(connectBy);
      if (!hierarchy) return;
      const lacking =
        lackingOperand(hierarchy, context) ?? lackingCondition(hierarchy) ?? lackingSetting(hierarchy, context);
      if (!lacking) {
        for (const root of hierarchy.roots) checkRoot(root, context);
        return;
      }
      context.report({
        at: firstWords(connectBy, 2),
        problem: `GaussDB's CONNECT BY cannot ${lacking}.`,
        ...(context.converts &&
          asSeries(hierarchy, context) && { level: "note", consequence: "generate_series has no such limit." }),
        convert: () => keepingComments(connectBy, withoutConnectBy(hierarchy, context)),
      });
    },
  },
});

function lackingOperand({ priors, roots, paths }: Hierarchy, context: RuleContext): string | undefined {
  const operator = [...priors, ...roots].find(
    ({ parts }) => unbracketed(parts.operand).kind !== "Name" || isRandom(parts.operand),
  );
  if (operator) return `apply ${operator.parts.operator} to an expression`;
  const isTextColumn = (value: Node | undefined): boolean =>
    value?.kind === "Name" && (typeOf(value, context.catalog)?.family ?? "text") === "text";
  return paths.every(({ parts }) => isTextColumn(parts.arguments[0]))
    ? undefined
    : "make a path of anything but a text column";
}

function isRandom(operand: Node): boolean {
  return operand.tokens.some(({ value }) => value === "DBMS_RANDOM");
}

function lackingCondition(hierarchy: Hierarchy): string | undefined {
  const { connectBy, priors } = hierarchy;
  const counters = [...hierarchy.levels, ...hierarchy.rownums];
  const hasPrior = priors.some((prior) => contains(connectBy, prior));
  if (!hasPrior && !counters.some((counter) => contains(connectBy, counter))) return "do without both PRIOR and LEVEL";
  for (const conjunct of conjunctsOf(connectBy.parts.condition)) {
    const counts = counters.some((counter) => contains(conjunct, counter));
    if (counts && priors.some((prior) => contains(conjunct, prior))) return "have PRIOR and LEVEL in one condition";
    if (counts && conjunct.descendants("Subquery").length > 0) return "compare LEVEL with a subquery";
    if (!counts && !hasPrior && valueNamesIn(conjunct).length > 0) return "test a column without PRIOR";
  }
  const bound = generatorBound(hierarchy);
  return bound && (lastLevel(bound) ?? Infinity) > DEEPEST_LEVEL ? `make more than ${DEEPEST_LEVEL} levels` : undefined;
}

function lackingSetting({ select, connectBy }: Hierarchy, context: RuleContext): string | undefined {
  if (queryOf(select)?.parts.forUpdate) return "be combined with FOR UPDATE";
  if (ownNodes(select, "OuterJoinOperand").length > 0) return "be combined with (+)";
  const readsFunction = sourcesOf(select).some(
    (table) => table.kind === "TableReference" && ["Call", "TableCollection"].includes(table.parts.source.kind),
  );
  if (readsFunction) return "read a table function";
  const clauses = [connectBy, select.parts.startWith, select.parts.from];
  return clauses.some((clause) => clause && isCorrelated(clause, select, context))
    ? "depend on the row of an outer query"
    : undefined;
}

/** Without brackets, GaussDB reads the operator only as a whole item of the select list, before one plain word. */
function checkRoot(root: Node<"Unary">, context: RuleContext): void {
  const { operatorToken, operand } = root.parts;
  if (operand.kind !== "Name") return;
  const item = root.parent?.kind === "SelectItem" ? root.parent : undefined;
  const alias = item?.parts.alias;
  const isAliasedKeyword = alias && [operand, alias].some(({ lastToken }) => isNonReservedKeyword(lastToken.value));
  if (item && operand.parts.segments.length === 1 && !isAliasedKeyword) return;
  const gap = { start: operatorToken.end, end: operand.start };
  context.report({
    at: operatorToken,
    problem: `GaussDB needs brackets around ${operand.text} after CONNECT_BY_ROOT.`,
    ...(context.converts && { level: "note", consequence: "They change nothing else." }),
    convert: () => [
      replace(gap, `(${root.tree.source.slice(gap.start, gap.end).trimStart()}`),
      insertAfter(operand, ")"),
    ],
  });
}
