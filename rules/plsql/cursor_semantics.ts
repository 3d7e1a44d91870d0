import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import { contains } from "../../src/source/span.js";
import { resolveInScope } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { ORACLE_CURSOR_STATE } from "../../src/target/capabilities/plsql.js";
import { guardsOf } from "./lib/exceptions.js";
import { isImplicitAttribute, setsAttributes } from "./lib/implicit-cursor.js";
import { bodyAround, calleeOf, usesOf } from "./lib/locals.js";

export default defineRule({
  id: "cursor_semantics",
  origin: "gaussdb",
  title: "Cursors that load and behave differently",
  description: `Three things differ on GaussDB.

    - A FOR UPDATE cursor locks each row as it is fetched, not all of them when it is opened.
    - An exception closes the cursors that were opened in the block which handles it.
    - COMMIT and ROLLBACK do not set SQL%ROWCOUNT to 0.`,
  advice: "Fetch the rows to lock them, open the cursor before the block, and read the count before COMMIT.",
  default: "ignore",
  values: { ignore: leaves("warning", "The program loads, and does not do what it does on Oracle.") },
  silentWith: [ORACLE_CURSOR_STATE],
  examples: [
    { oracle: "DECLARE\n  CURSOR held IS SELECT id FROM t FOR UPDATE;\nBEGIN\n  OPEN held;\n  CLOSE held;\nEND;\n/" },
  ],
  visit: { OpenCursor: checkOpen, Attribute: checkRowCount },
});

function checkOpen(open: Node<"OpenCursor">, context: RuleContext): void {
  const name = calleeOf(open.parts.cursor);
  const cursor = name.kind === "Name" ? resolveInScope(name)?.declaration : undefined;
  if (cursor?.kind !== "CursorDeclaration") return;
  const fetches = usesOf(cursor).flatMap((use) => (use.name.parent?.kind === "FetchCursor" ? [use.name] : []));
  if (fetches.length === 0 && cursor.descendants("ForUpdate").length > 0) {
    return context.report({
      at: name,
      problem: `Cursor ${name.text} is never fetched, so on GaussDB it locks nothing.`,
    });
  }
  const [guard] = guardsOf(open);
  const body = bodyAround(open);
  const later = guard && body && fetches.find((fetch) => fetch.start > guard.start && contains(body, fetch));
  const isReopened =
    later &&
    usesOf(cursor).some(
      (use) => use.name.start > guard.start && use.name.start < later.start && use.name.ancestor("OpenCursor"),
    );
  if (later && !isReopened) {
    context.report({
      at: name,
      problem: `An exception in this block closes cursor ${name.text} on GaussDB, and it is fetched afterwards.`,
    });
  }
}

function checkRowCount(attribute: Node<"Attribute">, context: RuleContext): void {
  if (attribute.parts.attribute.value !== "ROWCOUNT" || !isImplicitAttribute(attribute)) return;
  const statement = attribute.ancestor("PlsqlStatement");
  const owner = statement?.parent;
  const siblings: readonly Node[] = owner && "statements" in owner.parts ? owner.parts.statements : [];
  for (let index = siblings.findIndex((sibling) => sibling === statement) - 1; index >= 0; index--) {
    const earlier = siblings[index];
    const body = earlier?.kind === "PlsqlStatement" ? earlier.parts.body : undefined;
    if (body?.kind === "Commit" || body?.kind === "Rollback") {
      return context.report({
        at: attribute,
        problem: `After ${body.firstToken.value}, SQL%ROWCOUNT keeps its value on GaussDB.`,
      });
    }
    if (!body || setsAttributes(body) || body.descendants("PlsqlStatement").length > 0) return;
  }
}
