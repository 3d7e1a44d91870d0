import { expect } from "vitest";
import type { Node, NodeKind } from "../../../src/syntax/tree.js";
import { errorsOf, statementsOf } from "../script-helpers.js";

/** The nodes of one kind in a script that must be valid, inner before outer. */
export function all<Kind extends NodeKind>(sql: string, kind: Kind): Node<Kind>[] {
  expect(errorsOf(sql)).toEqual([]);
  return statementsOf(sql).flatMap((tree) => tree.root!.descendants(kind));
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
