import { converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { words } from "../../src/syntax/grammar/words.js";
import { SYSTEM_COLUMN_NAMES } from "../../src/target/capabilities/names.js";
import { SYSTEM_COLUMNS } from "../../src/target/reserved-words.js";
import { isColumnOrVariable } from "./lib/keyword-uses.js";
import { quoted } from "./lib/letter-case.js";
import { respell } from "./lib/quoting.js";
import { isQuoted, type Use, usesByName } from "./lib/uses.js";

/** Together they identify a row, so conversions of ROWID write them. */
const ROW_ADDRESS = words("CTID TABLEOID XC_NODE_ID");

export default defineRule({
  id: "system_column_name",
  origin: "gaussdb",
  title: "Columns named like system columns",
  description: `Every GaussDB table has hidden columns, among them xmin, xmax, cmin, cmax and ctid. No column of yours can
    have such a name, and a query that uses one reads the hidden column. In quotes and in upper case the name is free,
    and is the one that Oracle stores, so each use gets that spelling.`,
  advice: 'Rename the column, or write it as "XMIN" at each use.',
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "warning",
      "quotes each use in upper case",
      "The application must quote it too, or it reads the system column.",
    ),
  },
  silentWith: [SYSTEM_COLUMN_NAMES],
  examples: [
    {
      oracle: "CREATE TABLE tile (id NUMBER, xmin NUMBER, xmax NUMBER);\nSELECT xmax - xmin FROM tile;",
      gaussdb: 'CREATE TABLE tile (id NUMBER, "XMIN" NUMBER, "XMAX" NUMBER);\nSELECT "XMAX" - "XMIN" FROM tile;',
    },
  ],
  tree(tree, context) {
    for (const uses of usesByName(tree, (use) => clashes(use, context))) {
      context.report({
        at: uses[0].token,
        problem: `The name ${uses[0].token.text} belongs to a system column on GaussDB.`,
        convert: () => respell(uses, ({ stored }) => quoted(stored.toUpperCase())),
      });
    }
  },
});

function clashes(use: Use, context: RuleContext): boolean {
  const name = use.stored.toUpperCase();
  if (!SYSTEM_COLUMNS.has(name)) return false;
  if (isQuoted(use)) return use.stored === name.toLowerCase();
  // A conversion has to follow the name everywhere, but only a table's column is refused.
  if (!context.converts) return use.node.parent?.kind === "ColumnDefinition";
  return !ROW_ADDRESS.has(name) || isColumnOrVariable(use, context.catalog);
}
