import { findTable } from "../../src/catalog/tables.js";
import { converts, defineRule, memoize, rejected, type RuleContext } from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { BLOCK_ATTRIBUTES } from "../../src/target/capabilities/tables.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import commentTablespace from "./comment_tablespace.js";
import { type Clause, isClause, kindOfClause } from "./lib/clause-kinds.js";
import { tablespaceStays } from "./lib/tablespaces.js";

/** What openGauss takes, and only in this order. */
const TOLERATED = ["PCTFREE", "INITRANS", "MAXTRANS"];
const LISTED_NAMES = 3;

export default defineRule({
  id: "physical_clauses",
  origin: "gaussdb",
  title: "Storage and tuning clauses",
  description: `Oracle's clauses for how data is laid out have no counterpart in GaussDB: STORAGE, PCTFREE, SEGMENT
    CREATION, LOGGING, COMPRESS, PARALLEL, CACHE, INMEMORY, LOB storage, ORGANIZATION INDEX and their like, on tables,
    partitions, indexes, keys and materialized views. Nor have the actions that only reorganize: MOVE, SHRINK SPACE,
    ALLOCATE EXTENT. None of them changes what a query returns.

    Adjacent clauses are one finding. A statement that does nothing else is commented out whole. NOLOGGING does not
    become UNLOGGED, which would lose the table's rows in a crash. ROW MOVEMENT stays on a partitioned table.`,
  advice: "Remove the clauses, and tune the object with GaussDB's storage parameters if it needs it.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("note", "comments the clauses out", "GaussDB's own defaults apply."),
  },
  consults: [BLOCK_ATTRIBUTES],
  examples: [
    {
      oracle: "CREATE TABLE invoice (id NUMBER) PCTUSED 40 NOLOGGING;",
      gaussdb: "CREATE TABLE invoice (id NUMBER) /* gaussdb-lint physical_clauses: PCTUSED 40 NOLOGGING */;",
    },
  ],
  visit: { PhysicalOption: checkRunEndingAt, AlterAction: checkRunEndingAt },
});

function checkRunEndingAt(last: Clause, context: RuleContext): void {
  if (!last.parent || !isTuning(last, context)) return;
  const siblings = childrenOf(last.parent);
  const end = siblings.indexOf(last);
  const continues = (index: number): boolean => {
    const [left, right] = [siblings[index - 1], siblings[index]];
    return !!left && !!right && left.tokenEnd === right.tokenStart && [left, right].every((n) => isTuning(n, context));
  };
  if (continues(end + 1)) return;
  let start = end;
  while (continues(start)) start--;
  const run = siblings.slice(start, end + 1).filter(isClause);
  if (!context.lacks(BLOCK_ATTRIBUTES) && isTolerated(run)) return;

  context.report({
    at: spanning(run[0] ?? last, last),
    problem: `${capitalized(objectLabel(last))} has Oracle's ${listed(run)}, which GaussDB does not take.`,
    convert: () => commentOutParts(context, run, (other) => isTuning(other, context) || isUnwanted(other, context)),
  });
}

const childrenOf = memoize((node: Node) => node.children);

function isTuning(node: Node, context: RuleContext): boolean {
  if (!isClause(node) || kindOfClause(node) !== "tuning") return false;
  return !node.parts.name.endsWith("ROW MOVEMENT") || !isOnPartitionedTable(node, context);
}

function isUnwanted(node: Node, context: RuleContext): boolean {
  return node.kind === "Tablespace" && !tablespaceStays(context, node, context.stateOf(commentTablespace).value);
}

function isOnPartitionedTable({ parent }: Clause, context: RuleContext): boolean {
  if (parent?.kind === "CreateTable") return parent.parts.partitioning !== undefined;
  return parent?.kind === "AlterTable" && findTable(context.catalog, parent.parts.name)?.partitioning !== undefined;
}

function isTolerated(run: readonly Clause[]): boolean {
  const owner = run[0]?.parent;
  const isPlain =
    (owner?.kind === "CreateTable" && !owner.parts.query && !owner.parts.partitioning && !owner.parts.onCommit) ||
    ((owner?.kind === "CreateIndex" || owner?.kind === "UsingIndex") && !owner.parts.partitioning);
  if (!isPlain || owner.parts.options.length !== run.length) return false;
  const names = run.map(({ parts }) => parts.name);
  if (owner.kind === "CreateTable" && names[0] === "NOCOMPRESS") names.shift();
  return TOLERATED.filter((name) => names.includes(name)).join() === names.join();
}

function listed(run: readonly Clause[]): string {
  const names = [...new Set(run.map(({ parts }) => parts.name))];
  const more = names.length > LISTED_NAMES ? ` and ${names.length - LISTED_NAMES} more clauses` : "";
  return names.slice(0, LISTED_NAMES).join(", ") + more;
}
