import { expect } from "vitest";
import { LineIndex } from "../../src/source/line-index.js";
import { print } from "../../src/syntax/print.js";
import { parseScript } from "../../src/syntax/script.js";
import type { Node, NodeKind, Tree } from "../../src/syntax/tree.js";

/** The script's statements, after checking that they print back as the script. */
export function statementsOf(script: string): Tree[] {
  const trees = [...parseScript(script)];
  expect(trees.map(print).join("")).toBe(script);
  return trees.filter((tree) => tree.body);
}

export function kindsOf(script: string): (NodeKind | undefined)[] {
  return statementsOf(script).map((tree) => tree.body?.kind);
}

/** Each error as `line:column message`. */
export function errorsOf(script: string): string[] {
  const lines = new LineIndex(script);
  return statementsOf(script)
    .flatMap((tree) => tree.errors)
    .map((error) => `${lines.region(error).line}:${lines.region(error).column} ${error.message}`);
}

/** The parts of the only statement, which must be of this kind and have no error. */
export function partsOf<Kind extends NodeKind>(kind: Kind, script: string): Node<Kind>["parts"] {
  expect(errorsOf(script)).toEqual([]);
  expect(kindsOf(script)).toEqual([kind]);
  return (statementsOf(script)[0]!.body as Node<Kind>).parts;
}

export function texts(items: readonly { text: string }[]): string[] {
  return items.map((item) => item.text);
}
