import type { TableFacts } from "../../../src/catalog/tables.js";
import { firstFreeName } from "../../../src/rule/generated-names.js";
import {
  addStatementBefore,
  commentOut,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  replace,
  replaceNode,
  type RuleContext,
} from "../../../src/rule/index.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { SPLIT_KEEPING_NAME } from "../../../src/target/capabilities/partitions.js";
import { commentOutParts } from "../../common/parts.js";
import { type Action, optionsOf } from "./actions.js";

const INVALIDATES_INDEXES = ["DROP", "TRUNCATE", "SPLIT", "MERGE", "EXCHANGE"];

export const UPDATE_INDEX = "UPDATE GLOBAL INDEX";

const IDLE_OPTIONS = ["INVALIDATE GLOBAL INDEXES", "INCLUDING INDEXES", "EXCLUDING INDEXES"];

/** The edits that put an action in GaussDB's syntax. There are none if it already is. */
export function actionEdits(
  action: Action,
  name: Node<"Name">,
  table: TableFacts | undefined,
  context: RuleContext,
): Edit[] {
  if (isIdle(action)) return commentOutParts(context, [action]);
  return [
    ...oneEach(action, table),
    ...bracketsForExchange(action),
    ...renameBeforeSplit(action, name, context),
    ...indexClauses(action, context),
  ];
}

/** What is left of a MOVE or MODIFY once its storage clauses have gone. */
function isIdle(action: Action): boolean {
  const { verb, options } = action.parts;
  return ["MOVE", "MODIFY"].includes(verb.value) && options.every((option) => option === indexUpdateOf(action));
}

function indexUpdateOf(action: Action): Node | undefined {
  return optionsOf(action).find(({ parts }) => parts.name === "UPDATE GLOBAL" || parts.name === "UPDATE INDEXES");
}

export function leavesIndexesUnusable(action: Action, table: TableFacts | undefined): boolean {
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

function renameBeforeSplit(action: Action, table: Node<"Name">, context: RuleContext): Edit[] {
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
