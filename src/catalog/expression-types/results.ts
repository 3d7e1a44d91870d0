import { words } from "../../syntax/grammar/words.js";
import type { Expression } from "../../syntax/nodes/expressions.js";
import { builtInType, commonType, isCharacterLob, isDatetime, isNumeric, type ValueType } from "./value-type.js";

/** Built-in functions and value keywords whose type does not depend on their arguments. */
const FIXED_RESULTS = {
  INTEGER: `ASCII BITAND CONNECT_BY_ISCYCLE CONNECT_BY_ISLEAF COUNT DENSE_RANK GROUPING GROUPING_ID INSTR INSTRB LENGTH LENGTHB
    LEVEL NTILE RANK REGEXP_COUNT REGEXP_INSTR ROW_NUMBER ROWNUM SIGN SQLCODE UID VSIZE ORA_HASH WIDTH_BUCKET
    DBE_LOB.GET_LENGTH DBMS_LOB.GETLENGTH DBMS_LOB.INSTR DBMS_LOB.COMPARE DBMS_UTILITY.GET_TIME UTL_RAW.LENGTH`,
  NUMBER: `ACOS ASIN ATAN ATAN2 CORR COS COSH CUME_DIST EXP LN LOG MONTHS_BETWEEN PERCENT_RANK POWER RATIO_TO_REPORT
    REMAINDER SIN SINH SQRT STDDEV TAN TANH TO_NUMBER VARIANCE DBMS_RANDOM.VALUE`,
  BINARY_DOUBLE: "TO_BINARY_DOUBLE",
  BINARY_FLOAT: "TO_BINARY_FLOAT",
  VARCHAR2: `ASCIISTR CHR CURRENT_USER DBTIMEZONE DUMP INITCAP LISTAGG RAWTOHEX ROWIDTOCHAR SESSIONTIMEZONE SOUNDEX SQLERRM
    SYS_CONNECT_BY_PATH SYS_CONTEXT TO_CHAR TRANSLATE USER DBMS_RANDOM.STRING UTL_RAW.CAST_TO_VARCHAR2`,
  NVARCHAR2: "NCHR TO_NCHAR UNISTR",
  DATE: "ADD_MONTHS CURRENT_DATE LAST_DAY NEW_TIME NEXT_DAY SYSDATE TO_DATE",
  TIMESTAMP: "LOCALTIMESTAMP SYS_EXTRACT_UTC TO_TIMESTAMP",
  "TIMESTAMP WITH TIME ZONE": "CLOCK_TIMESTAMP CURRENT_TIMESTAMP FROM_TZ SYSTIMESTAMP TO_TIMESTAMP_TZ",
  "INTERVAL DAY TO SECOND": "NUMTODSINTERVAL TO_DSINTERVAL",
  "INTERVAL YEAR TO MONTH": "NUMTOYMINTERVAL TO_YMINTERVAL",
  CLOB: "EMPTY_CLOB TO_CLOB",
  NCLOB: "TO_NCLOB",
  BLOB: "EMPTY_BLOB TO_BLOB",
  BFILE: "BFILENAME",
  RAW: "HEXTORAW NLSSORT STANDARD_HASH SYS_GUID UTL_RAW.CAST_TO_RAW UTL_RAW.CONCAT UTL_RAW.SUBSTR",
  ROWID: "CHARTOROWID ROWID",
  BOOLEAN: "LNNVL REGEXP_LIKE",
  JSON: "JSON",
};

const OF_TEXT = words(
  `CONCAT LOWER LPAD LTRIM NLS_LOWER NLS_UPPER REGEXP_REPLACE REGEXP_SUBSTR REPLACE RPAD RTRIM SUBSTR SUBSTRB TRIM UPPER`,
);
const OF_FIRST = words("ANY_VALUE FIRST_VALUE LAG LAST_VALUE LEAD MAX MIN NTH_VALUE NULLIF");
const OF_ALL = words("COALESCE GREATEST LEAST NANVL NVL");
const OF_NUMBERS = words("ABS AVG MEDIAN MOD SUM");
const ROUNDING = words("CEIL FLOOR ROUND TRUNC");
const XML = words("XMLAGG XMLCONCAT XMLELEMENT XMLFOREST XMLPARSE XMLQUERY XMLROOT XMLTYPE");

type TypeOf = (expression: Expression) => ValueType | undefined;

let fixedResults: Map<string, ValueType | undefined> | undefined;

