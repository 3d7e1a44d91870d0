import { type Conversion, Refusal, refuse } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import { rowCounterFor } from "./implicit-cursor.js";
import { freshName } from "./locals.js";
import { codeLike, lines, type Piece, rewrite } from "./rewrite.js";

/** The lines around the statement that FORALL repeats. */
interface LoopShape {
  readonly opening: Piece[][];
  readonly closing: Piece[][];
}

export function forallToLoop(forall: Node<"Forall">): Conversion {
  const { saveExceptions, statement } = forall.parts;
  if (saveExceptions) return refuse("a loop cannot save its exceptions in SQL%BULK_EXCEPTIONS");
  if (collectsResults(forall)) return refuse("each turn of a loop would overwrite what BULK COLLECT has gathered");
  const shape = shapeOf(forall);
  if (shape instanceof Refusal) return shape;
  const counter = rowCounterFor(forall);
  if (counter instanceof Refusal) return counter;
  const code = codeLike(forall);
  const total = counter.name;
  const loop = lines(
    forall,
    total ? code`${total} := 0;` : [],
    ...shape.opening,
    code`  ${statement};`,
    total ? code`  ${total} := ${total} + SQL%ROWCOUNT;` : [],
    ...shape.closing,
  );
  return [...counter.edits, ...rewrite(forall, loop)];
}

export function collectsResults({ parts: { statement } }: Node<"Forall">): boolean {
  return statement.descendants("Into").some(({ parts }) => parts.isBulk);
}

/** FIRST and LAST are NULL for an empty collection. FORALL then does nothing, where a loop fails. */
export function mayBeNull({ lastToken, tokens }: Node): boolean {
  const method = lastToken.value === ")" && tokens.at(-2)?.value === "(" ? tokens.slice(0, -2) : tokens;
  return method.at(-2)?.value === "." && ["FIRST", "LAST"].includes(method.at(-1)?.value ?? "");
}

function shapeOf(forall: Node<"Forall">): LoopShape | Refusal {
  const code = codeLike(forall);
  const { index, bounds } = forall.parts;
  if (bounds.kind === "CollectionIteration") return sparseShape(forall, bounds);
  if (bounds.kind !== "IterationRange" || bounds.parts.step) return refuse("its bounds are not a plain range");
  const { low, high } = bounds.parts;
  const first = mayBeNull(low) ? code`COALESCE(${low}, 2147483647)` : [low];
  const last = mayBeNull(high) ? code`COALESCE(${high}, -2147483647)` : [high];
  return { opening: [code`FOR ${index} IN ${first} .. ${last} LOOP`], closing: [code`END LOOP`] };
}

function sparseShape(forall: Node<"Forall">, bounds: Node<"CollectionIteration">): LoopShape | Refusal {
  const code = codeLike(forall);
  const { keyword, collection, low, high } = bounds.parts;
  if (collection.kind !== "Name" || keyword.value === "PAIRS")
    return refuse("its indexes do not come from a collection variable");
  const list = collection.text;
  const index = forall.parts.index.text;
  const byValue = keyword.value === "VALUES";
  const position = byValue ? freshName(forall.tree, "bulk", "position") : index;
  const range = low && high && code`${position} BETWEEN ${low} AND ${high}`;
  return {
    opening: [
      code`DECLARE ${position} BINARY_INTEGER := ${list}.FIRST;${byValue ? code` ${index} BINARY_INTEGER;` : []}`,
      code`BEGIN WHILE ${position} IS NOT NULL LOOP${range ? code` IF ${range} THEN` : []}`,
      byValue ? code`  ${index} := ${list}(${position});` : [],
    ],
    closing: [range ? code`  END IF;` : [], code`  ${position} := ${list}.NEXT(${position});`, code`END LOOP; END`],
  };
}
