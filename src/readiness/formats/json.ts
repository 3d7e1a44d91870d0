import { jsonArray, toJson } from "../../report/printable.js";
import type { Assessment } from "../assess.js";

/** A line for each key, and for each item of a list. */
export function* formatJson(assessment: Assessment): Generator<string> {
  let separator = "{";
  for (const [key, value] of Object.entries(assessment)) {
    yield `${separator}\n  ${toJson(key)}: `;
    yield* Array.isArray(value) ? jsonArray(value.map(toJson), "  ") : [toJson(value)];
    separator = ",";
  }
  yield "\n}\n";
}
