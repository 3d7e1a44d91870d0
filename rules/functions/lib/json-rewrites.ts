import { refuse } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import { lastSegment } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type Call, calledName, isNull, stringIn } from "./calls.js";
import { Lossy, type Outcome, type Rewriter } from "./outcome.js";
import { compound, joined, sql, type Template } from "./template.js";

const SIMPLE_PATH = /^\$(?:\.\w+|\."[^"\\]+"|\[\d+\])+$/;
const HARMLESS_OPTIONS = /^(RETURNING|FORMAT JSON|ERROR ON ERROR|NULL ON (EMPTY|ERROR))$/;
/** Oracle gives NULL for text that is not JSON, where a cast would raise an error. */
const LOOKS_LIKE_JSON = "'(?s)^\\s*[{[].*'";
const STRICT_PATHS =
  "Malformed JSON then raises an error, and a path does not step into an array unless it has a position.";
const OTHER_TEXT = "The text has other blanks, and dates have no T in them.";
const BUILDERS = ["JSON_OBJECT", "JSON_ARRAY"];

/** A rewriter for a function of a document and a path. `write` is given both as the arguments of JSON_EXTRACT_PATH. */
function onPath(write: (call: Call, location: Template) => Template): Rewriter {
  return (call) => {
    const {
      arguments: [document, path],
      options,
    } = call.parts;
    const written = stringIn(path)?.trim() ?? "";
    if (!document || !SIMPLE_PATH.test(written)) return refuse("its path is more than a chain of names and positions");
    const option = options.find(({ parts }) => !HARMLESS_OPTIONS.test(parts.name));
    if (option) return refuse(`${option.parts.name} has no equivalent`);
    const steps = (written.match(/"[^"]+"|\w+/g) ?? []).map((step) => quoteString(step.replaceAll('"', "")));
    return new Lossy(
      write(call, sql`REGEXP_SUBSTR(CAST(${document} AS TEXT), ${LOOKS_LIKE_JSON})::JSON, ${joined(steps, ", ")}`),
      STRICT_PATHS,
    );
  };
}

function returnedType({ parts }: Call): Node | undefined {
  return parts.options.find((option) => option.parts.name === "RETURNING")?.parts.operands[0];
}

/** Oracle gives NULL where JSON_VALUE finds an object or an array, and where JSON_QUERY finds anything else. */
function textAt(call: Call, location: Template, wantsScalar: boolean): Template {
  const test = sql`JSON_TYPEOF(JSON_EXTRACT_PATH(${location})) ${wantsScalar ? sql`NOT IN` : sql`IN`} ('object', 'array')`;
  const text = sql`CASE WHEN ${test} THEN JSON_EXTRACT_PATH_TEXT(${location}) END`;
  const type = returnedType(call);
  return type ? sql`CAST(${text} AS ${type})` : compound(call, text);
}

/** The JSON value that JSON_OBJECT or JSON_ARRAY builds, with those inside it. */
function built(call: Call): Template | undefined {
  const isObject = calledName(call) === "JSON_OBJECT";
  const names = call.parts.options.map(({ parts }) => parts.name).filter((name) => name !== "RETURNING");
  const items = call.parts.arguments.map(isObject ? entryOf : valueOf);
  // An array leaves out NULLs unless it is told otherwise, and JSON_BUILD_ARRAY keeps them.
  const keepsNulls = isObject || names.includes("NULL ON NULL") || call.parts.arguments.every(isNeverNull);
  if (!keepsNulls || names.some((name) => name !== "NULL ON NULL") || items.includes(undefined)) return undefined;
  return sql`${isObject ? sql`JSON_BUILD_OBJECT` : sql`JSON_BUILD_ARRAY`}(${joined(
    items.filter((item) => item !== undefined),
    ", ",
  )})`;
}

function isNeverNull(value: Node): boolean {
  return value.kind === "Literal" ? !isNull(value) : BUILDERS.includes(calledName(value));
}

function valueOf(value: Node): Template | undefined {
  if (value.kind === "Call" && BUILDERS.includes(calledName(value))) return built(value);
  const holdsJson = [value, ...value.descendants("Call")].some((node) => /^JSON(?!_VALUE)/.test(calledName(node)));
  return holdsJson || value.kind === "Star" || value.kind === "JsonConstructor" ? undefined : [value];
}

function entryOf(argument: Node): Template | undefined {
  if (argument.kind === "Name") return sql`${quoteString(lastSegment(argument).text.replaceAll('"', ""))}, ${argument}`;
  const value = argument.kind === "JsonEntry" ? valueOf(argument.parts.value) : undefined;
  return argument.kind === "JsonEntry" && value ? sql`${argument.parts.key}, ${value}` : undefined;
}

/** As text, it would be quoted by an aggregate or a constructor around it. */
function isInOtherJson(call: Call): boolean {
  for (let outer = call.ancestor("Call"); outer; outer = outer.ancestor("Call")) {
    if (/^JSON_(OBJECT|ARRAY)/.test(calledName(outer))) return true;
  }
  return false;
}

function builtText(call: Call): Outcome {
  const value = isInOtherJson(call) ? undefined : built(call);
  if (!value) return refuse("only plain values, objects and arrays without NULLs can be built in the same way");
  return new Lossy(sql`CAST(${value} AS ${returnedType(call) ?? sql`TEXT`})`, OTHER_TEXT);
}

/** Whether a call is converted, or refused, as a part of the JSON_OBJECT or JSON_ARRAY around it. */
export function isPartOfBuiltJson(call: Call): boolean {
  const outer = call.parent?.kind === "JsonEntry" ? call.parent.parent : call.parent;
  return BUILDERS.includes(calledName(call)) && BUILDERS.includes(calledName(outer));
}

export const JSON_REWRITES: Record<string, Rewriter> = {
  JSON_VALUE: onPath((call, location) => textAt(call, location, true)),
  JSON_QUERY: onPath((call, location) => textAt(call, location, false)),
  JSON_EXISTS: onPath((call, location) => compound(call, sql`JSON_EXTRACT_PATH(${location}) IS NOT NULL`)),
  JSON_OBJECT: builtText,
  JSON_ARRAY: builtText,
};
