import { expect } from "vitest";
import { print } from "../../../src/syntax/print.js";
import { parseScript } from "../../../src/syntax/script.js";
import type { Node, NodeKind, Tree } from "../../../src/syntax/tree.js";

export function treesOf(sql: string): Tree[] {
  const trees = [...parseScript(sql)];
  expect(trees.map(print).join("")).toBe(sql);
  return trees.filter((tree) => tree.root);
}

/** The nodes of one kind in a script that must be valid, inner before outer. */
export function all<Kind extends NodeKind>(sql: string, kind: Kind): Node<Kind>[] {
  const trees = treesOf(sql);
  expect(trees.flatMap((tree) => tree.errors.map(({ message, start }) => `${start}: ${message}`))).toEqual([]);
  return trees.flatMap((tree) => tree.root!.descendants(kind));
}

export function only<Kind extends NodeKind>(sql: string, kind: Kind): Node<Kind> {
  const nodes = all(sql, kind);
  expect(nodes).toHaveLength(1);
  return nodes[0]!;
}

export function texts(nodes: readonly ({ text: string } | undefined)[]): (string | undefined)[] {
  return nodes.map((node) => node?.text);
}

export function inBlock(statements: string): string {
  return `BEGIN ${statements} END;`;
}
