import type { TableAction } from "../../nodes/tables.js";
import type { Parser, Production } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseName } from "../names.js";
import { acceptExistenceCondition } from "../objects/clauses.js";
import { words } from "../words.js";
import {
  parseAddElements,
  parseAlterColumn,
  parseDropColumns,
  parseModifyColumns,
  parseSetUnused,
} from "./column-actions.js";
import { parseDropConstraint, parseModifyConstraint } from "./constraint-actions.js";
import { atConstraintReference } from "./constraints.js";
import { acceptOption, parseAlterAction } from "./options.js";
import { atPartitionAction, MAINTENANCE_OPTIONS, parsePartitionAction } from "./partition-actions.js";
import { parseTemplate } from "./partitions.js";
import { type Pattern, pattern, production } from "./pattern.js";
import { name, names, number, tablespace, value } from "./slots.js";
import { bracket, encryption, extentManagement, parameters } from "./storage-clauses.js";
import { clustering, lobParameter, supplementalLog, TABLE_OPTIONS } from "./table-clauses.js";

/** GaussDB's actions on any relation. */
export const relocation = pattern`OWNER TO ${name} | SET SCHEMA ${name} | SET ${tablespace} | SET ${parameters}`;

export const defaultAttributes = pattern`MODIFY DEFAULT ATTRIBUTES [FOR PARTITION {FOR ( ${value},... ) | ${name}}]`;

export const TABLE_ACTIONS = pattern`
    ${extentManagement} | ${relocation} | ${defaultAttributes} | MOVE | COALESCE
  | UPGRADE [INCLUDING DATA | NOT INCLUDING DATA] | MINIMIZE RECORDS_PER_BLOCK | NOMINIMIZE RECORDS_PER_BLOCK
  | ENABLE {TABLE LOCK | CONTAINER_MAP | CONTAINERS_DEFAULT} | DISABLE {TABLE LOCK | CONTAINER_MAP | CONTAINERS_DEFAULT}
  | ADD OVERFLOW | ADD CLUSTERING ${clustering} | MODIFY CLUSTERING ${clustering} | DROP CLUSTERING
  | DROP SUPPLEMENTAL LOG ${supplementalLog} | DROP PERIOD FOR ${name} | DROP ( PERIOD FOR ${name} )
  | MODIFY LOB ( ${name} ) ${bracket} ${lobParameter}... ) | MODIFY VARRAY ${name} ( ${lobParameter}... )
  | MODIFY NESTED TABLE ${name} RETURN AS {LOCATOR | VALUE} | MODIFY OPAQUE TYPE ${name} STORE ${names} UNPACKED
  | MODIFY COLUMN ${name} [NOT] SUBSTITUTABLE AT ALL LEVELS [FORCE] | MODIFY NONPARTITIONED
  | SET INTERVAL ( [${value}] ) | SET PARTITIONING {AUTOMATIC | MANUAL} | SET STORE IN ${names}
  | SET ${production(pattern`SUBPARTITION TEMPLATE`, (p) => parseTemplate(p))}
  | PROJECT COLUMN {ALL | REFERENCED} | CHECKPOINT ${number} | REKEY ${encryption}
  | RENAME LOB ( ${name} ) [PARTITION | SUBPARTITION] ${name} TO ${name}`;

const COLUMN_VERBS = words("ADD MODIFY DROP RENAME");
const ALTER_OPTIONS = pattern`${MAINTENANCE_OPTIONS} | ${TABLE_OPTIONS}`;

export function parseAlterTable(p: Parser): Node<"AlterTable"> {
  const start = p.position;
  p.expect("ALTER", "TABLE");
  return p.finish(
    "AlterTable",
    start,
    parseAlteration(p, (p) => acceptTableAction(p, TABLE_ACTIONS, ALTER_OPTIONS)),
  );
}

/** What follows `ALTER kind`: the object's name and one or more actions. */
export function parseAlteration(
  p: Parser,
  acceptAction: Production<TableAction | undefined>,
): Node<"AlterTable">["parts"] {
  const ifExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const actions: TableAction[] = [];
  for (;;) {
    const isRequired = actions.length === 0 || p.accept(",") !== undefined;
    const action = p.atStatementEnd ? undefined : acceptAction(p);
    if (!action) return isRequired ? p.fail("a change to make") : { ifExists, name, actions };
    actions.push(action);
  }
}

export function acceptTableAction(p: Parser, others: Pattern, options: Pattern): TableAction | undefined {
  if (atPartitionAction(p)) return parsePartitionAction(p);
  if (atOtherAction(p, others)) return parseAlterAction(p, others);
  if (p.at("ADD")) return parseAddElements(p);
  if (p.at("MODIFY")) return atConstraintReference(p, 1) ? parseModifyConstraint(p) : parseModifyColumns(p);
  if (p.at("DROP")) return atConstraintReference(p, 1) ? parseDropConstraint(p) : parseDropColumns(p);
  if (p.at("RENAME")) return parseRename(p);
  if (p.at("SET")) return parseSetUnused(p);
  // Without the word COLUMN, ALTER could as well start the next statement, after a missing semicolon.
  if (p.at("ALTER") && (p.at("ALTER", "COLUMN") || !["TABLE", "INDEX"].includes(p.peek().value)))
    return parseAlterColumn(p);
  return acceptOption(p, options) ?? acceptSwitch(p);
}

/** After a verb that columns share, one more word is too little to go by: it may be a column's name. */
function atOtherAction(p: Parser, others: Pattern): boolean {
  return p.atAny(COLUMN_VERBS) ? others.opensWith(p, 3) : others.opens(p);
}

function acceptSwitch(p: Parser): TableAction | undefined {
  if (p.at("VALIDATE")) return parseModifyConstraint(p);
  if (!p.at("ENABLE") && !p.at("DISABLE")) return undefined;
  return ["ALL", "TRIGGER"].includes(p.peek().value) ? parseToggleTriggers(p) : parseModifyConstraint(p);
}

function parseToggleTriggers(p: Parser): Node<"ToggleTriggers"> {
  const start = p.position;
  const verb = p.advance();
  const isAllTriggers = p.accept("ALL") !== undefined;
  p.expect(isAllTriggers ? "TRIGGERS" : "TRIGGER");
  const trigger = isAllTriggers || p.acceptOneOf("ALL", "USER") ? undefined : parseName(p);
  return p.finish("ToggleTriggers", start, { verb, isAllTriggers, trigger });
}

export function parseRename(p: Parser): Node<"RenameTo" | "RenameColumn" | "RenameConstraint"> {
  const start = p.position;
  p.expect("RENAME");
  const what = p.peek().value === "TO" ? "COLUMN" : p.expectOneOf("TO", "COLUMN", "CONSTRAINT").value;
  if (what === "TO") return p.finish("RenameTo", start, { to: parseName(p) });
  const from = parseName(p);
  p.expect("TO");
  const parts = { from, to: parseName(p) };
  return what === "COLUMN" ? p.finish("RenameColumn", start, parts) : p.finish("RenameConstraint", start, parts);
}
