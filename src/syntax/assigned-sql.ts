import { baseName } from "./names.js";
import { resolveInScope } from "./scope.js";
import type { Node } from "./tree.js";

export interface AssignedSql {
  readonly value: Node;
  /** How many bytes the variable holds. */
  readonly room: number;
}

/** What `text := value; EXECUTE IMMEDIATE text` runs. Nothing when the program also builds other text from the variable. */
export function assignedSql(statement: Node, variable: Node<"Name">): AssignedSql | undefined {
  const siblings = statement.parent?.parent?.children ?? [];
  const earlier = siblings.slice(0, statement.parent ? siblings.indexOf(statement.parent) : 0);
  const bodies = earlier.map((sibling) => (sibling.kind === "PlsqlStatement" ? sibling.parts.body : sibling));
  const assignment = bodies.findLast((body) => !isOutput(body));
  if (assignment?.kind !== "Assignment" || !isSame(assignment.parts.target, variable)) return undefined;

  const declaration = resolveInScope(variable)?.declaration;
  const block = declaration?.ancestor("Block");
  if (declaration?.kind !== "VariableDeclaration" || !block || isBuiltUpon(variable, block)) return undefined;
  const room = roomOf(declaration.parts.type);
  return room === undefined ? undefined : { value: assignment.parts.value, room };
}

function isOutput(body: Node): boolean {
  return body.kind === "CallStatement" && body.firstToken.value === "DBMS_OUTPUT";
}

function isSame(node: Node, variable: Node<"Name">): boolean {
  return node.kind === "Name" && node.parts.segments.length === 1 && baseName(node) === baseName(variable);
}

const namesInValues = new WeakMap<Node, ReadonlySet<string>>();

function isBuiltUpon(variable: Node<"Name">, block: Node): boolean {
  let names = namesInValues.get(block);
  if (!names) {
    const values = [
      ...block.descendants("Assignment").map(({ parts }) => parts.value),
      ...block.descendants("ExecuteImmediate").map(({ parts }) => parts.sql),
      ...block.descendants("OpenFor").map(({ parts }) => parts.source),
    ];
    const copied = values.filter(({ kind, parent }) => kind !== "Name" || parent?.kind === "Assignment");
    names = new Set(copied.flatMap(({ tokens }) => tokens.map(({ value }) => value)));
    namesInValues.set(block, names);
  }
  return names.has(variable.firstToken.value);
}

function roomOf({ firstToken, tokens }: Node): number | undefined {
  if (firstToken.value === "CLOB" || firstToken.value === "LONG") return Infinity;
  const length = tokens[2];
  return firstToken.value.startsWith("VARCHAR") && length?.kind === "Number" ? Number(length.text) : undefined;
}
