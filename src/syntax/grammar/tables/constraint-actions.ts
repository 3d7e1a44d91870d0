import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { atConstraintReference, parseConstraintReference, parseState, parseStates } from "./constraints.js";
import { parseOptions } from "./options.js";
import { pattern } from "./pattern.js";

const CONSEQUENCES = pattern`CASCADE | RESTRICT | KEEP INDEX | DROP INDEX | ONLINE`;

/** At ENABLE or DISABLE, once the table's own switches have been ruled out. */
export function atConstraintSwitch(p: Parser): boolean {
  return p.at("ENABLE") || p.at("DISABLE");
}

export function parseModifyConstraint(p: Parser): Node<"ModifyConstraint"> {
  const start = p.position;
  const verb = p.token;
  const leading = p.accept("MODIFY") ? [] : [parseState(p)];
  if (p.at("VALIDATE") || p.at("NOVALIDATE")) leading.push(parseState(p));
  const constraint = parseConstraintReference(p);
  const { states, usingIndex } = atNextSwitch(p) ? { states: [], usingIndex: undefined } : parseStates(p);
  const options = parseOptions(p, CONSEQUENCES);
  return p.finish("ModifyConstraint", start, {
    verb,
    constraint,
    states: [...leading, ...states],
    usingIndex,
    options,
  });
}

function atNextSwitch(p: Parser): boolean {
  if (!atConstraintSwitch(p)) return false;
  const next = p.peek().value;
  return atConstraintReference(p, next === "VALIDATE" || next === "NOVALIDATE" ? 2 : 1);
}

export function parseDropConstraint(p: Parser): Node<"DropConstraint"> {
  const start = p.position;
  p.expect("DROP");
  const constraint = parseConstraintReference(p);
  return p.finish("DropConstraint", start, { constraint, options: parseOptions(p, CONSEQUENCES) });
}
