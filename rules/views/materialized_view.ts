import { converts, defineRule, inCaseOf, refuse, rejected, replace, type RuleContext } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { MATERIALIZED_VIEWS } from "../../src/target/capabilities/views.js";
import { commentOutParts } from "../common/parts.js";
import { isClause } from "../tables/lib/clause-kinds.js";
import { refreshesAutomatically } from "./lib/refresh.js";

type Statement = Node<"CreateMaterializedView" | "AlterMaterializedView" | "Drop">;

const IDLE_CLAUSE =
  /^(?:REFRESH|NEVER REFRESH|BUILD .*|USING NO INDEX|COMPILE|CONSIDER FRESH|UNUSABLE.*|.* (?:QUERY REWRITE|QUERY COMPUTATION|CONCURRENT REFRESH))$/;

const LOSSES: Readonly<Record<string, string>> = {
  "BUILD DEFERRED": "The view is filled at once.",
  "ENABLE ON QUERY COMPUTATION": "Queries see the rows of the last refresh.",
};

const OBSTACLES: Readonly<Record<string, string>> = {
  "ON PREBUILT TABLE": "GaussDB cannot turn a table into a materialized view",
  "FOR UPDATE": "GaussDB's materialized views are read-only",
  "PRESERVE TABLE": "GaussDB cannot keep the rows as a table",
};

export default defineRule({
  id: "materialized_view",
  origin: "gaussdb",
  title: "Clauses of materialized views",
  description: `GaussDB fills a materialized view when it is created, and refreshes all of it on REFRESH MATERIALIZED VIEW.
    It takes no BUILD, REFRESH or QUERY REWRITE clause, and never rewrites a query to use the view. Prebuilt and updatable
    materialized views have no counterpart. Tables of the Ustore engine cannot have materialized views.`,
  advice: "Write CREATE MATERIALIZED VIEW name AS query, or keep the rows in a table that a job fills.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "comments the clause out", "The view is refreshed in full, on demand."),
  },
  consults: [MATERIALIZED_VIEWS],
  examples: [
    {
      oracle: "CREATE MATERIALIZED VIEW totals REFRESH COMPLETE ON DEMAND AS SELECT SUM(n) total FROM t;",
      gaussdb:
        "CREATE MATERIALIZED VIEW totals /* gaussdb-lint materialized_view: REFRESH COMPLETE ON DEMAND */ AS SELECT SUM(n) total FROM t;",
    },
  ],
  visit: {
    CreateMaterializedView(view, context) {
      const { head, name, options, ofType, ifNotExists, constraints } = view.parts;
      if (!context.target.has(MATERIALIZED_VIEWS)) {
        return reportObstacle(view, name, "is created", `${context.target.label} has no materialized views`, context);
      }
      if (head.parts.orReplace) reportObstacle(view, head, "is replaced", "GaussDB must drop it first", context);
      checkKeyword(view, context);
      for (const option of options) checkClause(view, option, context);
      for (const part of [ofType, ifNotExists, ...constraints]) {
        if (part) reportObstacle(view, part, `has ${part.text}`, "GaussDB has no such clause there", context);
      }
    },
    AlterMaterializedView(statement, context) {
      checkKeyword(statement, context);
      for (const action of statement.parts.actions) {
        if (isClause(action)) checkClause(statement, action, context);
        else if (action.kind !== "Tablespace" && !action.kind.startsWith("Rename")) {
          reportObstacle(statement, action.firstToken, "is altered", "GaussDB can only rename it", context);
        }
      }
    },
    Drop(statement, context) {
      if (!["MATERIALIZED VIEW", "SNAPSHOT"].includes(statement.parts.objectType)) return;
      checkKeyword(statement, context);
      for (const option of statement.parts.options) checkClause(statement, option, context);
    },
  },
});

function checkKeyword(statement: Statement, context: RuleContext): void {
  const keyword = statement.tree.tokens[statement.tokenStart + 1];
  if (keyword?.value !== "SNAPSHOT") return;
  context.report({
    at: keyword,
    problem: `Materialized view ${statement.parts.name?.text} is called a SNAPSHOT, which is something else in GaussDB.`,
    convert: () => [replace(keyword, inCaseOf(keyword, "MATERIALIZED VIEW"))],
  });
}

function checkClause(statement: Statement, clause: Node, context: RuleContext): void {
  if (!isClause(clause) && clause.kind !== "ObjectOption") return;
  const { name } = clause.parts;
  const obstacle = OBSTACLES[name];
  if (obstacle) return reportObstacle(statement, clause, `has ${name}`, obstacle, context);
  if (!IDLE_CLAUSE.test(name) || refreshesAutomatically(clause)) return;
  const loss = context.converts ? LOSSES[name] : undefined;
  context.report({
    at: clause,
    problem: `Materialized view ${statement.parts.name?.text} has ${name}, which GaussDB does not take.`,
    ...(loss && { level: "warning", consequence: loss }),
    convert: () => commentOutParts(context, [clause]),
  });
}

function reportObstacle(statement: Statement, at: Span, what: string, reason: string, context: RuleContext): void {
  context.report({
    at,
    problem: `Materialized view ${statement.parts.name?.text} ${what}.`,
    convert: () => refuse(reason),
  });
}
