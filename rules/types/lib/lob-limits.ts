import { leaves, type Rule, type RuleContext } from "../../../src/rule/index.js";
import { describeType } from "./holders.js";
import type { DataType } from "./type-handlers.js";

export const LOB_ADVICE = "Check that no value is larger than 1 GB, and split any that is.";

/** The values of the two parameters that choose how loudly a LOB's lower limit is reported. */
export const SHOW_ERROR_VALUES: Rule["values"] = {
  false: leaves("note", "The target holds about 1 GB in it, where Oracle holds 4 GB or more."),
  true: leaves("error", "GaussDB may hold less in it than Oracle does.", {
    does: "makes each use an error on every target",
    appliesEverywhere: true,
  }),
};

export function reportLob(type: DataType, context: RuleContext): void {
  context.report({ at: type, problem: `${describeType(type)}.` });
}

export function isInProgram(type: DataType): boolean {
  return type.ancestor("Subprogram", "Block", "CreatePackage", "CreatePackageBody", "CreateTrigger") !== undefined;
}