export function fixedResult(name: string): ValueType | undefined {
  fixedResults ??= new Map(
    Object.entries(FIXED_RESULTS).flatMap(([type, names]) =>
      [...words(names)].map((word) => [word, builtInType(type)]),
    ),
  );
  return fixedResults.get(name);
}

export function isBuiltInWithResult(name: string): boolean {
  const groups = [OF_TEXT, OF_FIRST, OF_ALL, OF_NUMBERS, ROUNDING, XML];
  return (
    fixedResult(name) !== undefined || name === "DECODE" || name === "NVL2" || groups.some((group) => group.has(name))
  );
}

export function builtInResult(name: string, values: readonly Expression[], typeOf: TypeOf): ValueType | undefined {
  const first = (): ValueType | undefined => values[0] && typeOf(values[0]);
  if (OF_TEXT.has(name)) return textResult(first());
  if (OF_FIRST.has(name)) return first();
  if (OF_ALL.has(name)) return typeOfEither(values, typeOf);
  if (OF_NUMBERS.has(name)) return numericResult(name, values.map(typeOf));
  if (ROUNDING.has(name)) return roundedType(name, first(), values[1]);
  if (XML.has(name)) return { family: "xml" };
  if (name === "NVL2") return typeOfEither(values.slice(1), typeOf);
  if (name === "DECODE") return typeOfEither(decodeResults(values), typeOf);
  return fixedResult(name);
}

export function decodeResults<Value>(values: readonly Value[]): Value[] {
  return values.filter((_, index) => index >= 2 && (index % 2 === 0 || index === values.length - 1));
}

/** The first of the values sets the type. A string after it says nothing, since Oracle converts it. */
export function typeOfEither(values: readonly Expression[], typeOf: TypeOf): ValueType | undefined {
  const types = values.filter((value) => value.kind !== "Literal" || value.parts.token.value !== "NULL").map(typeOf);
  return commonType(types[0] ? types : types.map((type) => (type?.family === "text" ? undefined : type)));
}

export function textResult(...operands: (ValueType | undefined)[]): ValueType {
  return operands.some(isCharacterLob) ? { family: "lob", name: "CLOB" } : { family: "text" };
}

function numericResult(name: string, operands: readonly (ValueType | undefined)[]): ValueType | undefined {
  const [first] = operands;
  if (first && !isNumeric(first) && first.family !== "text") return { family: first.family };
  const common = commonType(operands);
  const keepsFamily =
    common?.family === "float" || (common?.family === "integer" && name !== "AVG" && name !== "MEDIAN");
  return keepsFamily ? common : { family: "number" };
}

function roundedType(
  name: string,
  operand: ValueType | undefined,
  unit: Expression | undefined,
): ValueType | undefined {
  const unitKind = unit?.kind === "Literal" ? unit.parts.token.kind : undefined;
  if (isDatetime(operand) || (!operand && unitKind === "String")) return builtInType("DATE");
  if (operand?.family === "float" || operand?.family === "interval") return { family: operand.family };
  return operand || unitKind === "Number" || name === "CEIL" || name === "FLOOR" ? { family: "number" } : undefined;
}

export function arithmeticResult(
  operator: string,
  left: ValueType | undefined,
  right: ValueType | undefined,
): ValueType | undefined {
  if (isDatetime(left)) return shiftedType(operator, left, right);
  if (isDatetime(right)) return operator === "+" ? shiftedType(operator, right, left) : undefined;
  const isAdditive = operator === "+" || operator === "-";
  // An unknown operand of + or - may be a date.
  if (isAdditive && (!left || (!right && operator === "+"))) return undefined;
  if (left?.family === "interval" || right?.family === "interval") return { family: "interval" };
  if (left?.family === "float" || right?.family === "float") return { family: "float" };
  const isWhole = left?.family === "integer" && right?.family === "integer" && (isAdditive || operator === "*");
  return { family: isWhole ? "integer" : "number" };
}

function shiftedType(
  operator: string,
  moment: ValueType | undefined,
  amount: ValueType | undefined,
): ValueType | undefined {
  const isDate = moment?.family === "date";
  if (isDatetime(amount))
    return isDate && amount?.family === "date" ? { family: "number" } : builtInType("INTERVAL DAY TO SECOND");
  if (!amount) return operator === "+" && isDate ? builtInType("DATE") : undefined;
  return amount.family === "interval" && !isDate ? commonType([moment]) : builtInType("DATE");
}
