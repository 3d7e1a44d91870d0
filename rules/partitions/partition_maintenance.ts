import { findTable, type TableFacts } from "../../src/catalog/tables.js";
import { firstFreeName } from "../../src/rule/generated-names.js";
import {
  addStatementBefore,
  commentOut,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  refuse,
  rejected,
  replace,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import {
  LIST_PARTITION_RESHAPING,
  SPLIT_KEEPING_NAME,
  SUBPARTITION_RESHAPING,
} from "../../src/target/capabilities/partitions.js";
import { commentOutParts } from "../shared/parts.js";
import { firstWords } from "../shared/spans.js";
import { type Action, isPartitionSetting, obstacleTo, optionsOf } from "./lib/actions.js";
import { partitioningOnTarget } from "./lib/on-target.js";

type Name = Node<"Name">;

const INVALIDATES_INDEXES = ["DROP", "TRUNCATE", "SPLIT", "MERGE", "EXCHANGE"];
const UPDATE_INDEX = "UPDATE GLOBAL INDEX";
const IDLE_OPTIONS = ["INVALIDATE GLOBAL INDEXES", "INCLUDING INDEXES", "EXCLUDING INDEXES"];

const LOG = `CREATE TABLE log_line (id NUMBER) PARTITION BY RANGE (id)
(PARTITION p1 VALUES LESS THAN (10), PARTITION p2 VALUES LESS THAN (20));\n`;

export default defineRule({
  id: "partition_maintenance",
  origin: "gaussdb",
  title: "Partition actions in ALTER TABLE",
  description: `GaussDB adds, drops, truncates, splits, merges, exchanges and renames partitions, in a syntax of its own: one
    partition an action, brackets around an exchanged one, and UPDATE GLOBAL INDEX. That clause is also added where the
    table has keys or global indexes, since GaussDB stops enforcing a key whose index has become unusable.

    It cannot change a list's values, the number of hash partitions, an interval or a template. openGauss cannot split
    or merge list partitions either.`,
  advice: "Create a table with the partitions that you want, and copy the rows into it.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the action in GaussDB's way", "It does the same there."),
  },
  consults: [LIST_PARTITION_RESHAPING, SPLIT_KEEPING_NAME, SUBPARTITION_RESHAPING],
  examples: [
    {
      oracle: `${LOG}ALTER TABLE log_line DROP PARTITION p1 UPDATE INDEXES;`,
      gaussdb: `${LOG}ALTER TABLE log_line DROP PARTITION p1 UPDATE GLOBAL INDEX;`,
    },
  ],
  visit: {
    AlterTable({ parts: { name, actions } }, context) {
      for (const action of actions) {
        if (action.kind === "PartitionAction" || isPartitionSetting(action)) check(action, name, context);
      }
    },
  },
});

function check(action: Node, name: Name, context: RuleContext): void {
  const table = findTable(context.catalog, name);
  const onTarget = table && partitioningOnTarget(table, context);
  const needsSubpartitions = action.tree.tokens[action.tokenStart + 1]?.value.startsWith("SUB");
  const losesSubpartitions = !!onTarget?.facts.node.parts.subpartitioning && !onTarget.hasSubpartitions;
  if ((table?.partitioning && !onTarget) || (needsSubpartitions && losesSubpartitions)) return;
  if (losesSubpartitions && action.descendants("Subpartition").length > 0) return;

  const at = firstWords(action, 2);
  const obstacle =
    action.kind === "PartitionAction" ? obstacleTo(action, onTarget, context) : "change how a table is partitioned";
  if (obstacle) {
    const problem = `The partitions of table ${name.text} are changed in a way that is Oracle's own.`;
    return context.report({ at, problem, convert: () => refuse(`${context.target.label} cannot ${obstacle}`) });
  }
  if (action.kind !== "PartitionAction") return;
  const edits = isIdle(action)
    ? commentOutParts(context, [action])
    : [
        ...oneEach(action, table),
        ...bracketsForExchange(action),
        ...renameBeforeSplit(action, name, context),
        ...indexClauses(action, context),
      ];
  if (edits.length > 0) {
    context.report({
      at,
      problem: `An action on the partitions of table ${name.text} is in Oracle's syntax.`,
      convert: () => edits,
    });
  } else if (leavesIndexesUnusable(action, table)) {
    context.report({
      at,
      problem: `This action leaves the global indexes of table ${name.text} unusable.`,
      ...(!context.converts && { level: "warning", consequence: "GaussDB then no longer enforces their keys." }),
      convert: () => [insertAfter(action, ` ${inCaseOf(action.firstToken, UPDATE_INDEX)}`)],
    });
  }
}

