import { commentOut, converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { MATERIALIZED_VIEW_LOGS } from "../../src/target/capabilities/views.js";

export default defineRule({
  id: "materialized_view_log",
  origin: "gaussdb",
  title: "Materialized view logs and zone maps",
  description: `GaussDB has neither. Both only make something faster: a log serves a fast refresh, and a zone map lets a
    scan skip blocks. GaussDB's own CREATE INCREMENTAL MATERIALIZED VIEW keeps a log by itself, for simple queries.`,
  advice: "Remove the statement.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the statement out", "Refreshes and scans read the whole table."),
  },
  silentWith: [MATERIALIZED_VIEW_LOGS],
  examples: [
    {
      oracle: "CREATE MATERIALIZED VIEW LOG ON t WITH PRIMARY KEY;",
      gaussdb: "/* gaussdb-lint materialized_view_log: CREATE MATERIALIZED VIEW LOG ON t WITH PRIMARY KEY; */",
      parameters: { materialized_view_log: "comment" },
    },
  ],
  visit: {
    MaterializedViewLog: (log, context) => report(log, log.parts.table, "materialized view log", context),
    MaterializedZonemap: (map, context) => report(map, map.parts.name, "zone map", context),
    Drop(statement, context) {
      const { objectType, name } = statement.parts;
      if (name && objectType.endsWith(" LOG")) report(statement, name, "materialized view log", context);
    },
  },
});

function report(statement: Node, name: Node<"Name">, kind: string, context: RuleContext): void {
  context.report({
    at: name,
    problem: `The ${kind} ${name.tokenBefore?.value === "ON" ? "on " : ""}${name.text} has no counterpart in GaussDB.`,
    convert: () => [commentOut(context, statement)],
  });
}
