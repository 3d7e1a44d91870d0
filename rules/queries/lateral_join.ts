import {
  type Conversion,
  converts,
  defineRule,
  insertAfter,
  refuse,
  rejected,
  removeToken,
  replace,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { contains } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { LATERAL } from "../../src/target/capabilities/queries.js";
import { onlyTable, queryOf } from "./lib/blocks.js";
import { asConjunct, conjunctsOf, cutConjuncts } from "./lib/conditions.js";
import { originOf, qualifierText, starsOf, valueNamesIn } from "./lib/references.js";
import { keepingComments, positionalBinds, refuseMovingBinds, sqlLike, textWith } from "./lib/writing.js";

export default defineRule({
  id: "lateral_join",
  origin: "gaussdb",
  title: "LATERAL, CROSS APPLY and OUTER APPLY",
  description: `In GaussDB a subquery in FROM cannot see the tables beside it. A table function, or a subquery that does not
    look at them, becomes an ordinary join. So does an APPLY of \`SELECT * FROM table WHERE …\`, whose conditions on the other tables move to ON.
    Anything else needs a person.`,
  advice: "Use a join, a scalar subquery for each column, or row_number() for the first rows of each group.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes an ordinary join", "It gives the same rows."),
  },
  silentWith: [LATERAL],
  examples: [
    {
      oracle: "SELECT t.name, x.id FROM t OUTER APPLY (SELECT * FROM u WHERE u.t_id = t.id) x;",
      gaussdb: "SELECT t.name, x.id FROM t LEFT JOIN (SELECT * FROM u) x ON x.t_id = t.id;",
    },
  ],
  visit: {
    Join(join, context) {
      const { operator } = join.parts;
      if (!operator.parts.type.endsWith("APPLY")) return;
      context.report({
        at: operator,
        problem: `GaussDB has no ${operator.parts.type}.`,
        convert: () => keepingComments(join, asJoin(join, context)),
      });
    },
    TableReference({ parts: { lateral, source } }, context) {
      if (!lateral) return;
      context.report({
        at: lateral,
        problem: "GaussDB has no LATERAL.",
        convert: () => (needsLateral(source, context) ? refuseCorrelated() : [removeToken(lateral)]),
      });
    },
  },
});

function refuseCorrelated(): Conversion {
  return refuse("the subquery may depend on the tables beside it in a way that ON cannot express");
}

/** A function's arguments see the tables before it anyway. */
function needsLateral(source: Node, context: RuleContext): boolean {
  return source.kind !== "Call" && source.kind !== "TableCollection" && looksOutside(source, source, context);
}

function looksOutside(part: Node, subquery: Node, context: RuleContext): boolean {
  return valueNamesIn(part).some((name) => {
    const origin = originOf(name, context);
    return origin === "unknown" || (origin !== "none" && !contains(subquery, origin));
  });
}

function asJoin({ parts: { operator, right } }: Node<"Join">, context: RuleContext): Conversion {
  if (right.kind !== "TableReference") return refuseCorrelated();
  const sql = sqlLike(operator.firstToken);
  const isOuter = operator.parts.type === "OUTER APPLY";
  const { source } = right.parts;
  if (!needsLateral(source, context)) {
    if (isOuter && looksOutside(source, source, context)) {
      return refuse("GaussDB cannot plan an outer join to a function that reads the tables beside it");
    }
    return isOuter
      ? [replaceNode(operator, sql`LEFT JOIN`), insertAfter(right, sql` ON 1 = 1`)]
      : [replaceNode(operator, sql`CROSS JOIN`)];
  }

  const select = source.kind === "Subquery" ? source.parts.query.parts.body : undefined;
  const table = select?.kind === "Select" && isPlainFilter(select) ? onlyTable(select) : undefined;
  const where = select?.kind === "Select" ? select.parts.where : undefined;
  const name = qualifierText(right) ?? (table && qualifierText(table));
  if (!table || !where || !name || looksOutside(table, source, context)) return refuseCorrelated();
  if (positionalBinds(where, context).length > 0) return refuseMovingBinds();
  const moved = conjunctsOf(where.parts.condition).filter((conjunct) => looksOutside(conjunct, source, context));
  const names = moved.flatMap(valueNamesIn);
  if (names.some((one) => one.parts.segments.length !== 2 && originOf(one, context) !== "none"))
    return refuseCorrelated();

  const renames = names.filter((one) => originOf(one, context) === table).map((one) => replace(one.firstToken, name));
  const condition = moved.map((conjunct) => asConjunct(conjunct, textWith(conjunct, renames))).join(sql` AND `);
  return [
    replaceNode(operator, isOuter ? sql`LEFT JOIN` : sql`JOIN`),
    ...cutConjuncts(where, moved),
    insertAfter(right, sql`${right.parts.alias ? "" : ` ${name}`} ON ${condition}`),
  ];
}

/** `SELECT * FROM table WHERE …`, and nothing more. */
function isPlainFilter(select: Node<"Select">): boolean {
  const { quantifier, list, where } = select.parts;
  const countsRows = select.descendants("ValueKeyword").some(({ parts }) => parts.token.value === "ROWNUM");
  const isWholeQuery = queryOf(select)?.text === select.text && where?.end === select.end;
  return isWholeQuery && !quantifier && !countsRows && list.parts.items.length === 1 && starsOf(select).length === 1;
}
