import {
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  rejected,
  removeNode,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { FREE_LABELS } from "../../src/target/capabilities/plsql.js";
import { bodyAround, freshName, namesWith, usesOf } from "./lib/locals.js";

export default defineRule({
  id: "plsql_label",
  origin: "gaussdb",
  title: "Labels",
  description: `GaussDB takes one label on a statement, and none before an outermost block or after END CASE. A name after
    END must be the label of that block or loop, and two labels of one name cannot be told apart by GOTO. The conversion
    removes, merges or renames the labels, or puts a labelled outermost block inside another.`,
  advice: "Give the statement one label that is unique in its routine.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "removes or renames the label", "Each jump goes where it did."),
  },
  silentWith: [FREE_LABELS],
  examples: [{ oracle: "<<tidy>>\nBEGIN\n  DELETE FROM u;\nEND;\n/", gaussdb: "\nBEGIN\n  DELETE FROM u;\nEND;\n/" }],
  visit: { End: checkEnd, Label: checkLabel },
});

function checkEnd({ parts: { label }, parent: closed }: Node<"End">, context: RuleContext): void {
  const statement = closed?.parent;
  if (!label || (statement?.kind !== "PlsqlStatement" && statement?.kind !== "AnonymousBlock")) return;
  const mayBeNamed = statement.kind === "PlsqlStatement" && (closed?.kind === "Block" || closed?.kind === "Loop");
  if (mayBeNamed && statement.parts.labels.some(({ parts }) => baseName(parts.name) === baseName(label))) return;
  context.report({
    at: label,
    problem: `GaussDB does not take the name ${label.text} after this END.`,
    convert: () => [removeNode(label)],
  });
}

function checkLabel(label: Node<"Label">, context: RuleContext): void {
  const {
    parent: statement,
    parts: { name },
  } = label;
  if (statement?.kind !== "PlsqlStatement" && statement?.kind !== "AnonymousBlock") return;
  const report = (problem: string, convert: () => Edit[]): void =>
    context.report({ at: label, problem: `Label ${name.text} ${problem}.`, convert });
  const last = statement.parts.labels.at(-1);
  if (last && last !== label) {
    report("is one of several on its statement", () => [
      removeNode(label),
      ...renamedUses(label, last.parts.name.text),
    ]);
  } else if (statement.kind === "AnonymousBlock") {
    report("stands before an outermost block", () => withoutOuterLabel(label, statement));
  } else {
    const rank = rankAmongTargets(label);
    if (rank <= 0) return;
    report("is not the only target of that name in its routine", () => {
      const unique = freshName(label.tree, baseName(name), String(rank + 1));
      return [replace(name, unique), ...renamedUses(label, unique)];
    });
  }
}

/** A label is named by jumps, after END, and before a variable of its block. */
function mentionsOf(label: Node<"Label">): Node<"Name">[] {
  const {
    parent: statement,
    parts: { name },
    tree,
  } = label;
  const qualified = namesWith(tree, baseName(name)).filter(
    (other) =>
      statement &&
      other.start > statement.start &&
      other.end <= statement.end &&
      other.parts.segments.length > 1 &&
      other.firstToken.value === name.firstToken.value,
  );
  return [...usesOf(label).map((use) => use.name), ...qualified];
}

function renamedUses(label: Node<"Label">, name: string): Edit[] {
  return mentionsOf(label).map(({ firstToken }) => replace(firstToken, name));
}

function withoutOuterLabel(label: Node<"Label">, block: Node<"AnonymousBlock">): Edit[] {
  if (mentionsOf(label).every(({ parent }) => parent?.kind === "End")) return [removeNode(label)];
  const model = block.parts.block.firstToken;
  return [
    replace(label.firstToken, inCaseOf(model, "BEGIN ") + label.firstToken.text),
    insertAfter(block, inCaseOf(model, " END;")),
  ];
}

/** Which of its routine's labels of this name it is, when a GOTO uses the name. */
function rankAmongTargets(label: Node<"Label">): number {
  const body = bodyAround(label);
  const names = namesWith(label.tree, baseName(label.parts.name)).filter((name) => bodyAround(name) === body);
  if (!names.some(({ parent }) => parent?.kind === "Goto")) return 0;
  return names.filter(({ parent }) => parent?.kind === "Label").indexOf(label.parts.name);
}
