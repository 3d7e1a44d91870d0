import { unusedName } from "../../../src/rule/generated-names.js";
import { type Edit, insertBefore, removeNode, replace, type RuleContext } from "../../../src/rule/index.js";
import { applyEdits } from "../../../src/source/span.js";
import { baseName, lastSegment, schemaPrefix } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { isRowTrigger, rowUsesInCondition } from "./trigger-rows.js";

/** The function that holds a trigger's body, with its brackets. It goes in the trigger's schema, or else its table's. */
export function triggerFunction(
  { parts: { name } }: Node<"CreateTrigger">,
  table: Node<"Name">,
  context: RuleContext,
): string {
  return `${schemaPrefix(name) || schemaPrefix(table)}${unusedName(context.catalog, [baseName(name)], "fn")}()`;
}

export function dropIfExists(trigger: Node<"Name">, table: Node<"Name">): string {
  return `DROP TRIGGER IF EXISTS ${lastSegment(trigger).text} ON ${table.text};`;
}

/** The statements that attach the function to the table. The trigger's header is reused, comments and all. */
export function attachingStatements(
  trigger: Node<"CreateTrigger">,
  table: Node<"Name">,
  routine: string,
  keepsCondition: boolean,
): string[] {
  const { head, name, options } = trigger.parts;
  const ownName = lastSegment(name).text;
  const isDisabled = options.some(({ parts }) => parts.name === "DISABLE");
  return [
    ...(head.parts.orReplace ? [dropIfExists(name, table)] : []),
    `CREATE TRIGGER ${ownName}${header(trigger, keepsCondition)}\nEXECUTE PROCEDURE ${routine};`,
    ...(isDisabled ? [`ALTER TABLE ${table.text} DISABLE TRIGGER ${ownName};`] : []),
  ];
}

/** All that stands between the trigger's name and its body, less what GaussDB does not take. */
function header(trigger: Node<"CreateTrigger">, keepsCondition: boolean): string {
  const { name, referencing, forEach, options, when, body } = trigger.parts;
  const unitOptions = trigger.children.filter(({ kind }) => kind === "RoutineOption");
  const dropped = [...unitOptions, referencing, ...options, keepsCondition ? undefined : when];
  const edits: Edit[] = dropped.flatMap((node) =>
    node ? [{ ...removeNode(node), start: blankStart(node), end: node.end }] : [],
  );
  if (keepsCondition) edits.push(...rowUsesInCondition(trigger).map(({ at, row }) => replace(at, row)));
  const end = trigger.children.find(({ kind }) => kind === "Label")?.start ?? body.start;
  if (!forEach && isRowTrigger(trigger)) edits.push(insertBefore({ start: end, end }, "FOR EACH ROW"));
  edits.sort((a, b) => a.start - b.start);
  return applyEdits(trigger.tree.source, edits, { start: name.end, end }).trimEnd();
}

/** A dropped clause takes the blanks before it along, unless they end a comment. */
function blankStart({ start, tokenBefore, tree }: Node): number {
  return tokenBefore && tree.source.slice(tokenBefore.end, start).trim() === "" ? tokenBefore.end : start;
}
