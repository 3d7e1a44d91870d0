import { asList, type Option, type RuleContext } from "../../../src/rule/index.js";
import type { Handler } from "../../../src/rule/rule.js";
import type { Node } from "../../../src/syntax/tree.js";
import { SCHEDULER_ATTRIBUTES } from "../../../src/target/supplied-packages.js";
import { stringIn } from "./calls.js";
import { argumentsInOrder, type MemberUse, memberUse } from "./package-members.js";

export const supportedAttributes: Option<readonly string[]> = {
  name: "supported_set_attributes",
  origin: "ugo",
  description: "The attributes that DBE_SCHEDULER.SET_ATTRIBUTE can set on the target.",
  shape: "list",
  takes: "a list of attribute names",
  default: SCHEDULER_ATTRIBUTES,
  defaultLabel: SCHEDULER_ATTRIBUTES.join(", "),
  parse(raw) {
    const names = asList(raw)?.map((name) => name.toLowerCase());
    return names?.every((name) => /^\w+$/.test(name)) ? names : undefined;
  },
};

/** A handler for calls of a procedure of DBMS_SCHEDULER, unless the project defines that package. */
export function onSchedulerCall(handle: Handler<MemberUse>): Handler<Node<"Call">> {
  return ({ parts: { callee } }, context) => {
    const use = callee.kind === "Name" ? memberUse(callee, context) : undefined;
    if (use) handle(use, context);
  };
}

export interface Attribute {
  readonly at: Node;
  /** Missing when it is not a literal. */
  readonly name: string | undefined;
  readonly isUnsupported: boolean;
}

export function attributeOf(use: MemberUse, context: RuleContext): Attribute {
  const argument = argumentsInOrder(use.arguments, ["NAME", "ATTRIBUTE", "VALUE", "VALUE2"])?.[1];
  const name = stringIn(argument)?.trim().toLowerCase();
  return {
    at: argument ?? use.name,
    name,
    isUnsupported: name !== undefined && !context.option(supportedAttributes).includes(name),
  };
}
