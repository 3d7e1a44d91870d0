import { converts, defineRule, rejected } from "../../src/rule/index.js";
import { CONNECT_BY } from "../../src/target/capabilities/queries.js";
import { firstWords } from "../common/spans.js";
import { withoutConnectBy } from "./lib/connect-by.js";
import { hierarchyOf } from "./lib/hierarchy.js";
import { keepingComments } from "./lib/writing.js";

export default defineRule({
  id: "hierarchial_clause_support",
  origin: "ugo",
  title: "Hierarchical queries",
  description: `Distributed GaussDB and the oldest centralized version have no CONNECT BY. A recursive query takes the
    place of the table, with columns for LEVEL, PRIOR, CONNECT_BY_ROOT, SYS_CONNECT_BY_PATH, CONNECT_BY_ISLEAF and
    CONNECT_BY_ISCYCLE. As in Oracle, joins come first, then the hierarchy, then the rest of WHERE. A loop in the data
    ends the query with an error, or is left out under NOCYCLE.

    The recursive query sorts parents before their children, but only ORDER SIBLINGS BY or ORDER BY makes that order
    certain. GaussDB's setting \`max_recursive_times\`, 200 by default, limits the depth.

    \`FROM dual CONNECT BY LEVEL <= n\` becomes \`generate_series\`. A query with FOR UPDATE, or with ROWNUM in START
    WITH or CONNECT BY, is not converted.`,
  advice: "Write the query with WITH RECURSIVE.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("warning", "writes WITH RECURSIVE", "Without an ORDER BY, the rows may come in another order."),
  },
  silentWith: [CONNECT_BY],
  examples: [
    {
      oracle: "SELECT LEVEL AS n FROM dual CONNECT BY LEVEL <= 12;",
      gaussdb: "SELECT series_level AS n FROM generate_series(1, 12) AS series (series_level);",
    },
    {
      oracle: `SELECT name, LEVEL AS depth
FROM t
START WITH pid IS NULL
CONNECT BY PRIOR id = pid;`,
      gaussdb: `SELECT name, tree_level AS depth
FROM (WITH RECURSIVE tree AS (
    SELECT t.*,
      1 AS tree_level,
      ARRAY[CAST(ROW(id) AS TEXT)] AS tree_visited,
      ARRAY[row_number() OVER ()] AS tree_order,
      id AS tree_prior
    FROM t
    WHERE pid IS NULL
    UNION ALL
    SELECT t.*,
      CASE WHEN CAST(ROW(id) AS TEXT) = ANY (tree_visited) THEN CAST('CONNECT BY loop in user data: ' || CAST(ROW(id) AS TEXT) AS INT4) ELSE tree_level + 1 END,
      array_append(tree_visited, CAST(ROW(id) AS TEXT)),
      array_append(tree_order, row_number() OVER ()),
      id
    FROM t, (SELECT tree_level, tree_visited, tree_order, tree_prior FROM tree) tree_parent
    WHERE tree_prior = pid
  ) SELECT * FROM tree ORDER BY tree_order) t;`,
    },
  ],
  visit: {
    ConnectBy(connectBy, context) {
      const hierarchy = hierarchyOf(connectBy);
      if (!hierarchy) return;
      context.report({
        at: firstWords(connectBy, 2),
        problem: "This is a hierarchical query, with CONNECT BY.",
        convert: () => keepingComments(connectBy, withoutConnectBy(hierarchy, context)),
      });
    },
  },
});
