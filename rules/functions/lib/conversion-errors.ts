import { refuse } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type Call, calledName, isNull, optionOf } from "./calls.js";
import type { Helper } from "./helpers.js";
import { Lossy, type Outcome } from "./outcome.js";
import { compound, joined, keywords, sql, type Template } from "./template.js";

const IS_NUMBER: Helper = {
  name: "oracle_is_number",
  signature: "(source text) RETURNS boolean IMMUTABLE",
  body: `
BEGIN
  RETURN source IS NULL OR source ~ '^ *[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?0*(1[01][0-9]|12[0-5]|[0-9]{1,2}))? *$';
END `,
};

const IS_TIME: Helper = {
  name: "oracle_is_time",
  signature: "(source text, model text, has_fraction boolean) RETURNS boolean STABLE",
  body: `
BEGIN
  PERFORM CASE WHEN has_fraction THEN to_timestamp(source, model) ELSE to_date(source, model) END;
  RETURN true;
EXCEPTION WHEN OTHERS THEN
  RETURN false;
END `,
};

const TARGET_DECIDES =
  "The target decides which text is a date, and takes some that Oracle does not, such as one that ends early.";
const FUNCTIONS: Readonly<Record<string, string>> = { NUMBER: "TO_NUMBER", DATE: "TO_DATE", TIMESTAMP: "TO_TIMESTAMP" };

/** Whether a conversion function would take a value. */
function takes(name: string, value: Node, [format]: readonly Node[]): Template | undefined {
  if (name === "TO_NUMBER") return format ? undefined : sql`${IS_NUMBER}(CAST(${value} AS TEXT))`;
  if (!format || (name !== "TO_DATE" && name !== "TO_TIMESTAMP")) return undefined;
  return sql`${IS_TIME}(${value}, ${format}, ${name === "TO_DATE" ? sql`FALSE` : sql`TRUE`})`;
}

function tested(name: string, template: Template | undefined): Outcome {
  if (!template) return refuse("only a plain number, or a date with a format, can be tested on the target");
  return name === "TO_NUMBER" ? template : new Lossy(template, TARGET_DECIDES);
}

/** The default is converted in the same way as the value. */
function withDefault(place: Node, name: string, value: Node, fallback: Node, formats: readonly Node[]): Outcome {
  const converted = (text: Node): Template => sql`${keywords(name)}(${joined([text, ...formats], ", ")})`;
  const test = takes(name, value, formats);
  const otherwise = isNull(fallback) ? [] : sql` ELSE ${converted(fallback)}`;
  // A constant is converted while the query is planned, whichever branch it is in.
  const guarded =
    test &&
    sql`${keywords(name)}(${joined([sql`CASE WHEN ${test} THEN CAST(${value} AS TEXT) END`, ...formats], ", ")})`;
  if (isNull(fallback)) return tested(name, guarded);
  return tested(name, test && guarded && compound(place, sql`CASE WHEN ${test} THEN ${guarded}${otherwise} END`));
}

export function callWithDefault(call: Call): Outcome {
  const [value, ...formats] = call.parts.arguments;
  const [fallback] = optionOf(call, "DEFAULT")?.parts.operands ?? [];
  return value && fallback && withDefault(call, calledName(call), value, fallback, formats);
}

function functionFor({ parts: { type } }: Node<"Cast">): string {
  return (type.kind === "DataType" && type.parts.sizes.length === 0 && FUNCTIONS[type.parts.name]) || "";
}

/** CAST with a format or a default, as the function that does the same. */
export function castAsCall(cast: Node<"Cast">): Outcome {
  const { operand, formats } = cast.parts;
  const name = functionFor(cast);
  const [fallback] = optionOf(cast, "DEFAULT")?.parts.operands ?? [];
  if (cast.parts.options.length > (fallback ? 1 : 0)) return undefined;
  if (!name) return refuse("only NUMBER, DATE and TIMESTAMP have a function that does the same");
  return fallback
    ? withDefault(cast, name, operand, fallback, formats)
    : sql`${keywords(name)}(${joined([operand, ...formats], ", ")})`;
}

export function validateConversion(cast: Node<"Cast">): Outcome {
  const { operand, formats } = cast.parts;
  const name = functionFor(cast);
  const test = formats.length > 1 ? undefined : takes(name, operand, formats);
  return tested(name, test && compound(cast, sql`CASE WHEN ${test} THEN 1 ELSE 0 END`));
}
