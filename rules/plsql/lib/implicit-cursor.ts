import { type Edit, memoize, type Refusal, refuse } from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import type { Node, Tree } from "../../../src/syntax/tree.js";
import { bodyAround, declareIn, freshName } from "./locals.js";
import { codeLike, rewrite, textOf } from "./rewrite.js";

const ROW_ATTRIBUTES = ["ROWCOUNT", "FOUND", "NOTFOUND"];
const CHANGES = ["Insert", "MultiTableInsert", "Update", "Delete", "Merge", "Forall"];

export function isChange({ kind }: Node): boolean {
  return CHANGES.includes(kind);
}

export function setsAttributes(body: Node): boolean {
  return isChange(body) || body.kind === "Query" || body.kind === "ExecuteImmediate";
}

export function isImplicitAttribute(attribute: Node<"Attribute">): boolean {
  const { object } = attribute.parts;
  return object.firstToken.value === "SQL" && object.firstToken === object.lastToken;
}

/** The statements in or at a node that set `SQL%ROWCOUNT`. */
function settersIn(node: Node): Node[] {
  const statements =
    node.kind === "PlsqlStatement" ? [...node.descendants("PlsqlStatement"), node] : node.descendants("PlsqlStatement");
  return statements.map(({ parts }) => parts.body).filter(setsAttributes);
}

/** The statements of its routine that may have been the last to run before an attribute is read. */
function settersBefore(read: Node): Set<Node> {
  const setters = new Set<Node>();
  for (let node = read, owner = node.parent; owner && owner.kind !== "Subprogram"; node = owner, owner = node.parent) {
    const statements: readonly Node[] = "statements" in owner.parts ? owner.parts.statements : [];
    const isInHandler = node.kind === "ExceptionSection";
    for (const earlier of statements.filter(({ start }) => start < node.start).reverse()) {
      for (const setter of settersIn(earlier)) setters.add(setter);
      if (!isInHandler && earlier.kind === "PlsqlStatement" && setsAttributes(earlier.parts.body)) return setters;
    }
    if (owner.kind === "Loop") for (const setter of settersIn(owner)) setters.add(setter);
  }
  return setters;
}

const readsIn = memoize((tree: Tree) => {
  const reads = new Map<Node<"Attribute">, Set<Node>>();
  for (const node of tree.nodes) {
    const isRead =
      node.kind === "Attribute" && isImplicitAttribute(node) && ROW_ATTRIBUTES.includes(node.parts.attribute.value);
    if (isRead) reads.set(node, settersBefore(node));
  }
  return reads;
});

/** Where `SQL%ROWCOUNT`, `SQL%FOUND` or `SQL%NOTFOUND` may tell of this statement. */
export function readersOf(statement: Node): Node<"Attribute">[] {
  return [...readsIn(statement.tree)].flatMap(([read, setters]) =>
    setters.has(statement) && !contains(statement, read) ? [read] : [],
  );
}

export interface RowCounter {
  /** The variable that the statement's replacement must leave its count in. Missing when nothing reads the count. */
  readonly name: string | undefined;
  readonly edits: readonly Edit[];
}

/** For a statement that is replaced by several: makes those who read its row count read a variable. */
export function rowCounterFor(statement: Node): RowCounter | Refusal {
  const readers = readersOf(statement);
  if (readers.length === 0) return { name: undefined, edits: [] };
  const isShared = readers.some((read) => readsIn(statement.tree).get(read)?.size !== 1);
  if (isShared) return refuse("a later SQL%ROWCOUNT or SQL%FOUND may be about this statement or about another");
  const code = codeLike(statement);
  const name = freshName(statement.tree, "bulk", "total");
  const body = bodyAround(statement);
  const declaration = body && declareIn(body, textOf(code`${name} BIGINT := 0;`));
  if (!declaration) return refuse("there is no place to declare a variable for its row count");
  const reads: Record<string, string> = { ROWCOUNT: name, FOUND: `(${name} > 0)`, NOTFOUND: `(${name} = 0)` };
  return {
    name,
    edits: [declaration, ...readers.flatMap((read) => rewrite(read, [reads[read.parts.attribute.value] ?? name]))],
  };
}
