import { refuse } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import { lastSegment } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { type Call, calledName, stringIn } from "./calls.js";
import { Lossy, type Outcome, type Rewriter, taking } from "./outcome.js";
import { joined, sql, type Template } from "./template.js";

const SIMPLE_PATH = /^\$(?:\.\w+|\."[^"\\]+"|\[\d+\])+$/;

function jsonValue(document: Node, path: Node): Outcome {
  const written = stringIn(path)?.trim() ?? "";
  if (!SIMPLE_PATH.test(written)) return refuse("its path is more than a chain of names and positions");
  const steps = (written.match(/"[^"]+"|\w+/g) ?? []).map((step) => quoteString(step.replaceAll('"', "")));
  return new Lossy(
    sql`JSON_EXTRACT_PATH_TEXT(CAST(CAST(${document} AS TEXT) AS JSON), ${joined(steps, ", ")})`,
    "Text that is not JSON then raises an error, and an object or array comes back as text, where Oracle gives NULL.",
  );
}

function entryOf(argument: Node): Template | undefined {
  if (argument.kind === "Name") return sql`${quoteString(lastSegment(argument).text.replaceAll('"', ""))}, ${argument}`;
  if (argument.kind !== "JsonEntry" || calledName(argument.parts.value).startsWith("JSON")) return undefined;
  return sql`${argument.parts.key}, ${argument.parts.value}`;
}

function jsonObject({ parts, parent }: Call): Outcome {
  const entries = parts.arguments.map(entryOf).filter((entry) => entry !== undefined);
  const isNested = parent?.kind === "JsonEntry" || calledName(parent).startsWith("JSON_");
  if (isNested || parts.options.length > 0 || entries.length < parts.arguments.length)
    return refuse("only a flat object without options has an equivalent");
  return new Lossy(
    sql`CAST(JSON_BUILD_OBJECT(${joined(entries, ", ")}) AS TEXT)`,
    "The text has other blanks, and dates have no T in them.",
  );
}

export const JSON_REWRITES: Record<string, Rewriter> = {
  JSON_VALUE: taking(2, (_, document, path) => jsonValue(document, path)),
  JSON_OBJECT: jsonObject,
};
