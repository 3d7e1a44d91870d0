import { firstFreeName } from "../../../src/rule/generated-names.js";
import { type Edit, insertAfter, insertBefore, replace, type RuleContext } from "../../../src/rule/index.js";
import { applyEdits, spanning } from "../../../src/source/span.js";
import type { Node } from "../../../src/syntax/tree.js";
import {
  ABSENT_IN,
  eventTestedBy,
  firesOn,
  isRowTrigger,
  type Row,
  rowUsesInBody,
  rowUsesInCondition,
} from "./trigger-rows.js";
import { attachingStatements, triggerFunction } from "./trigger-statements.js";

type Trigger = Node<"CreateTrigger">;
type RowNames = Readonly<Record<Row, string>>;

/** Makes the body a function where it stands, and puts the trigger that calls it after it. */
export function convertTrigger(trigger: Trigger, table: Node<"Name">, context: RuleContext): Edit[] {
  const { body } = trigger.parts;
  const rows = rowNames(trigger);
  const movesCondition = rowUsesInCondition(trigger).some(({ row }) => rows[row] !== row);
  const leave = returnStatement(trigger, rows);
  const prelude = [...rowCopies(rows), ...(movesCondition ? [conditionCheck(trigger, rows, leave)] : [])];
  // A block of its own lets one RETURN serve the body and all its handlers.
  const simpleEnd =
    body.kind === "Block" && !body.parts.exceptions && prelude.length === 0 ? body.parts.end : undefined;

  const routine = triggerFunction(trigger, table, context);
  const quote = `$${firstFreeName(["trigger"], "body", (tag) => trigger.text.includes(`$${tag}$`))}$`;
  const opening = [
    `CREATE OR REPLACE FUNCTION ${routine} RETURNS TRIGGER LANGUAGE plpgsql SECURITY DEFINER AS ${quote}`,
    ...(simpleEnd ? [] : [...rowDeclarations(rows, table), "BEGIN", ...prelude.map((line) => `  ${line}`)]),
  ];
  const closing = [
    ";",
    ...(simpleEnd ? [] : [`  ${leave}`, "END;"]),
    `${quote};`,
    ...attachingStatements(trigger, table, routine, !movesCondition),
  ];
  const codeStart = trigger.children.find(({ kind }) => kind === "Label")?.start ?? bodyStart(body);
  return [
    replace({ start: trigger.start, end: codeStart }, `${opening.join("\n")}\n`),
    ...rowUsesInBody(trigger).map(({ at, row }) => replace(at, rows[row])),
    ...eventTests(body),
    ...ownReturns(body).map((statement) => replace(statement, leave.slice(0, -1))),
    ...(simpleEnd ? [insertBefore(simpleEnd, `  ${leave}\n`)] : []),
    ...ending(trigger, closing.join("\n")),
  ];
}

/** `CALL p(…)` is just `p(…)` in a block. */
function bodyStart(body: Trigger["parts"]["body"]): number {
  return body.kind === "CallStatement" ? body.parts.call.start : body.start;
}

/** Puts `closing` in place of the unit's `;` and `/`, keeping any comments before them. */
function ending(trigger: Trigger, closing: string): Edit[] {
  const { body } = trigger.parts;
  const { root, source } = trigger.tree;
  const endLabel = body.kind === "Block" ? body.parts.end?.parts.label : undefined;
  const kept = endLabel?.tokenBefore ?? body;
  const rest = { start: kept.end, end: root?.end ?? trigger.end };
  const comments = trigger.tree.comments.filter(({ start, end }) => start >= rest.start && end <= rest.end);
  const keptComments = comments.map(({ start, end }) => ` ${source.slice(start, end)}`).join("\n");
  const text = keptComments ? closing.replace(";", () => `;${keptComments}`) : closing;
  return [rest.start === rest.end ? insertAfter(kept, text) : replace(rest, text)];
}

/** What to call each row: itself, or a copy that is all NULL in the event that lacks the row. */
function rowNames(trigger: Trigger): RowNames {
  const uses = [...rowUsesInBody(trigger), ...rowUsesInCondition(trigger)];
  const taken = new Set(trigger.tokens.map(({ text }) => text.replaceAll('"', "").toLowerCase()));
  const nameOf = (row: Row): string => {
    const needsCopy = firesOn(trigger, ABSENT_IN[row]) && uses.some((use) => use.row === row);
    return needsCopy ? firstFreeName([row], "row", (name) => taken.has(name)) : row;
  };
  return { OLD: nameOf("OLD"), NEW: nameOf("NEW") };
}

function copiedRows(rows: RowNames): Row[] {
  return (["OLD", "NEW"] as const).filter((row) => rows[row] !== row);
}

function rowDeclarations(rows: RowNames, table: Node<"Name">): string[] {
  const declarations = copiedRows(rows).map((row) => `  ${rows[row]} ${table.text}%ROWTYPE;`);
  return declarations.length > 0 ? ["DECLARE", ...declarations] : [];
}

function rowCopies(rows: RowNames): string[] {
  return copiedRows(rows).map((row) => `IF TG_OP <> '${ABSENT_IN[row]}' THEN ${rows[row]} := ${row}; END IF;`);
}

/** GaussDB refuses a WHEN clause that names a row which one of the events lacks. */
function conditionCheck(trigger: Trigger, rows: RowNames, leave: string): string {
  const { when } = trigger.parts;
  const edits = rowUsesInCondition(trigger).map(({ at, row }) => replace(at, rows[row]));
  const bracketed = when && spanning(when.tokens[1] ?? when, when);
  return `IF ${applyEdits(trigger.tree.source, edits, bracketed)} IS NOT TRUE THEN ${leave} END IF;`;
}

/** A BEFORE or INSTEAD OF row trigger that returns NULL cancels the change. */
function returnStatement(trigger: Trigger, rows: RowNames): string {
  if (!isRowTrigger(trigger) || trigger.parts.timing?.parts.name === "AFTER") return "RETURN NULL;";
  if (!firesOn(trigger, "DELETE")) return `RETURN ${rows.NEW};`;
  if (trigger.parts.events.length === 1) return "RETURN OLD;";
  return `IF TG_OP = 'DELETE' THEN RETURN OLD; ELSE RETURN ${rows.NEW}; END IF;`;
}

/** The RETURN statements that leave the trigger, not a subprogram inside it. */
function ownReturns(body: Node): Node<"Return">[] {
  return body.descendants("Return").filter((statement) => !statement.ancestor("Subprogram"));
}

function eventTests(body: Node): Edit[] {
  return body.descendants("Name").flatMap((name) => {
    const event = name.parent?.kind === "Bind" ? undefined : eventTestedBy(name);
    if (!event) return [];
    const test = name.parent?.kind === "Call" && name.parent.parts.callee === name ? name.parent : name;
    return [replace(test, standsAsCondition(test) ? `TG_OP = '${event}'` : `(TG_OP = '${event}')`)];
  });
}

function standsAsCondition({ parent }: Node): boolean {
  if (parent?.kind === "Binary") return parent.parts.operator === "AND" || parent.parts.operator === "OR";
  return parent?.kind === "Parenthesized" || (parent?.kind === "Branch" && parent.parent?.kind === "If");
}
