import { findPackage, findType } from "../../src/catalog/programs.js";
import { converts, defineRule, type Edit, refuse, rejected, replace, type RuleContext } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import { declarationsAt } from "../../src/syntax/scope.js";
import { PLSQL_SUBTYPES } from "../../src/target/capabilities/types.js";
import { describeType, holderOf } from "./lib/holders.js";
import { type DataType, forTypes, isRedeclared, missingType, rename } from "./lib/type-handlers.js";

interface Subtype {
  readonly base: string;
  readonly isNotNull?: boolean;
  /** What the base type does not do. */
  readonly loss?: string;
}

const INTEGER = "BINARY_INTEGER";
const NEGATIVES = "Negative values are no longer refused.";
const NON_POSITIVES = "Zero and negative values are no longer refused.";
const NANOSECONDS = "It keeps 6 digits of a second, not 9.";

const SUBTYPES: Readonly<Record<string, Subtype>> = {
  PLS_INTEGER: { base: INTEGER },
  SIMPLE_INTEGER: { base: INTEGER, isNotNull: true, loss: "An overflow raises an error instead of wrapping around." },
  NATURAL: { base: INTEGER, loss: NEGATIVES },
  NATURALN: { base: INTEGER, isNotNull: true, loss: NEGATIVES },
  POSITIVE: { base: INTEGER, loss: NON_POSITIVES },
  POSITIVEN: { base: INTEGER, isNotNull: true, loss: NON_POSITIVES },
  SIGNTYPE: { base: INTEGER, loss: "Values other than -1, 0 and 1 are no longer refused." },
  SIMPLE_FLOAT: { base: "FLOAT4", isNotNull: true },
  SIMPLE_DOUBLE: { base: "BINARY_DOUBLE", isNotNull: true },
  STRING: { base: "VARCHAR2" },
  DBMS_ID: { base: "VARCHAR2(128)" },
  DBMS_QUOTED_ID: { base: "VARCHAR2(130)" },
  TIMESTAMP_UNCONSTRAINED: { base: "TIMESTAMP", loss: NANOSECONDS },
  TIMESTAMP_TZ_UNCONSTRAINED: { base: "TIMESTAMP WITH TIME ZONE", loss: NANOSECONDS },
  TIMESTAMP_LTZ_UNCONSTRAINED: { base: "TIMESTAMPTZ", loss: NANOSECONDS },
  TIME_UNCONSTRAINED: { base: "TIME", loss: NANOSECONDS },
  TIME_TZ_UNCONSTRAINED: { base: "TIME WITH TIME ZONE", loss: NANOSECONDS },
  DSINTERVAL_UNCONSTRAINED: { base: "INTERVAL DAY TO SECOND", loss: NANOSECONDS },
  YMINTERVAL_UNCONSTRAINED: { base: "INTERVAL YEAR TO MONTH" },
};

export default defineRule({
  id: "plsql_subtype",
  origin: "gaussdb",
  title: "PLS_INTEGER and PL/SQL's other predefined subtypes",
  description: `GaussDB lacks PLS_INTEGER, SIMPLE_INTEGER, NATURAL, POSITIVE, SIGNTYPE, STRING, the SIMPLE_ floats and
    the _UNCONSTRAINED date types. Each becomes its base type. For the integers that is BINARY_INTEGER, which has 32 bits
    on both databases and may follow INDEX BY. \`STANDARD.\` before a type is removed.

    A variable keeps the NOT NULL that its subtype implies. Where a check is lost, the finding is a warning.`,
  advice: "Use the base type, such as BINARY_INTEGER or VARCHAR2, and test the range in code where it matters.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the base type", "Its base type holds the same values."),
  },
  silentWith: [PLSQL_SUBTYPES],
  examples: [
    {
      oracle: "DECLARE\n  tries PLS_INTEGER := 0;\n  page POSITIVEN := 1;\nBEGIN\n  tries := tries + page;\nEND;\n/",
      gaussdb:
        "DECLARE\n  tries BINARY_INTEGER := 0;\n  page BINARY_INTEGER NOT NULL := 1;\nBEGIN\n  tries := tries + page;\nEND;\n/",
    },
  ],
  types: forTypes(Object.keys(SUBTYPES), (type, context) => {
    const subtype = SUBTYPES[type.parts.name];
    if (!subtype || isRedeclared(type)) return;
    const losesNotNull = subtype.isNotNull && !isVariable(type);
    const losses = [subtype.loss, losesNotNull && "NULL is no longer refused."].filter(Boolean);
    context.report({
      at: type,
      problem: missingType(type),
      ...(context.converts && losses.length > 0 ? { level: "warning", consequence: losses.join(" ") } : {}),
      convert: () => [toBaseType(type, subtype)],
    });
  }),
  visit: { DataType: checkStandard },
});

function checkStandard(type: DataType, context: RuleContext): void {
  const name = type.parts.userType;
  if (!name || !/^(SYS\.)?STANDARD\.[^.]+$/.test(type.parts.name)) return;
  if (findPackage(context.catalog, { name: "STANDARD" }) ?? findType(context.catalog, name)) return;
  const isHidden = declarationsAt(type, baseName(name)).length > 0;
  context.report({
    at: name,
    problem: `${describeType(type)}, but GaussDB has no package STANDARD.`,
    convert: () =>
      isHidden
        ? refuse(`${name.lastToken.text} alone means something else here`)
        : [replace({ start: name.start, end: name.lastToken.start }, "")],
  });
}

function isVariable(type: DataType): boolean {
  return holderOf(type)?.kind === "VariableDeclaration" && type.tokenAfter?.value !== "RANGE";
}

function toBaseType(type: DataType, { base, isNotNull }: Subtype): Edit {
  const addsNotNull = isNotNull && isVariable(type) && type.tokenAfter?.value !== "NOT";
  return rename(type, addsNotNull ? `${base} NOT NULL` : base);
}
