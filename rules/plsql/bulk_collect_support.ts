import { type Conversion, converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { BULK_COLLECT, DYNAMIC_BULK_COLLECT } from "../../src/target/capabilities/plsql.js";
import { executeToCursor, fetchToLoop, selectToLoop } from "./lib/bulk-collect.js";
import { asOptional } from "./lib/optional.js";

export default defineRule({
  id: "bulk_collect_support",
  origin: "ugo",
  title: "BULK COLLECT",
  description: `GaussDB 1.4 has no BULK COLLECT. The conversion fills the collections in a loop, and keeps LIMIT,
    %NOTFOUND and SQL%ROWCOUNT as they were. RETURNING BULK COLLECT has no such form.

    No target has BULK COLLECT after EXECUTE IMMEDIATE. There the conversion opens a cursor and fetches from it.`,
  advice: "Fetch the rows in a loop.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("warning", "fetches the rows in a loop", "Fetching row by row is slower."),
  },
  consults: [BULK_COLLECT, DYNAMIC_BULK_COLLECT],
  examples: [
    {
      parameters: { gauss_version: "1.4" },
      oracle: `DECLARE
  TYPE id_list IS VARRAY(100) OF NUMBER;
  ids id_list;
BEGIN
  SELECT id BULK COLLECT INTO ids FROM t;
END;
/`,
      gaussdb: `DECLARE
  TYPE id_list IS VARRAY(100) OF NUMBER;
  ids id_list;
BEGIN
  ids := '{}';
  FOR bulk_row IN (SELECT * FROM (SELECT id FROM t) bulk_rows (c1)) LOOP
    ids.EXTEND; ids(ids.COUNT) := bulk_row.c1;
  END LOOP;
END;
/`,
    },
  ],
  visit: { Into: check },
});

function check(into: Node<"Into">, context: RuleContext): void {
  const { parent: owner, parts, firstToken, tree } = into;
  if (!parts.isBulk) return;
  const { target } = context;
  const at = { start: firstToken.start, end: tree.tokens[firstToken.index + 1]?.end ?? firstToken.end };
  if (owner?.kind === "ExecuteImmediate") {
    if (!context.lacks(DYNAMIC_BULK_COLLECT)) return;
    const isLossless = context.converts && target.has(BULK_COLLECT);
    return context.report({
      at,
      problem: "GaussDB has no BULK COLLECT after EXECUTE IMMEDIATE.",
      convert: () => executeToCursor(owner, into),
      ...(isLossless && { level: "note", consequence: "The rows are fetched from a cursor instead." }),
    });
  }
  const convert = (): Conversion => toLoop(into, context);
  if (!target.has(BULK_COLLECT)) context.report({ at, problem: `${target.subject} has no BULK COLLECT.`, convert });
  else if (context.isForced)
    context.report({ at, problem: "This is BULK COLLECT.", convert: () => asOptional(convert()) });
}

function toLoop(into: Node<"Into">, context: RuleContext): Conversion {
  if (into.parent?.kind === "FetchCursor") return fetchToLoop(into.parent, context);
  const statement = into.ancestor("PlsqlStatement")?.parts.body;
  if (statement?.kind === "Query") return selectToLoop(statement, into, context);
  return refuse("a loop cannot read the rows that a change returns");
}
