import { isDatetime, isNumeric, typeOf } from "../../../src/catalog/expression-types.js";
import { findRoutine, resolveDeclaration } from "../../../src/catalog/programs.js";
import type { RuleContext } from "../../../src/rule/index.js";
import { words } from "../../../src/syntax/grammar/words.js";
import { fullName } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { IMMUTABLE_DATE_TRUNC } from "../../../src/target/capabilities/indexes.js";

/** A part of an expression that GaussDB does not take to give the same result every time. */
export interface MutablePart {
  readonly at: Node;
  /** `TRUNC of a date` */
  readonly what: string;
  readonly advice?: string;
}

type Call = Node<"Call">;

/** Going by `provolatile` in openGauss's `pg_proc`. */
const IMMUTABLE = words(`
  ABS ADD_MONTHS ASCII BITAND CEIL CHR COALESCE DATE_TRUNC DECODE EXP FLOOR GREATEST HEXTORAW INITCAP INSTR LAST_DAY LEAST
  LENGTH LENGTHB LN LOG LOWER LPAD LTRIM MOD NEXT_DAY NLSSORT NULLIF NVL NVL2 POWER RAWTOHEX REGEXP_COUNT REGEXP_INSTR
  REGEXP_REPLACE REGEXP_SUBSTR REPLACE REVERSE ROUND RPAD RTRIM SIGN SQRT SUBSTR SUBSTRB TRANSLATE TRIM UPPER
`);
const MUTABLE = words("CONCAT CONVERT SYS_CONTEXT TO_DATE TO_TIMESTAMP TO_TIMESTAMP_TZ USERENV");

const REWRITES: Readonly<Record<string, string>> = {
  TRUNC: "Write DATE_TRUNC('day', value) in the index and in the queries, or index the column and search a range.",
  CONCAT: "Write the || operator in the index and in the queries.",
  TO_DATE: "For a constant, write a DATE literal. Otherwise keep the date in a DATE column, and index that.",
};

export function mutablePartOf(expression: Node, context: RuleContext): MutablePart | undefined {
  for (const node of [...expression.descendants("Call", "Extract", "Binary"), expression]) {
    const part = node.kind === "Call" ? mutableCall(node, context) : zoneDependence(node, context);
    if (part) return part;
  }
  return undefined;
}

function mutableCall(call: Call, context: RuleContext): MutablePart | undefined {
  const { callee } = call.parts;
  if (callee.kind !== "Name") return undefined;
  const name = fullName(callee);
  if (IMMUTABLE.has(name)) return undefined;
  const what = MUTABLE.has(name) ? name : mutableOverload(name, call, context);
  if (!what) return mutableUserFunction(callee, context);
  const advice = REWRITES[name];
  return { at: callee, what, ...(advice && { advice }) };
}

/** A value of unknown type is taken to be a date, as it nearly always is in such an index. */
function mutableOverload(name: string, call: Call, { catalog, target }: RuleContext): string | undefined {
  const [value, second] = call.parts.arguments;
  if (!value || !["TRUNC", "TO_CHAR", "TO_NUMBER"].includes(name)) return undefined;
  if (name !== "TRUNC" && second) return `${name} with a format`;
  const type = typeOf(value, catalog);
  if (name === "TO_NUMBER" || (type && !isDatetime(type))) return undefined;
  if (second && isNumeric(typeOf(second, catalog))) return undefined;
  if (second && target.has(IMMUTABLE_DATE_TRUNC) && !hasZone(value, { catalog })) return undefined;
  return type ? `${name} of a date` : `${name} of what is taken to be a date`;
}

function mutableUserFunction(callee: Node<"Name">, { catalog }: RuleContext): MutablePart | undefined {
  const routine =
    findRoutine(catalog, callee)?.body.parts.subprogram ?? resolveDeclaration(catalog, callee)?.declaration;
  if (routine?.kind !== "Subprogram") return undefined;
  if (routine.parts.options.some(({ firstToken }) => firstToken.value === "IMMUTABLE")) return undefined;
  const advice = "DETERMINISTIC has no effect on GaussDB. Declare the function IMMUTABLE there.";
  return { at: callee, what: `the function ${callee.text}`, advice };
}

function zoneDependence(node: Node, context: RuleContext): MutablePart | undefined {
  const isShift = node.kind === "Binary" && node.parts.operator === "+";
  const operand = node.kind === "Extract" ? node.parts.source : isShift ? node.parts.left : undefined;
  return operand && hasZone(operand, context) ? { at: node, what: "arithmetic on a time with a zone" } : undefined;
}

function hasZone(value: Node, { catalog }: Pick<RuleContext, "catalog">): boolean {
  return typeOf(value, catalog)?.name?.endsWith("TIME ZONE") ?? false;
}
