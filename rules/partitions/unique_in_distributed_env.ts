import { findTable, type TableFacts } from "../../src/catalog/tables.js";
import { converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { GLOBAL_SECONDARY_INDEXES, UNDISTRIBUTED_TABLES } from "../../src/target/capabilities/partitions.js";
import { followRemovedIndex } from "../indexes/lib/removed-index.js";
import {
  asUniqueKey,
  columnKey,
  keyLabel,
  keywordsOfKey,
  onUniqueKeys,
  type UniqueKey,
} from "../common/unique-keys.js";
import { type DistributionKey, distributionKeyOf, locateDistribution } from "./lib/distribution.js";
import { changeKey, spelling, withForeignKeys } from "./lib/key-changes.js";

/** A key that one node cannot check: it lacks some of the distribution key, or holds an expression. */
export interface Gap {
  readonly table: TableFacts;
  readonly distribution: DistributionKey;
  readonly missing: readonly string[];
}

const ACCOUNT = "CREATE TABLE account (id NUMBER PRIMARY KEY, iban VARCHAR2(34));\n";
const INDEX = "CREATE UNIQUE INDEX by_iban ON account (iban);";

export default defineRule({
  id: "unique_in_distributed_env",
  origin: "ugo",
  title: "Unique keys without the distribution key",
  description: `Each node of distributed GaussDB checks only its own rows, so before 3.2 every unique key must hold the
    distribution key. CREATE TABLE fixes that key: its primary key, else a unique constraint, else its first column that
    can be hashed. A primary key that is added later may therefore miss it. Widening a primary key makes the new
    columns NOT NULL, and removing one lets its columns be NULL.

    From 3.2 such a key gets a global secondary index. That needs GTM-Lite, and rules out MERGE, upserts and RETURNING on
    the table. There the finding is a warning, and only a value that is set by name converts.`,
  advice: "Distribute the table by a column that all its keys hold, or DISTRIBUTE BY REPLICATION if it is small.",
  default: "ignore",
  values: {
    ignore: rejected(),
    add_columns: converts("warning", "adds the distribution columns to the key", "The old key may then repeat."),
    drop_unique: converts("warning", "leaves an index that is not unique", "Duplicates are no longer refused."),
    comment: converts("warning", "comments the key out", "Duplicates are no longer refused, and the index is gone."),
  },
  silentWith: [UNDISTRIBUTED_TABLES],
  consults: [GLOBAL_SECONDARY_INDEXES],
  examples: [
    ["add_columns", "CREATE UNIQUE INDEX by_iban ON account (iban, id);"] as const,
    ["drop_unique", "CREATE INDEX by_iban ON account (iban);"] as const,
    ["comment", `/* gaussdb-lint unique_in_distributed_env: ${INDEX} */`] as const,
  ].map(([value, index]) => ({
    oracle: ACCOUNT + INDEX,
    gaussdb: ACCOUNT + index,
    parameters: { gauss_version: "3.1", unique_in_distributed_env: value },
  })),
  visit: { ...followRemovedIndex(faultOfIndex), ...onUniqueKeys(check) },
});

export function gapOf(key: UniqueKey, context: RuleContext): Gap | undefined {
  const table = findTable(context.catalog, key.table);
  const distribution = table && distributionKeyOf(table, context);
  if (!distribution || distribution.source === key.node) return undefined;
  const missing = distribution.columns.filter((column) => !key.columns.includes(column));
  return missing.length > 0 || key.hasExpression ? { table, distribution, missing } : undefined;
}

/** A global secondary index is hashed on its plain columns, and has no partitions. */
export function getsSecondaryIndex(key: UniqueKey, { missing }: Gap, { target }: RuleContext): boolean {
  return target.has(GLOBAL_SECONDARY_INDEXES) && missing.length > 0 && key.columns.length > 0 && !key.isLocal;
}

function faultOfIndex(index: Node<"CreateIndex">, context: RuleContext): Span | undefined {
  const key = asUniqueKey(index);
  return key && gapOf(key, context) && keywordsOfKey(key);
}

function check(key: UniqueKey, context: RuleContext): void {
  const gap = gapOf(key, context);
  if (!gap) return;
  const { table, distribution, missing } = gap;
  const at = keywordsOfKey(key);
  const problem =
    missing.length > 0
      ? `${keyLabel(key)} lacks the distribution key ${missing.map((column) => spelling(column, table)).join(", ")}.`
      : `${keyLabel(key)} holds an expression, which a distributed table does not allow.`;
  const origin = locateDistribution(distribution, table);
  const remedy = losslessRemedy(key, gap);
  if (getsSecondaryIndex(key, gap, context) && !context.isForced) {
    const consequence =
      "It needs a global secondary index, so GTM-Lite, and no MERGE, upsert or RETURNING on the table.";
    const advice =
      remedy ??
      `${context.rule.advice} A value of unique_in_distributed_env that is set by name weakens the key instead.`;
    return context.report({ at, problem, related: [origin], level: "warning", consequence, advice });
  }
  context.report({
    at,
    ...withForeignKeys(problem, origin, key, table, context),
    ...(remedy && { advice: `${remedy} unique_in_distributed_env chooses whether the key is weakened instead.` }),
    convert: () =>
      key.hasExpression && context.value === "add_columns"
        ? refuse("a unique index of a distributed table cannot hold an expression")
        : changeKey(key, missing, table, context),
  });
}

/** Where nothing chose the distribution key, and this key's columns are in every other key, they serve as well. */
function losslessRemedy(key: UniqueKey, { table, distribution }: Gap): string | undefined {
  if (distribution.source.kind !== "ColumnDefinition" || key.hasExpression) return undefined;
  const others = [...table.constraints, ...table.indexes].flatMap(({ node }) => asUniqueKey(node) ?? []);
  const isOriginal = (column: string): boolean =>
    table.node.parts.columns.some(({ parts }) => columnKey(parts.name) === column);
  if (!key.columns.every((column) => isOriginal(column) && others.every(({ columns }) => columns.includes(column))))
    return undefined;
  const columns = key.columns.map((column) => spelling(column, table)).join(", ");
  return `Add DISTRIBUTE BY HASH (${columns}) to the CREATE TABLE, or declare the key there: that loses nothing.`;
}
