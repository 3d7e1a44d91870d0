import { expect } from "vitest";
import { elementsOf, print } from "../../src/syntax/print.js";
import { parseScript } from "../../src/syntax/script.js";
import { Token } from "../../src/syntax/token.js";
import type { Node, NodeKind } from "../../src/syntax/tree.js";

/** The root of one statement, which must parse without an error and print back unchanged. */
export function parsed(sql: string): Node<"Statement"> {
  const trees = [...parseScript(sql)];
  expect(trees.flatMap((tree) => tree.errors.map((error) => `${error.message} At: ${sql.slice(error.start)}`))).toEqual(
    [],
  );
  expect(trees.map(print)).toEqual([sql]);
  return trees[0]!.root!;
}

/** The outermost node of this kind that starts first. */
export function find<Kind extends NodeKind>(sql: string, kind: Kind): Node<Kind> {
  const found = parsed(sql).descendants(kind);
  expect(found, `a ${kind} in ${sql}`).not.toEqual([]);
  return found.reduce((best, node) => (node.start <= best.start ? node : best));
}

export function texts(nodes: readonly (Node | Token | undefined)[]): (string | undefined)[] {
  return nodes.map((node) => node?.text);
}

export function namesIn(sql: string): string {
  return texts(parsed(sql).descendants("Name")).join(" ");
}

export function expression(text: string): Node {
  return find(`SELECT 1 FROM t WHERE ${text}`, "Where").parts.condition;
}

/** The node's text with braces around each inner node that has children, to show how it is grouped. */
export function grouping(node: Node): string {
  return elementsOf(node)
    .map((element) =>
      element instanceof Token || element.children.length === 0 ? element.text : `{${grouping(element)}}`,
    )
    .join(" ");
}

/** The text with `▸` put before its first error. */
export function markFirstError(sql: string): string {
  const error = [...parseScript(sql)].flatMap((tree) => tree.errors)[0];
  return error ? `${sql.slice(0, error.start)}▸${sql.slice(error.start)}` : sql;
}
