import { type Edit, inCaseOf, replaceNode } from "../../../src/rule/index.js";
import { quoteString } from "../../../src/syntax/literals.js";
import type { Node } from "../../../src/syntax/tree.js";
import { CONDITION_NAMES, type TargetError } from "./error-codes.js";

/** A visitor's handlers that show each exception which RAISE or WHEN names. */
export function onExceptionNames<Context>(handle: (name: Node<"Name">, context: Context) => void): {
  Raise: (raise: Node<"Raise">, context: Context) => void;
  Handler: (handler: Node<"Handler">, context: Context) => void;
} {
  return {
    Raise({ parts: { exception } }, context) {
      if (exception) handle(exception, context);
    },
    Handler({ parts: { exceptions } }, context) {
      for (const exception of exceptions) if (exception.kind === "Name") handle(exception, context);
    },
  };
}

/** Makes the name in a RAISE or a handler stand for an error of the target. `message` is what Oracle's SQLERRM gives. */
export function referToError(name: Node<"Name">, { states }: TargetError, message?: string): Edit {
  const keywords = (text: string): string => inCaseOf(name.parent?.firstToken ?? name.firstToken, text);
  const condition = (state: string): string => {
    const known = CONDITION_NAMES[state];
    return known ? keywords(known) : `${keywords("SQLSTATE")} '${state}'`;
  };
  if (name.parent?.kind === "Handler") return replaceNode(name, states.map(condition).join(keywords(" OR ")));
  const [state] = states;
  if (message === undefined) return replaceNode(name, condition(state));
  return replaceNode(
    name,
    `${keywords("EXCEPTION USING ERRCODE")} = '${state}', ${keywords("MESSAGE")} = ${quoteString(message)}`,
  );
}

/** The handler that is running at a node. */
export function handlerAround(node: Node): Node<"Handler"> | undefined {
  const around = node.ancestor("Handler", "Subprogram");
  return around?.kind === "Handler" ? around : undefined;
}

/** The blocks of the same routine whose handlers can catch what a node raises, innermost first. */
export function guardsOf(node: Node): Node<"ExceptionSection">[] {
  const guards: Node<"ExceptionSection">[] = [];
  for (
    let block = node.ancestor("Block", "Subprogram");
    block?.kind === "Block";
    block = block.ancestor("Block", "Subprogram")
  ) {
    const { begin, exceptions } = block.parts;
    if (begin && exceptions && node.start > begin.start && node.end <= exceptions.start) guards.push(exceptions);
  }
  return guards;
}
