import { findTable } from "../../../src/catalog/tables.js";
import {
  addStatementAfter,
  addStatementBefore,
  type Conversion,
  type Edit,
  inCaseOf,
  refuse,
  removeNode,
  replaceNode,
  type RuleContext,
} from "../../../src/rule/index.js";
import { modifierOf } from "../../../src/syntax/grammar/create-head.js";
import { quoteString } from "../../../src/syntax/literals.js";
import { baseName, schemaPrefix, storedName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { targetName } from "../../names/lib/spelling.js";
import { commentOutParts } from "../../common/parts.js";
import { integerOf, optionNamed } from "../../common/sequence-options.js";
import type { TableStatement } from "../../common/subjects.js";
import { impliedNotNull, knownColumn } from "./columns.js";
import { firstNames, isTemporary, nameAsString, nameForColumn } from "./generated.js";
import { countsLikeSerial, isBeyond64Bits, sequenceOptions, startsAtLimit } from "./identity.js";

export interface IdentityColumn {
  readonly statement: TableStatement;
  readonly column: Node<"ColumnDefinition">;
  readonly identity: Node<"Identity">;
}

/** What each serial type stands for. */
const INTEGER_TYPES: Readonly<Record<string, string>> = {
  smallserial: "INT2",
  serial: "BINARY_INTEGER",
  bigserial: "BIGINT",
};

/** `sessionOnly`: the table is a local temporary one, which cannot own a sequence. */
export function convertNewIdentity(subject: IdentityColumn, sessionOnly: boolean, context: RuleContext): Conversion {
  const { statement, column, identity } = subject;
  const { type, name } = column.parts;
  const start = optionNamed(identity, "START WITH");
  if (optionNamed(identity, "SCALE")) return refuse("GaussDB's sequences have no SCALE");
  if (start && isBeyond64Bits(start)) return refuse("it starts beyond 64 bits");
  if (startsAtLimit(identity)) return refuse("a new column has no limit value to start with");

  const integerType = INTEGER_TYPES[context.value];
  const retype = (text: string): Edit[] => (type ? [replaceNode(type, inCaseOf(identity.firstToken, text))] : []);
  const isNewTable = statement.kind === "CreateTable";
  const first = integerOf(start) ?? 1n;
  // Running the script again must not move the sequence of a table that is already there.
  const isSurelyNew = isNewTable && (first === 1n || !statement.parts.ifNotExists);
  if (integerType && isSurelyNew && countsLikeSerial(identity) && !isTemporary(context, statement)) {
    const restart = first === 1n ? [] : addStatementAfter(column, serialRestart(subject, first, context));
    return [...retype(context.value.toUpperCase()), removeNode(identity), ...restart];
  }

  const table = statement.parts.name;
  const sequence = schemaPrefix(table) + nameForColumn(context, baseName(table), baseName(name), "seq");
  const mayExist = sessionOnly || (isNewTable && statement.parts.ifNotExists !== undefined);
  const creation = ["CREATE SEQUENCE", ...(mayExist ? ["IF NOT EXISTS"] : []), sequence];
  const options = sequenceOptions(identity).map(({ text }) => text);
  const byDefault = `${inCaseOf(identity.firstToken, "DEFAULT")} ${sequence}.nextval`;
  return [
    addStatementBefore(column, `${[...creation, ...options].join(" ")};`),
    ...(integerType ? retype(integerType) : []),
    replaceNode(identity, byDefault + impliedNotNull(column, identity)),
    ...(sessionOnly
      ? []
      : addStatementAfter(column, `ALTER SEQUENCE ${sequence} OWNED BY ${table.text}.${name.text};`)),
  ];
}

function serialRestart({ statement, column }: IdentityColumn, first: bigint, context: RuleContext): string {
  const table = nameAsString(context, statement.parts.name.parts.segments.map(storedName));
  const columnName = quoteString(targetName(context, baseName(column.parts.name)));
  return `SELECT setval(pg_get_serial_sequence(${table}, ${columnName}), ${first}, false);`;
}

/** GaussDB can move a sequence to another number, but not every version can change it in any other way. */
export function convertChangedIdentity(subject: IdentityColumn, context: RuleContext): Conversion {
  const { statement, column, identity } = subject;
  const original = knownColumn(context, column.parts.name)?.node.parts.identity;
  const change = sequenceOptions(identity).find(
    (option) => !["START WITH", "CACHE"].includes(option.parts.name) && !isAsBefore(option, original),
  );
  if (change) return refuse(`GaussDB cannot change a sequence's ${change.parts.name}`);
  const start = optionNamed(identity, "START WITH");
  if (!start) return commentOutParts(context, [identity]);
  if (statement.descendants("ColumnDefinition").length > 1 || column.children.length > 2) {
    return refuse("the statement does more than restart the identity");
  }
  if (!original) return refuse("the project does not show where the identity was made");

  const table = statement.parts.name;
  const sequenceName = nameForColumn(context, ...firstNames(context, table, column.parts.name), "seq");
  const sequence = nameAsString(context, [...table.parts.segments.slice(0, -1).map(storedName), sequenceName]);
  if (!startsAtLimit(identity)) {
    return [replaceNode(statement, `SELECT setval(${sequence}, ${start.parts.value?.text}, false)`)];
  }
  const step = integerOf(optionNamed(original, "INCREMENT BY")) ?? 1n;
  const limit = `${step < 0n ? "MIN" : "MAX"}(${column.parts.name.text})`;
  // In an empty table the limit is NULL, and then setval does nothing.
  return [replaceNode(statement, `SELECT setval(${sequence}, ${limit}) FROM ${table.text}`)];
}

export function isSessionOnly(statement: TableStatement, makesGlobalLocal: boolean, context: RuleContext): boolean {
  if (!isTemporary(context, statement)) return false;
  const isGlobal =
    statement.kind === "CreateTable"
      ? modifierOf(statement.parts.head, "GLOBAL") !== undefined
      : findTable(context.catalog, statement.parts.name)?.temporary === "GLOBAL";
  return makesGlobalLocal || !isGlobal;
}

function isAsBefore(option: Node<"SequenceOption">, original: Node<"Identity"> | undefined): boolean {
  const { name } = option.parts;
  const before = original && optionNamed(original, name);
  if (before) return integerOf(before) === integerOf(option);
  return original !== undefined && name !== "MAXVALUE" && integerOf(option) === 1n;
}
