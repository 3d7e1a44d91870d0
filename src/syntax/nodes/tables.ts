import type { Node } from "../tree.js";

export interface TableParts {
  /** `name` is in upper case, with `NO CYCLE` spelled `NOCYCLE`. `value` is the argument of START WITH and the like. */
  SequenceOption: { name: string; value: Node<"SequenceValue"> | undefined };
  /** A signed number. `integer` is exact, and missing for a placeholder, a fraction or LIMIT VALUE. */
  SequenceValue: { integer: bigint | undefined };
}
