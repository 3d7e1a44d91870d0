import {
  type Conversion,
  converts,
  defineRule,
  leaves,
  markOf,
  refuse,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { type TableColumn, tableColumnOf } from "./lib/columns.js";
import { describeType, holderOf } from "./lib/holders.js";
import { linkedColumns } from "./lib/linked-columns.js";
import { isScaled, scaledNames } from "./lib/scaled-names.js";
import { type DataType, forTypes, isGaussDbType, retype } from "./lib/type-handlers.js";

const NUMBER_TYPES = ["NUMBER", "NUMERIC", "DECIMAL", "DEC"];

const INTEGER_TYPES = [
  { digits: 4, name: "SMALLINT", limit: "32,767" },
  { digits: 9, name: "INTEGER", limit: "2,147,483,647" },
  { digits: 18, name: "BIGINT", limit: "9,223,372,036,854,775,807" },
] as const;

export default defineRule({
  id: "number_with_zero_scale",
  origin: "ugo",
  title: "Whole NUMBERs as integers",
  description: `\`integer\` turns NUMBER(p) and NUMBER(p,0) into SMALLINT (p up to 4), INTEGER (up to 9) or BIGINT (up to
    18), which are smaller and faster. A wider or bare NUMBER stays.

    Every value still fits, and the integer takes somewhat larger ones too. Arithmetic differs: a result beyond the
    type's range is an error, and a quotient keeps its fraction but has only 15 digits. So a column, variable or cast
    that its own statement multiplies or divides stays a NUMBER. Arithmetic in other statements is not examined.

    Columns that foreign keys tie together are converted all together or not at all. A comment marks SMALLINT and
    INTEGER, so that \`integer_range\` does not take them for Oracle's.`,
  advice: "Change the type by hand where its arithmetic and its keys allow it.",
  default: "ignore",
  values: {
    ignore: leaves("silent", "NUMBER works as it does on Oracle."),
    integer: converts("note", "writes SMALLINT, INTEGER or BIGINT", "Every value fits."),
  },
  optInOnly: true,
  examples: [
    {
      parameters: { number_with_zero_scale: "integer" },
      oracle: "CREATE TABLE seat (id NUMBER(12), row_no NUMBER(3), price NUMBER(8,2));",
      gaussdb:
        "CREATE TABLE seat (id BIGINT, row_no SMALLINT /* gaussdb-lint number_with_zero_scale */, price NUMBER(8,2));",
    },
  ],
  types: forTypes(NUMBER_TYPES, (type, context) => {
    const integer = integerFor(type);
    if (!integer || isGaussDbType(type)) return;
    context.report({
      at: type,
      problem: `${describeType(type)}, which fits ${integer.name}.`,
      consequence: `Arithmetic on it fails beyond ${integer.limit}, and division keeps the fraction to 15 digits.`,
      convert: () => convert(type, integer.name, context),
    });
  }),
});

function integerFor(type: Node | undefined): (typeof INTEGER_TYPES)[number] | undefined {
  if (type?.kind !== "DataType" || !NUMBER_TYPES.includes(type.parts.name)) return undefined;
  const [precision, scale] = type.parts.sizes;
  if (scale && scale.parts.value !== 0) return undefined;
  return INTEGER_TYPES.find(({ digits }) => (precision?.parts.value ?? Infinity) <= digits);
}

function convert(type: DataType, integer: string, context: RuleContext): Conversion {
  if (isInArithmetic(type)) return refuse("it is multiplied or divided, which could overflow or lose digits", "note");
  const column = tableColumnOf(type, context);
  const other = column && linkedColumns(column, context.catalog).find(staysNumber);
  if (other) return refuse(`a foreign key ties it to ${other.table.name}.${other.name}, which stays as it is`, "note");
  const edit = retype(type, integer);
  return [integer === "BIGINT" ? edit : { ...edit, text: `${edit.text} ${markOf(context)}` }];
}

function isInArithmetic(type: Node): boolean {
  const holder = holderOf(type);
  switch (holder?.kind) {
    case "Cast":
      return isScaled(holder);
    case "ColumnDefinition":
    case "VariableDeclaration":
    case "FieldDefinition":
      return scaledNames(type.tree).has(baseName(holder.parts.name));
    default:
      return false;
  }
}

/** A column with no type of its own takes the type of the key that it refers to. */
function staysNumber({ table, name }: TableColumn): boolean {
  const type = table.columns.find((column) => column.name === name)?.type;
  if (!type || (type.kind === "DataType" && (type.parts.name === "BIGINT" || isGaussDbType(type)))) return false;
  return !integerFor(type) || isInArithmetic(type);
}
