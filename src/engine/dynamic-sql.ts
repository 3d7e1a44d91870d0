import unreadableDynamicSql from "../../rules/tool/unreadable_dynamic_sql.js";
import { type Conversion, Refusal, refuse } from "../rule/context.js";
import { type Edit, inCaseOf, replace } from "../rule/edits.js";
import { applyEdits, contains, spanning } from "../source/span.js";
import { ConstantSql } from "../syntax/constant-sql.js";
import { isDelimitedString, quoteString, stringContent } from "../syntax/literals.js";
import { parseScript } from "../syntax/script.js";
import type { Node, Tree } from "../syntax/tree.js";
import { chooseEdits } from "./choose-edits.js";
import { allowingForDeadCode } from "./dead-code.js";
import { type Observation, refused } from "./observation.js";
import { overlap } from "./overlaps.js";
import type { RuleSet } from "./rule-set.js";

/** Runs the rules on a statement, and on the constant SQL that it holds in strings. */
export function observeStatement(rules: RuleSet, tree: Tree, isDynamic = false): Observation[] {
  const observations = rules.run(tree, isDynamic);
  if (tree.body?.lastToken.value !== ";" && tree.body?.kind !== "ExecuteCommand") return observations;
  for (const node of tree.nodes) {
    if (node.kind !== "ExecuteImmediate" && node.kind !== "OpenFor") continue;
    const constant = ConstantSql.of(node);
    if (constant) observations.push(...observeConstant(rules, constant));
  }
  return observations;
}

function observeConstant(rules: RuleSet, constant: ConstantSql): Observation[] {
  const trees = [...parseScript(constant.text, constant.statement.tree.settings)];
  const [error] = trees.flatMap(({ errors }) => errors);
  if (error) return rules.observe(unreadableDynamicSql, { at: constant.locate(error), problem: error.message });

  const inner = allowingForDeadCode(trees.flatMap((tree) => observeStatement(rules, tree, true)));
  const fits = fitsItsVariable(constant, inner);
  return inner.map((observation) => {
    const located = { ...observation, at: constant.locate(observation.at) };
    if (observation.edits.length === 0) return located;
    const conversion = fits
      ? convertInString(constant, observation)
      : refuse("the result would be too long for the variable that holds it");
    if (conversion instanceof Refusal) return refused(located, conversion, rules.settings.of(observation.rule));
    return { ...located, edits: conversion };
  });
}

function fitsItsVariable({ text, room }: ConstantSql, observations: readonly Observation[]): boolean {
  return room === Infinity || new TextEncoder().encode(applyEdits(text, chooseEdits(observations))).length <= room;
}

/** A string holds one statement, so a conversion that leaves none or several changes the program around it. */
function convertInString(constant: ConstantSql, observation: Observation): Conversion {
  const edits = chooseEdits([observation]);
  if (overlap(edits)) return refuse("its changes to this string overlap");
  const converted = applyEdits(constant.text, edits);
  const statements = [...parseScript(converted, constant.statement.tree.settings)].filter(({ root }) => root);
  const [only] = statements;
  if (only && statements.length === 1) {
    return editsInPlace(constant, edits) ?? [replace(constant.expression, quoteString(sqlOf(only, converted.length)))];
  }

  const { statement } = constant;
  const standsAlone = statement.kind === "ExecuteImmediate" && statement.end === constant.expression.end;
  if (!standsAlone || !statement.parent) {
    return refuse("the result is not one statement, and this dynamic SQL has variables or a result");
  }
  const execute = inCaseOf(statement.firstToken, "EXECUTE IMMEDIATE");
  const calls = statements.map((tree) => `${execute} ${quoteString(sqlOf(tree))};`);
  const text = only
    ? calls.join(`\n${indentOf(statement)}`)
    : `${inCaseOf(statement.firstToken, "NULL")}; ${converted.trim()}`;
  return [{ ...replace(spanning(statement, statement.parent), text), discards: !only }];
}

/** The same edits made inside the strings, if each fits in one. */
function editsInPlace(constant: ConstantSql, edits: readonly Edit[]): Edit[] | undefined {
  const placed: Edit[] = [];
  for (const edit of edits) {
    const span = constant.locate(edit);
    const string = constant.strings.find((candidate) => contains(stringContent(candidate), span));
    if (!string) return undefined;
    const isDelimited = isDelimitedString(string);
    const closingDelimiter = string.source.slice(stringContent(string).end, string.end - 1);
    const mayCloseString = `${edit.text}'`.includes(`${closingDelimiter}'`) || edit.text.startsWith("'");
    if (isDelimited && mayCloseString) return undefined;
    placed.push({ ...edit, ...span, text: isDelimited ? edit.text : edit.text.replaceAll("'", "''") });
  }
  return placed;
}

function sqlOf(tree: Tree, end = tree.end): string {
  return tree.source.slice(tree.start, tree.root?.parts.terminator?.start ?? end).trim();
}

function indentOf({ start, tree: { source } }: Node): string {
  let lineStart = start;
  while (source[lineStart - 1] === " " || source[lineStart - 1] === "\t") lineStart--;
  return source.slice(lineStart, start);
}