/** What is left of a MOVE or MODIFY once its storage clauses have gone. */
function isIdle(action: Action): boolean {
  const { verb, options } = action.parts;
  return ["MOVE", "MODIFY"].includes(verb.value) && options.every((option) => option === indexUpdateOf(action));
}

function indexUpdateOf(action: Action): Node | undefined {
  return optionsOf(action).find(({ parts }) => parts.name === "UPDATE GLOBAL" || parts.name === "UPDATE INDEXES");
}

function leavesIndexesUnusable(action: Action, table: TableFacts | undefined): boolean {
  if (!table || !INVALIDATES_INDEXES.includes(action.parts.verb.value) || indexUpdateOf(action)) return false;
  const hasKey = table.constraints.some(({ type }) => type === "PRIMARY KEY" || type === "UNIQUE");
  return hasKey || table.indexes.some(({ isLocal }) => !isLocal);
}

function indexClauses(action: Action, context: RuleContext): Edit[] {
  const edits = optionsOf(action)
    .filter(({ parts }) => IDLE_OPTIONS.includes(parts.name))
    .map((option) => commentOut(context, option));
  const update = indexUpdateOf(action);
  if (!update) return edits;
  if (!INVALIDATES_INDEXES.includes(action.parts.verb.value)) return [...edits, commentOut(context, update)];
  return update.lastToken.value === "INDEX"
    ? edits
    : [...edits, replaceNode(update, inCaseOf(update.firstToken, UPDATE_INDEX))];
}

/** `DROP PARTITIONS a, b` becomes `DROP PARTITION a, DROP PARTITION b`. */
function oneEach(action: Action, table: TableFacts | undefined): Edit[] {
  const { verb, level, partitions } = action.parts;
  if (verb.value === "ADD") return partitions.slice(1).map((partition) => insertBefore(partition, `${verb.text} `));
  const { tokens } = action;
  const [, keyword] = tokens;
  if (!keyword || (verb.value !== "DROP" && verb.value !== "TRUNCATE")) return [];
  const singular = inCaseOf(keyword, level);
  const edits = keyword.value === level ? [] : [replace(keyword, singular)];
  const update =
    indexUpdateOf(action) || leavesIndexesUnusable(action, table) ? ` ${inCaseOf(keyword, UPDATE_INDEX)}` : "";
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token.value === "(") - Number(token.value === ")");
    if (token.value !== "," || depth > 0) continue;
    const hasKeyword = action.tree.tokens[token.index + 1]?.value === level;
    const gap = /\s/.test(token.source[token.end] ?? "") ? "" : " ";
    edits.push(replace(token, `${update}, ${verb.text}${hasKeyword ? "" : ` ${singular}`}${gap}`));
  }
  return edits;
}

function bracketsForExchange({ parts: { verb, targets } }: Action): Edit[] {
  const [target] = targets;
  if (verb.value !== "EXCHANGE" || !target || target.tokenBefore?.value === "(") return [];
  return [insertBefore(target, "("), insertAfter(target, ")")];
}

function renameBeforeSplit(action: Action, table: Name, context: RuleContext): Edit[] {
  const { verb, level, targets, partitions } = action.parts;
  const [source] = targets;
  if (verb.value !== "SPLIT" || level !== "PARTITION" || !source || context.target.has(SPLIT_KEEPING_NAME)) return [];
  const names = partitions.flatMap(({ parts }) => (parts.name ? [baseName(parts.name)] : []));
  if (!names.includes(baseName(source))) return [];
  const interim = firstFreeName([baseName(source)], "being_split", (name) => names.includes(name.toUpperCase()));
  return [
    addStatementBefore(action, `ALTER TABLE ${table.text} RENAME PARTITION ${source.text} TO ${interim};`),
    replaceNode(source, interim),
  ];
}
