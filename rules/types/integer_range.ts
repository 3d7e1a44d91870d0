import { converts, defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { WIDE_INTEGER } from "../../src/target/capabilities/types.js";
import { describeType, holderOf, isUnconstrained } from "./lib/holders.js";
import { type DataType, forTypes, isGaussDbType, rename, retype } from "./lib/type-handlers.js";

const ON_GAUSSDB: Readonly<Record<string, string>> = {
  INTEGER: "ends at 2,147,483,647",
  INT: "ends at 2,147,483,647",
  SMALLINT: "ends at 32,767",
  DECIMAL: "keeps fractions",
  DEC: "keeps fractions",
};

export default defineRule({
  id: "integer_range",
  origin: "gaussdb",
  title: "INTEGER, INT and SMALLINT",
  description: `On Oracle, INTEGER, INT, SMALLINT and a bare DECIMAL all mean NUMBER(38). On GaussDB, INTEGER has 32 bits
    and SMALLINT 16, so a value or a product that fitted before is out of range; and DECIMAL does not round to a whole
    number.

    A parameter or a result becomes plain NUMBER, since Oracle does not round those.`,
  advice: "Use NUMBER(38), or a precision that fits the data.",
  default: "convert",
  values: {
    ignore: leaves("warning", "Values that Oracle takes can fail or differ."),
    convert: converts("note", "writes NUMBER(38)", "NUMBER holds the same values."),
  },
  silentWith: [WIDE_INTEGER],
  examples: [
    {
      oracle: "CREATE TABLE transfer (id INTEGER, bytes_sent INT);",
      gaussdb: "CREATE TABLE transfer (id NUMBER(38), bytes_sent NUMBER(38));",
    },
  ],
  types: forTypes(Object.keys(ON_GAUSSDB), (type, context) => {
    const { name, sizes } = type.parts;
    if (sizes.length > 0) return checkSized(type, context);
    if (holderOf(type)?.kind === "IndexBy" || isGaussDbType(type)) return;
    const isFormal = isUnconstrained(type);
    if (isFormal && name.startsWith("DEC")) return;
    context.report({
      at: type,
      problem: `${describeType(type)}, a whole number of 38 digits on Oracle. GaussDB's ${name} ${ON_GAUSSDB[name]}.`,
      convert: () => [retype(type, isFormal ? "NUMBER" : "NUMBER(38)")],
    });
  }),
});

/** GaussDB reads INTEGER(p) and DECIMAL(p) as Oracle does. */
function checkSized(type: DataType, context: RuleContext): void {
  if (type.parts.name !== "INT" && type.parts.name !== "SMALLINT") return;
  context.report({
    at: type,
    problem: `${describeType(type)}, but GaussDB's ${type.parts.name} takes no precision.`,
    ...(context.converts ? {} : { level: "error", consequence: "The target rejects the statement." }),
    convert: () => [rename(type, "NUMBER")],
  });
}
