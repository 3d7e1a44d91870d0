import {
  commentOut,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  refuse,
  rejected,
  removeNode,
  removeToken,
  replace,
  replaceTokens,
  type RuleContext,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";

const DISTRIBUTED = "it settles a distributed transaction of Oracle's";

export default defineRule({
  id: "transaction_syntax",
  origin: "gaussdb",
  title: "Forms of COMMIT, ROLLBACK, SET TRANSACTION and LOCK TABLE",
  description: `GaussDB has no COMMENT, WRITE or FORCE on COMMIT, no WORK inside PL/SQL, no NAME or ROLLBACK SEGMENT on SET
    TRANSACTION, and no WAIT, partition or SHARE UPDATE mode on LOCK TABLE. It spells SET CONSTRAINTS only in the plural.`,
  advice: "Write the plain statement.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the plain form", "The transaction behaves the same."),
  },
  examples: [
    {
      oracle: "BEGIN\n  DELETE FROM u;\n  COMMIT WRITE BATCH NOWAIT;\nEND;\n/",
      gaussdb: "BEGIN\n  DELETE FROM u;\n  COMMIT;\nEND;\n/",
    },
  ],
  visit: {
    Commit(node, context) {
      const options = node.parts.options.filter(({ parts }) => parts.name !== "WORK" || isInBlock(node));
      if (options.some(({ parts }) => parts.name === "FORCE")) reportForce(node, context);
      else reportOptions(options, "COMMIT", () => options.map(removeNode), context);
    },
    Rollback(node, context) {
      if (node.parts.force) return reportForce(node, context);
      const work = node.tokens[1];
      if (work?.value !== "WORK" || !isInBlock(node)) return;
      context.report({
        at: work,
        problem: "In PL/SQL, GaussDB's ROLLBACK takes no WORK.",
        convert: () => [removeToken(work)],
      });
    },
    SetTransaction(node, context) {
      const all = node.parts.options;
      const options = all.filter(({ firstToken }) => firstToken.value === "NAME" || firstToken.value === "USE");
      const convert = (): Edit[] =>
        options.length === all.length ? [commentOut(context, node)] : options.map(removeNode);
      reportOptions(options, "SET TRANSACTION", convert, context);
    },
    SetConstraints({ tokens: [, keyword] }, context) {
      if (keyword?.value !== "CONSTRAINT") return;
      const convert = (): Edit[] => [replace(keyword, inCaseOf(keyword, "CONSTRAINTS"))];
      context.report({ at: keyword, problem: "GaussDB spells this SET CONSTRAINTS.", convert });
    },
    LockTable(node, context) {
      checkLockMode(node, context);
      const { tables, wait } = node.parts;
      if (wait?.firstToken.value === "WAIT")
        reportLockClause(wait, "It waits for as long as lockwait_timeout allows.", context);
      for (const { parts } of tables) {
        if (parts.partition) reportLockClause(parts.partition, "The whole table is locked.", context);
      }
    },
  },
});

function isInBlock(statement: Node): boolean {
  return statement.parent?.kind !== "Statement";
}

function reportForce({ firstToken }: Node, context: RuleContext): void {
  context.report({
    at: firstToken,
    problem: `GaussDB has no ${firstToken.value} FORCE.`,
    convert: () => refuse(DISTRIBUTED),
  });
}

function reportOptions(
  options: Node<"Phrase">[],
  statement: string,
  convert: () => Edit[],
  context: RuleContext,
): void {
  const [first] = options;
  if (first)
    context.report({ at: first, problem: `GaussDB's ${statement} takes no ${first.parts.name} here.`, convert });
}

function checkLockMode({ parts, tokens, tree }: Node<"LockTable">, context: RuleContext): void {
  if (parts.mode !== "SHARE UPDATE") return;
  const modeKeyword = tokens.findLastIndex(({ value }) => value === "MODE");
  const [share, update] = tokens.slice(modeKeyword - 2);
  if (!share || !update) return;
  context.report({
    at: spanning(share, update),
    problem: "GaussDB knows SHARE UPDATE mode only by its other name, ROW SHARE.",
    convert: () => [replaceTokens(share, update, tree.tokens, inCaseOf(share, "ROW SHARE"))],
  });
}

function reportLockClause(clause: Node, loss: string, context: RuleContext): void {
  context.report({
    at: clause,
    problem: `GaussDB's LOCK TABLE takes no ${clause.firstToken.value}.`,
    level: context.converts ? "warning" : undefined,
    consequence: context.converts ? loss : undefined,
    convert: () => [removeNode(clause)],
  });
}
