import {
  addStatementAfter,
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertAfter,
  insertBefore,
  refuse,
  rejected,
  removeNode,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { storedName } from "../../src/syntax/names.js";
import type { Expression } from "../../src/syntax/nodes/expressions.js";
import type { Node } from "../../src/syntax/tree.js";
import { NUMBERING_EXISTING_ROWS } from "../../src/target/capabilities/tables.js";
import { exclusively } from "../common/parts.js";
import { columnLabel, tableStatementOf } from "../common/subjects.js";
import { nameAsString } from "./lib/generated.js";

const SEQUENCE_VALUES = ["NEXTVAL", "CURRVAL"];
const NEED_BRACKETS = ["AtTimeZone", "Collated"];
const TICKET = "CREATE SEQUENCE ticket_no;\nCREATE TABLE ticket (id NUMBER, title VARCHAR2(80));\n";

export default defineRule({
  id: "column_default",
  origin: "gaussdb",
  title: "Defaults that GaussDB refuses",
  description: `GaussDB needs brackets around a default with AT TIME ZONE, and takes a sequence in SET DEFAULT only as
    \`nextval('name')\`.

    It cannot add a column whose default comes from a sequence. The column is added bare, its existing rows are numbered
    without firing triggers, and then it gets its default and constraints.`,
  advice: "Add the column without the default, fill it, and then set the default with nextval('name').",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the default in a form that GaussDB takes", "The column gets the same values."),
  },
  consults: [NUMBERING_EXISTING_ROWS],
  examples: [
    {
      oracle: `${TICKET}ALTER TABLE ticket ALTER COLUMN id SET DEFAULT ticket_no.NEXTVAL;`,
      gaussdb: `${TICKET}ALTER TABLE ticket ALTER COLUMN id SET DEFAULT nextval('ticket_no');`,
    },
  ],
  types: { SMALLSERIAL: checkSerial, SERIAL: checkSerial, BIGSERIAL: checkSerial },
  visit: {
    ColumnDefault(given, context) {
      const column = given.ancestor("ColumnDefinition");
      const { value, onNull } = given.parts;
      if (!column || value.kind === "Literal") return;
      const label = columnLabel(column.parts.name);
      if (column.parent?.kind === "AddElements" && !onNull && sequenceValuesIn(given).length > 0) {
        const problem = `Column ${label} is added with a default from a sequence, which GaussDB refuses.`;
        context.report({ at: value, problem, convert: () => addInSteps(column, given, context) });
      } else if (needsBrackets(value)) {
        context.report({
          at: value,
          problem: `The default of ${label} needs brackets on GaussDB.`,
          convert: () => [insertBefore(value, "("), insertAfter(value, ")")],
        });
      }
    },
    AlterColumn(action, context) {
      if (action.parts.change !== "SET DEFAULT") return;
      for (const name of sequenceValuesIn(action)) {
        const call = `${name.lastToken.value.toLowerCase()}(${nameAsString(context, name.parts.segments.slice(0, -1).map(storedName))})`;
        context.report({
          at: name,
          problem: `The new default of ${columnLabel(action.parts.name)} names a sequence in a way that GaussDB refuses there.`,
          convert: () => [replaceNode(name, call)],
        });
      }
    },
  },
});

function checkSerial(type: Node<"DataType">, context: RuleContext): void {
  const column = type.parent;
  if (column?.kind !== "ColumnDefinition" || column.parent?.kind !== "AddElements") return;
  context.report({
    at: type,
    problem: `Column ${columnLabel(column.parts.name)} is ${type.parts.name}, which GaussDB cannot add to a table.`,
    convert: () => refuse("it is not Oracle's syntax"),
  });
}

function sequenceValuesIn(node: Node): Node<"Name">[] {
  return node
    .descendants("Name")
    .filter(({ parts, lastToken }) => parts.segments.length > 1 && SEQUENCE_VALUES.includes(lastToken.value));
}

function needsBrackets(value: Expression): boolean {
  let rest = value;
  for (; rest.kind === "Binary"; rest = rest.parts.left) {
    if (NEED_BRACKETS.includes(rest.parts.right.kind)) return true;
  }
  return NEED_BRACKETS.includes(rest.kind);
}

function addInSteps(column: Node<"ColumnDefinition">, given: Node<"ColumnDefault">, context: RuleContext): Conversion {
  if (!context.target.has(NUMBERING_EXISTING_ROWS)) return refuse("the target is not known to number existing rows");
  const { name, type, constraints } = column.parts;
  const table = tableStatementOf(column)?.parts.name;
  if (!type || !table) return refuse("the column has no type");
  // A key that is added in the same statement would meet the column while it is still empty.
  if (
    column
      .ancestor("AlterTable")
      ?.descendants("Constraint")
      .some(({ parts }) => !parts.isInline)
  ) {
    return refuse("the same statement adds a constraint");
  }
  const keywords = (text: string): string => inCaseOf(given.firstToken, text);
  const alter = `${keywords("ALTER TABLE")} ${table.text}`;
  const filling = `${keywords("ALTER COLUMN")} ${name.text} ${keywords("TYPE")} ${type.text} ${keywords("USING")}`;
  const properties = [given, ...constraints].map(({ text }) => text).join(" ");
  const steps = [
    `${alter} ${filling} ${given.parts.value.text};`,
    `${alter} ${keywords("MODIFY")} ${name.text} ${properties};`,
  ];
  const removals = [given, ...constraints].map(removeNode);
  return [...removals, ...exclusively(column), ...addStatementAfter(column, steps.join("\n"))];
}
