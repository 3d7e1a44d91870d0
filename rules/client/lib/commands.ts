import {
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  Refusal,
  refuse,
  replace,
  type RuleContext,
} from "../../../src/rule/index.js";
import type { Span } from "../../../src/source/span.js";
import { endsLine } from "../../../src/syntax/characters.js";
import { COMMENTED_COMMAND } from "../../../src/syntax/grammar/client/commands.js";
import type { Node } from "../../../src/syntax/tree.js";
import { lossWithout, obstacleTo } from "./command-effects.js";
import { type Translation, TRANSLATORS } from "./gsql-commands.js";
import { addSlash } from "./terminators.js";

type Command = Node<"ClientCommand">;

const WRITTEN_NAME = /@@?|\w+|\S/y;
const SERVER_ONLY = "dynamic SQL goes straight to the server, which knows no client commands";

export function checkCommand(node: Command, context: RuleContext): void {
  const { command } = node.parts;
  if (command.startsWith("\\")) return;
  const at = writtenName(node);
  const problem =
    command === "LINE NUMBER"
      ? "A line that starts with a number is a command to SQL*Plus."
      : `${command} is a client command that gsql does not have.`;
  if (command === "REMARK" && !context.isDynamic) {
    context.report({ at, problem, convert: () => [replace(at, "--")] });
    return;
  }

  const translation = translate(node, context);
  if (translation instanceof Refusal) {
    context.report({ at, problem, convert: () => translation });
    return;
  }
  const { line, loss } = translation;
  const loses = context.converts && loss !== undefined;
  context.report({
    at,
    problem,
    level: loses ? "warning" : undefined,
    consequence: loses ? loss : undefined,
    convert: () => (line === undefined ? commentLines(node) : [replaceCommand(node, line)]),
  });
}

/** Findings point at the name alone, since the arguments of CONNECT, COPY and HOST can hold a password. */
function writtenName({ start, tree }: Command): Span {
  WRITTEN_NAME.lastIndex = start;
  WRITTEN_NAME.test(tree.source);
  return { start, end: WRITTEN_NAME.lastIndex };
}

function translate(node: Command, context: RuleContext): Translation | Refusal {
  const obstacle = context.isDynamic ? SERVER_ONLY : obstacleTo(node);
  if (obstacle) return refuse(obstacle);
  return TRANSLATORS[node.parts.command]?.(node, context) ?? { loss: lossWithout(node) };
}

/** Line comments, which every script runner skips. Only their openers are inserted, so no edit repeats a password. */
function commentLines(node: Command): Edit[] {
  const laterLines = [...node.text.matchAll(/[\r\n](?![\r\n])/g)].map(({ index }) => node.start + index + 1);
  return [
    insertBefore(node, COMMENTED_COMMAND),
    ...laterLines.map((start) => insertBefore({ start, end: start }, "-- ")),
  ];
}

/** gsql takes all the rest of the line for arguments, so a comment there moves to the next. */
function replaceCommand(node: Command, line: string): Edit {
  const statement = node.parent ?? node;
  return replace(statement, endsLine(node.tree.source, statement.end) ? line : `${line}\n`);
}

export function checkExecute(node: Node<"ExecuteCommand">, context: RuleContext): void {
  context.report({
    at: node.parts.keyword,
    problem: "EXECUTE is a client command that gsql does not have.",
    convert: () => (context.isDynamic ? refuse(SERVER_ONLY) : asBlock(node)),
  });
}

function asBlock(node: Node<"ExecuteCommand">): Edit[] {
  const { keyword, continuations } = node.parts;
  const { lastToken, tree } = node;
  const terminator = tree.root?.parts.terminator;
  const end = `${lastToken.start === lastToken.end ? ";" : ""} ${inCaseOf(keyword, "END")};`;
  return [
    replace(keyword, inCaseOf(keyword, "BEGIN")),
    ...continuations.map((hyphen) => withoutContinuation(hyphen, node)),
    terminator ? replace(terminator, end) : insertAfter(node, end),
    addSlash(tree),
  ];
}

/** SQL*Plus puts a blank for the hyphen and the line end. Between tokens the line end will do as well. */
export function withoutContinuation(hyphen: Span, statement: Node): Edit {
  const { source, tokens } = statement.tree;
  const isInsideToken = tokens.some(({ start, end }) => start < hyphen.start && hyphen.end < end);
  if (!isInsideToken) return replace(hyphen, "");
  const lineEnd = /[ \t]*(?:\r\n?|\n)/y;
  lineEnd.lastIndex = hyphen.end;
  return { start: hyphen.start, end: lineEnd.test(source) ? lineEnd.lastIndex : hyphen.end, text: " " };
}
