import { converts, defineRule, insertAfter, insertBefore, leaves, type RuleContext } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Expression } from "../../src/syntax/nodes/expressions.js";
import type { Node } from "../../src/syntax/tree.js";
import { CONSTANT_KEYS } from "../../src/target/capabilities/queries.js";
import { unbracketed } from "../common/expressions.js";
import { isAggregate, selfAndDescendants } from "./lib/blocks.js";
import { numberIn } from "./lib/conditions.js";
import { valueNamesIn } from "./lib/references.js";
import { sqlLike } from "./lib/writing.js";

export default defineRule({
  id: "constant_sort_key",
  origin: "gaussdb",
  title: "A constant in GROUP BY or ORDER BY",
  description: `Oracle groups and sorts by a constant as by any other value. GaussDB refuses a string or NULL there,
    and reads \`GROUP BY 1\` as the first column of the select list. A cast makes the constant a value again.

    A number in GROUP BY is left when the item at that position is a column or an expression that only the position
    groups by, as Oracle 23ai allows.`,
  advice: "Remove the constant, or cast it.",
  default: "convert",
  values: {
    ignore: leaves("error", "The target rejects the statement, or reads the number as a position."),
    convert: converts("note", "casts the constant", "With a cast it is a value, as in Oracle."),
  },
  silentWith: [CONSTANT_KEYS],
  examples: [
    {
      oracle: "SELECT 'all' AS scope, COUNT(*) FROM t GROUP BY 'all';",
      gaussdb: "SELECT 'all' AS scope, COUNT(*) FROM t GROUP BY CAST('all' AS TEXT);",
    },
  ],
  visit: {
    GroupBy(groupBy, context) {
      for (const item of groupBy.parts.items) {
        if (item.kind !== "Grouping" && !isMeantAsPosition(item, groupBy)) check(item, groupBy, context);
      }
    },
    OrderBy(orderBy, context) {
      if (orderBy.parent?.kind !== "Query") return;
      for (const { parts } of orderBy.parts.items) {
        if (!/^[1-9]\d*$/.test(unbracketed(parts.expression).text)) check(parts.expression, orderBy, context);
      }
    },
  },
});

function isMeantAsPosition(key: Expression, groupBy: Node<"GroupBy">): boolean {
  const position = numberIn(key);
  if (position === undefined || groupBy.parent?.kind !== "Select") return false;
  const selected = groupBy.parent.parts.list.parts.items[position - 1]?.parts.expression;
  if (!selected) return false;
  const columns = valueNamesIn(selected);
  const grouped = groupBy.descendants("Name").map(baseName);
  return (
    !selfAndDescendants(selected, "Call").some(isAggregate) && columns.some((name) => !grouped.includes(baseName(name)))
  );
}

function check(key: Expression, clause: Node, context: RuleContext): void {
  const isNumber = numberIn(key) !== undefined;
  if (!isNumber && unbracketed(key).kind !== "Literal") return;
  const sql = sqlLike(clause.firstToken);
  context.report({
    at: key,
    problem: `${clause.firstToken.value} BY has the constant ${key.text}.`,
    convert: () => [
      insertBefore(key, `${key.tokenBefore?.end === key.start ? " " : ""}${sql`CAST(`}`),
      insertAfter(key, isNumber ? sql` AS NUMERIC)` : sql` AS TEXT)`),
    ],
  });
}
