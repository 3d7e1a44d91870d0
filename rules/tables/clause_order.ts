import {
  addStatementAfter,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  insertBefore,
  rejected,
  removeNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { commaBefore, exclusively } from "../common/parts.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import commentTablespace from "./comment_tablespace.js";
import { tablespaceStays } from "./lib/tablespaces.js";

type Alteration = Node<"AlterTable" | "AlterIndex" | "AlterMaterializedView">;

export default defineRule({
  id: "clause_order",
  origin: "gaussdb",
  title: "The place of a clause",
  description: `Oracle takes a table's clauses in nearly any order. GaussDB wants ON COMMIT, TABLESPACE, the
    partitioning and ROW MOVEMENT in that order, an index's TABLESPACE after its LOCAL or GLOBAL, and a key's USING INDEX
    before its states. In ALTER, the tablespace of MOVE or REBUILD becomes SET TABLESPACE.`,
  advice: "Put the clauses in GaussDB's order.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "moves the clause", "It means the same there."),
  },
  examples: [
    {
      oracle: "CREATE GLOBAL TEMPORARY TABLE basket (id NUMBER) TABLESPACE pg_default ON COMMIT DELETE ROWS;",
      gaussdb: "CREATE GLOBAL TEMPORARY TABLE basket (id NUMBER) ON COMMIT DELETE ROWS TABLESPACE pg_default;",
      parameters: { deployment_type: "centralized", comment_tablespace: "false" },
    },
  ],
  visit: {
    Tablespace(tablespace, context) {
      if (tablespaceStays(context, tablespace, context.stateOf(commentTablespace).value)) {
        report(tablespace, placeTablespace(tablespace), context);
      }
    },
    PhysicalOption(option, context) {
      const partitioning = option.parent?.kind === "CreateTable" ? option.parent.parts.partitioning : undefined;
      if (partitioning && option.parts.name.endsWith("ROW MOVEMENT")) {
        report(option, moveAfter(option, partitioning), context);
      }
    },
  },
});

function report(clause: Node, edits: Edit[], context: RuleContext): void {
  if (edits.length === 0) return;
  const name = clause.kind === "Tablespace" ? "TABLESPACE" : "ROW MOVEMENT";
  const problem = `${capitalized(objectLabel(clause))} has ${name} where GaussDB does not take it.`;
  context.report({ at: clause, problem, convert: () => edits });
}

function placeTablespace(tablespace: Node<"Tablespace">): Edit[] {
  const { parent } = tablespace;
  switch (parent?.kind) {
    case "CreateTable": {
      const { partitioning, distribution, onCommit } = parent.parts;
      const next = [distribution, partitioning].find((clause) => clause && clause.start < tablespace.start);
      return next ? moveBefore(tablespace, next) : moveAfter(tablespace, onCommit);
    }
    case "CreateIndex":
      return moveAfter(tablespace, parent.parts.partitioning);
    case "UsingIndex": {
      const [state] = parent.parent?.kind === "Constraint" ? parent.parent.parts.states : [];
      return state && state.start < parent.start ? moveBefore(parent, state) : [];
    }
    case "AlterTable":
    case "AlterIndex":
    case "AlterMaterializedView":
      return setTablespace(tablespace, parent);
    default:
      return [];
  }
}

function setTablespace(tablespace: Node<"Tablespace">, statement: Alteration): Edit[] {
  const set = inCaseOf(tablespace.firstToken, "SET ");
  const [first] = statement.parts.actions;
  if (statement.kind === "AlterIndex" && first?.firstToken.value === "REBUILD") {
    const head = statement.tree.source.slice(statement.start, statement.parts.name.end);
    const separately = addStatementAfter(statement, `${head} ${set}${tablespace.text};`);
    return [removeNode(tablespace), ...exclusively(statement), ...separately];
  }
  const needsComma = first !== tablespace && tablespace.tokenBefore?.value !== ",";
  return [...(needsComma ? [commaBefore(tablespace)] : []), insertBefore(tablespace, set), ...exclusively(statement)];
}

function moveAfter(clause: Node, anchor: Node | undefined): Edit[] {
  return anchor && anchor.start > clause.start ? [lifted(clause), insertAfter(anchor, ` ${clause.text}`)] : [];
}

function moveBefore(clause: Node, anchor: Node): Edit[] {
  return [insertBefore(anchor, `${clause.text} `), lifted(clause)];
}

/** Takes a clause out of its place. Its comments go with its text, and what is found in it still counts. */
function lifted(clause: Node): Edit {
  const { start, end } = removeNode(clause);
  return { start, end, text: /[\s,;)]/.test(clause.tree.source[end] ?? " ") ? "" : " " };
}
