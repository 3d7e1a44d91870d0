import type { Catalog } from "../catalog/catalog.js";
import type { Definition } from "../catalog/definition.js";
import type { Level, RelatedLocation } from "../finding.js";
import type { Span } from "../source/span.js";
import type { Capability } from "../target/capability.js";
import type { Target } from "../target/target.js";
import type { Edit } from "./edits.js";
import type { Option } from "./option.js";
import type { Rule } from "./rule.js";

/** Says that a conversion cannot be sure to keep the meaning here. */
export class Refusal {
  constructor(
    readonly reason: string,
    readonly level: Level | undefined,
  ) {}
}

/**
 * `reason` completes "It is not converted, because …". The finding becomes an error, or a note where the target did
 * not need the conversion; give `level` only when neither is right.
 */
export function refuse(reason: string, level?: Level): Refusal {
  return new Refusal(reason, level);
}

export type Conversion = readonly Edit[] | Refusal;

export interface Report {
  /** The offending tokens, as few as will do. */
  readonly at: Span;
  /** What was found and in which object, as a sentence. */
  readonly problem: string;
  /** Called only when the chosen value converts. Its edits are made all together or not at all. */
  readonly convert?: () => Conversion;
  /** These three replace what the chosen value and the rule say. A refusal overrides `level` and `consequence`. */
  readonly level?: Level;
  readonly consequence?: string;
  readonly advice?: string;
  readonly related?: readonly RelatedLocation[];
}

/** How a rule is set for the file being checked. */
export interface RuleState {
  /** The chosen value's name, or the user's text for an open value. */
  readonly value: string;
  /** The rule runs on this target, and its value converts. */
  readonly converts: boolean;
  /** The user named a value that applies on every target. */
  readonly isForced: boolean;
}

export interface RuleContext extends RuleState {
  readonly rule: Rule;
  readonly target: Target;
  /** What the project defines. The first question that leaves the current file reads the whole project. */
  readonly catalog: Catalog;
  /** The statement is the text of an EXECUTE IMMEDIATE or OPEN FOR, so no client reads it. */
  readonly isDynamic: boolean;
  /** Whether to treat a capability as absent: the target lacks it, or the user forced this rule's conversion. */
  lacks(capability: Capability): boolean;
  option<Value>(option: Option<Value>): Value;
  stateOf(other: Rule): RuleState;
  /** How a rule is set for a place in a definition: by that file's settings, and not converting where suppressed. */
  stateAt(rule: Rule, definition: Definition, at: Span): RuleState;
  report(report: Report): void;
}
