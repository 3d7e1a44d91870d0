import type { Argument, Expression } from "../../nodes/expressions.js";
import type { NodeParts } from "../../nodes/index.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseOrderBy } from "../queries/ordering.js";
import { parseArgument } from "./arguments.js";
import { closeList, openBracket } from "./brackets.js";
import { OPTIONS_AFTER_CALL, OPTIONS_AFTER_NTH_VALUE } from "./call-options.js";
import { type CallSyntax, callSyntax } from "./call-syntax.js";
import { acceptPhrase, acceptPhrases } from "./phrases.js";
import { acceptFilter, acceptKeep, acceptOver, acceptWithinGroup } from "./windows.js";

type CallParts = NodeParts["Call"] & { options: Node<"Phrase">[] };

/** `(a, name => b)` or `()`. */
export function parseArguments(p: Parser): Argument[] {
  openBracket(p);
  const items = p.at(")") ? [] : p.list(parseArgument);
  closeList(p);
  return items;
}

/** Reads the brackets after `callee`, and the clauses that make it an aggregate or analytic function. */
export function parseCall(p: Parser, callee: Expression): Node<"Call"> {
  const syntax = callSyntax(callee);
  const parts = callParts(callee, []);
  openBracket(p);
  if (!p.at(")")) {
    if (p.at("DISTINCT") || p.at("ALL") || p.at("UNIQUE")) parts.quantifier = p.advance();
    do {
      const option = syntax.bareOptions && acceptPhrase(p, syntax.bareOptions);
      if (option) parts.options.push(option);
      else parts.arguments.push(syntax.parseArgument(p, parts.arguments.length));
      if (!p.at(",") && !p.at(")")) parseArgumentOptions(p, syntax, parts);
    } while (p.accept(","));
  }
  closeList(p);
  if (p.token.kind === "Word") parseCallClauses(p, parts);
  return p.finish("Call", callee.tokenStart, parts);
}

export function callParts(callee: Expression, items: Argument[]): CallParts {
  return {
    callee,
    arguments: items,
    quantifier: undefined,
    options: [],
    orderBy: undefined,
    columns: undefined,
    withinGroup: undefined,
    keep: undefined,
    filter: undefined,
    over: undefined,
  };
}

function parseArgumentOptions(p: Parser, syntax: CallSyntax, parts: CallParts): void {
  acceptPhrases(p, syntax.options, parts.options);
  if (p.at("ORDER")) parts.orderBy = parseOrderBy(p);
  else if (p.at("COLUMNS")) parts.columns = syntax.parseColumns?.(p);
  acceptPhrases(p, syntax.options, parts.options);
}

function parseCallClauses(p: Parser, parts: CallParts): void {
  const isNthValue = parts.callee.firstToken.value === "NTH_VALUE";
  acceptPhrases(p, isNthValue ? OPTIONS_AFTER_NTH_VALUE : OPTIONS_AFTER_CALL, parts.options);
  parts.withinGroup = acceptWithinGroup(p);
  parts.keep = acceptKeep(p);
  parts.filter = acceptFilter(p);
  parts.over = acceptOver(p);
}
