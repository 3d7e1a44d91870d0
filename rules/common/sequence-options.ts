import type { Node } from "../../src/syntax/tree.js";

export type SequenceOption = Node<"SequenceOption">;

export function optionNamed(
  owner: Node<"CreateSequence" | "AlterSequence" | "Identity">,
  name: string,
): SequenceOption | undefined {
  return owner.parts.options.find(({ parts }) => parts.name === name);
}

export function integerOf(option: SequenceOption | undefined): bigint | undefined {
  return option?.parts.value?.parts.integer;
}
