import { resolveType, rowOfSource } from "../../../src/catalog/expression-types.js";
import { findType, resolveDeclaration } from "../../../src/catalog/programs.js";
import {
  type Conversion,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  Refusal,
  refuse,
  removeToken,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import { spanning } from "../../../src/source/span.js";
import { chainAround } from "../../../src/syntax/chains.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { baseName, storedName } from "../../../src/syntax/names.js";
import { resolveInScope } from "../../../src/syntax/scope.js";
import type { Node } from "../../../src/syntax/tree.js";
import { whyUnsupported } from "./type-statements.js";
import { convertsAt } from "./units.js";
import { callOf, sqlStatementAround } from "./uses.js";

/** Calls of these are so common that they are not worth a look in the project. */
const COMMON_FUNCTIONS = words(`
  ABS ADD_MONTHS AVG CEIL CHR COALESCE CONCAT COUNT DECODE EMPTY_BLOB EMPTY_CLOB FLOOR GREATEST HEXTORAW INSTR LEAST
  LENGTH LISTAGG LOWER LPAD LTRIM MAX MIN MOD NULLIF NVL NVL2 RAISE_APPLICATION_ERROR REGEXP_LIKE REGEXP_REPLACE
  REGEXP_SUBSTR REPLACE ROUND ROW ROW_NUMBER RPAD RTRIM SUBSTR SUM SYS_CONTEXT SYS_GUID TO_CHAR TO_CLOB TO_DATE TO_NUMBER
  TO_TIMESTAMP TRIM TRUNC UNISTR UPPER
`);

export function checkConstructor(call: Node<"Call">, context: RuleContext): void {
  const { callee } = call.parts;
  if (callee.kind !== "Name" || COMMON_FUNCTIONS.has(callee.firstToken.value) || callee.parts.segments.length > 2)
    return;
  if (call.parent?.kind === "CallStatement" || callee.firstToken.value.startsWith("DBMS_") || resolveInScope(callee))
    return;
  const type = findType(context.catalog, callee);
  const definition = type?.body.parts.definition;
  if (!type || !definition || whyUnsupported(type.body, context) || resolveDeclaration(context.catalog, callee)) return;
  if (definition.kind === "TableType") return checkCollection(call, callee, context);
  const becomesComposite = context.value === "convert" && convertsAt(context, context.rule, type, type.body.parts.name);
  if (definition.kind !== "ObjectType" || !becomesComposite) return;
  context.report({
    at: callee,
    problem: `This calls the constructor of the object type ${callee.text}.`,
    level: "note",
    consequence: "A row of the composite type takes its place.",
    convert: () => buildRow(call, callee, definition.parts.attributes),
  });
}

export function checkNew(creation: Node<"NewObject">, context: RuleContext): void {
  if (creation.ancestor("CreateTypeBody")) return;
  context.report({
    at: creation.firstToken,
    problem: "The target has no NEW before a constructor.",
    ...(context.converts ? { level: "note", consequence: "The word adds nothing, and is removed." } : {}),
    convert: () => [removeToken(creation.firstToken)],
  });
}

/** `alias.column.attribute`, which the target reads as a schema, a table and a column. */
export function checkAttribute(name: Node<"Name">, context: RuleContext): void {
  if (name.parts.segments.length < 3 || callOf(name)) return;
  const [alias, column] = name.parts.segments;
  if (!alias || !column || (name.parent?.kind === "SetItem" && name.parent.parts.target === name)) return;
  for (let around = sqlStatementAround(name); around; around = sqlStatementAround(around)) {
    const table = around
      .descendants("TableReference")
      .find(({ parts }) => parts.alias && baseName(parts.alias.parts.name) === storedName(alias));
    if (!table) continue;
    const type = rowOfSource(table, context.catalog).column(storedName(column))?.type;
    if (!type || resolveType(type, context.catalog)?.family !== "object") return;
    return context.report({
      at: name,
      problem: `${name.text} reads an attribute of a column.`,
      ...(context.converts ? { level: "note", consequence: "The column goes in brackets." } : {}),
      convert: () => [insertBefore(alias, "("), insertAfter(column, ")")],
    });
  }
}

/** The target knows a nested table's constructor only in PL/SQL's own expressions. */
function checkCollection(call: Node<"Call">, callee: Node<"Name">, context: RuleContext): void {
  const isDefault = chainAround(call).ancestor("Parameter", "Declaration")?.kind === "Parameter";
  if (!isDefault && !sqlStatementAround(call)) return;
  const word = (keywords: string): string => inCaseOf(call.tree.tokens[0] ?? callee.firstToken, keywords);
  context.report({
    at: callee,
    problem: `This calls the constructor of ${callee.text} in ${isDefault ? "a parameter's default" : "SQL"}.`,
    ...(context.converts ? { level: "note", consequence: "An array takes its place." } : {}),
    convert: () =>
      isDefault
        ? refuse("the target takes no collection as a default")
        : [
            replace(opening(call, callee), word("CAST(ARRAY[")),
            replace(call.lastToken, `] ${word("AS")} ${callee.text})`),
          ],
  });
}

function buildRow(
  call: Node<"Call">,
  callee: Node<"Name">,
  attributes: readonly Node<"FieldDefinition">[],
): Conversion {
  const word = (keywords: string): string => inCaseOf(call.tree.tokens[0] ?? callee.firstToken, keywords);
  const order = inAttributeOrder(call, attributes);
  if (order instanceof Refusal) return order;
  const value = call.parent?.kind === "NewObject" ? call.parent : call;
  const [start, end] = [word("CAST(ROW("), `) ${word("AS")} ${callee.text})`];
  const statement = value.parent;
  if (statement?.kind !== "Return")
    return [replace(opening(value, callee), start), ...order, replace(call.lastToken, end)];
  // A function returns a composite value only from a variable.
  return [
    replace(opening(statement, callee), `${word("DECLARE")} new$row ${callee.text} := ${start}`),
    ...order,
    replace(call.lastToken, `${end}; ${word("BEGIN RETURN")} new$row; ${word("END")}`),
  ];
}

/** From the start of a node to the bracket after the callee. */
function opening(from: Node, callee: Node<"Name">): { start: number; end: number } {
  return spanning(from, callee.tokenAfter ?? callee);
}

function inAttributeOrder({ parts }: Node<"Call">, attributes: readonly Node<"FieldDefinition">[]): Edit[] | Refusal {
  const given = parts.arguments;
  if (given.length !== attributes.length) return refuse(`the type has ${attributes.length} attributes`);
  const edits: Edit[] = [];
  for (const [position, argument] of given.entries()) {
    if (argument.kind !== "NamedArgument") continue;
    const wanted = attributes[position]?.parts.name;
    const named = given.find(
      (other) => other.kind === "NamedArgument" && wanted && baseName(other.parts.name) === baseName(wanted),
    );
    if (named?.kind !== "NamedArgument") return refuse(`no argument is named ${wanted?.text}`);
    edits.push(replace(argument, named.parts.value.text));
  }
  return edits;
}
