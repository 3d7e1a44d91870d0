import { findRoutine } from "../../src/catalog/programs.js";
import {
  commentOut,
  commentOutTokens,
  converts,
  defineRule,
  refuse,
  rejected,
  type RuleContext,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import type { TableAction } from "../../src/syntax/nodes/tables.js";
import type { Node } from "../../src/syntax/tree.js";
import { commentOutParts } from "../common/parts.js";

const IDLE_ACTIONS = ["COMPILE", "RECOMPILE", "EDITIONABLE", "NONEDITIONABLE"];
const CONSTRAINT_ACTIONS = ["AddElements", "ModifyConstraint", "DropConstraint"];
const CASCADES = ["CASCADE CONSTRAINTS", "CASCADE CONSTRAINT"];

export default defineRule({
  id: "view_clauses",
  origin: "gaussdb",
  title: "Oracle's clauses on views and synonyms",
  description: `These have no counterpart in GaussDB and change no row: constraints on a view, which Oracle does not
    enforce; the name of a CHECK OPTION; BEQUEATH; COMPILE and EDITIONABLE in ALTER VIEW and ALTER SYNONYM; SHARING and
    FORCE on a synonym.

    DROP VIEW … CASCADE CONSTRAINTS is among them because openGauss reads it as CASCADE, and drops other views too.`,
  advice: "Remove the clause.",
  default: "comment",
  values: {
    ignore: rejected(),
    comment: converts("note", "comments it out", "The object works as before."),
  },
  examples: [
    {
      oracle: "CREATE VIEW names AS SELECT id, name FROM t;\nALTER VIEW names COMPILE;",
      gaussdb:
        "CREATE VIEW names AS SELECT id, name FROM t;\n/* gaussdb-lint view_clauses: ALTER VIEW names COMPILE; */",
    },
  ],
  visit: {
    CreateView(view, context) {
      if (view.parts.ofType) return;
      checkConstraints(view, context);
      checkBequeath(view, context);
      checkRestrictionName(view, context);
    },
    AlterView({ parts: { name, actions } }, context) {
      for (const action of actions) checkAction(action, name, context);
    },
    CreateSynonym({ parts: { name, sharing } }, context) {
      if (sharing) report(sharing, `Synonym ${name.text} has SHARING`, context);
    },
    AlterObject(statement, context) {
      const { objectType, name, actions } = statement.parts;
      if (objectType !== "SYNONYM" || !actions.every(({ parts }) => IDLE_ACTIONS.includes(parts.action))) return;
      context.report({
        at: actions[0] ?? name,
        problem: `Synonym ${name.text} is compiled or made editionable, which GaussDB does not do.`,
        convert: () => [commentOut(context, statement)],
      });
    },
    Drop({ parts: { objectType, name, options } }, context) {
      if (objectType !== "VIEW" && objectType !== "SYNONYM") return;
      const option = options.find(({ parts }) => parts.name === "FORCE" || CASCADES.includes(parts.name));
      if (option) report(option, `DROP ${objectType} ${name?.text} has ${option.parts.name}`, context);
    },
  },
});

function report(clause: Node, subject: string, context: RuleContext): void {
  context.report({
    at: clause,
    problem: `${subject}, which has no counterpart in GaussDB.`,
    convert: () => commentOutParts(context, [clause]),
  });
}

function checkConstraints({ parts: { name, columns, constraints } }: Node<"CreateView">, context: RuleContext): void {
  for (const constraint of [...columns.flatMap(({ parts }) => parts.constraints), ...constraints]) {
    report(constraint, `View ${name.text} declares a constraint`, context);
  }
}

function checkBequeath({ parts: { name, options, query } }: Node<"CreateView">, context: RuleContext): void {
  const option = options.find(({ firstToken }) => firstToken.value === "BEQUEATH");
  if (!option) return;
  const isLost = context.converts && option.parts.name === "BEQUEATH DEFINER" && callsStoredFunction(query, context);
  context.report({
    at: option,
    problem: `View ${name.text} has BEQUEATH, which GaussDB does not take.`,
    ...(isLost && { level: "warning", consequence: "Its invoker's-rights functions run as the user who reads it." }),
    convert: () => [commentOut(context, option)],
  });
}

/** Tools write BEQUEATH DEFINER on every view, but it matters only to these. */
function callsStoredFunction(query: Node, { catalog }: RuleContext): boolean {
  return query
    .descendants("Call")
    .some(
      ({ parts: { callee } }) =>
        callee.kind === "Name" && (callee.parts.segments.length > 1 || findRoutine(catalog, callee)),
    );
}

function checkRestrictionName({ parts: { name, restriction } }: Node<"CreateView">, context: RuleContext): void {
  const constraint = restriction?.parts.type === "CHECK OPTION" ? restriction.parts.constraint : undefined;
  const keyword = constraint?.tokenBefore;
  if (!constraint || !keyword) return;
  context.report({
    at: spanning(keyword, constraint),
    problem: `View ${name.text} names its CHECK OPTION, which GaussDB does not take.`,
    convert: () => [commentOutTokens(context, keyword, constraint.lastToken)],
  });
}

function checkAction(action: TableAction, view: Node<"Name">, context: RuleContext): void {
  if (CONSTRAINT_ACTIONS.includes(action.kind)) {
    report(action, `ALTER VIEW ${view.text} changes a constraint`, context);
  } else if (action.kind === "AlterAction" && IDLE_ACTIONS.includes(action.parts.name)) {
    report(action, `ALTER VIEW ${view.text} has ${action.parts.name}`, context);
  } else if (action.kind === "PhysicalOption" && action.parts.name.startsWith("READ")) {
    context.report({
      at: action,
      problem: `View ${view.text} is made ${action.parts.name}, which GaussDB cannot do.`,
      advice: "Grant or revoke INSERT, UPDATE and DELETE on the view.",
      convert: () => refuse("it decides who may write through the view"),
    });
  }
}
