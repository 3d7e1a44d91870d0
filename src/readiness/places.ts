import { redactFinding } from "../report/redact.js";
import type { Occurrence } from "./causes.js";
import type { Kind } from "./kinds.js";

/** A finding as the report lists it, with no secret in it. */
export interface Place {
  readonly kind: Kind;
  readonly object: string;
  readonly path: string;
  readonly line: number;
  readonly problem: string;
}

export function placeOf({ finding, file, object }: Occurrence): Place {
  const { path, line, problem } = redactFinding(finding, file);
  return { kind: object.kind, object: object.name, path, line, problem };
}
