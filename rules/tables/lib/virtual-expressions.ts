import { type Family, isDatetime, isNumeric, typeOf } from "../../../src/catalog/expression-types.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { fullName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";

const IMMUTABLE = words(`
  ABS ASCII BITAND CEIL CHR COALESCE DECODE EXP FLOOR GREATEST INITCAP INSTR LEAST LENGTH LENGTHB LN LOG LOWER LPAD LTRIM
  MOD NULLIF NVL NVL2 POWER REGEXP_REPLACE REGEXP_SUBSTR REPLACE RPAD RTRIM SIGN SQRT SUBSTR SUBSTRB TO_NUMBER TRANSLATE
  TRIM UPPER
`);
const IMMUTABLE_ON_NUMBERS = words("ROUND TRUNC TO_CHAR");

const TYPES: Partial<Record<Family, string>> = {
  number: "NUMBER",
  integer: "NUMBER",
  float: "NUMBER",
  text: "VARCHAR2(4000)",
  date: "DATE",
};

/** A function in the expression that is not known to be immutable on GaussDB. */
export function mutableFunctionIn(virtual: Node<"VirtualColumn">, { catalog }: RuleContext): string | undefined {
  const call = virtual.descendants("Call").find(({ parts: { callee, arguments: values } }) => {
    const name = callee.kind === "Name" ? fullName(callee) : "";
    if (!IMMUTABLE_ON_NUMBERS.has(name)) return !IMMUTABLE.has(name);
    const [value, format] = values;
    return !value || !isNumeric(typeOf(value, catalog)) || (name === "TO_CHAR" && format !== undefined);
  });
  return call?.parts.callee.text;
}

/** The type that Oracle gives a virtual column that is declared without one. */
export function inferredType({ parts }: Node<"VirtualColumn">, { catalog }: RuleContext): string | undefined {
  const type = typeOf(parts.expression, catalog);
  return type && (TYPES[type.family] ?? (isDatetime(type) ? type.name : undefined));
}
