import { commonTableNamed } from "../../src/catalog/expression-types.js";
import { converts, defineRule, inCaseOf, rejected, replaceTokens, type RuleContext } from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { qualifierOf, storedName } from "../../src/syntax/names.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";
import { DUAL_TABLE } from "../../src/target/capabilities/queries.js";
import { blockOf, nodesUnder } from "./lib/blocks.js";

export default defineRule({
  id: "dual_table",
  origin: "gaussdb",
  title: "The table DUAL",
  description: `GaussDB calls its one-row table SYS_DUMMY. It has the same column, DUMMY, with the same value.

    If your database has a view named DUAL, turn this rule off.`,
  advice: "Select from SYS_DUMMY, or leave out the FROM clause.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes SYS_DUMMY", "SYS_DUMMY has the same row."),
  },
  silentWith: [DUAL_TABLE],
  examples: [{ oracle: "SELECT SYSDATE FROM dual;", gaussdb: "SELECT SYSDATE FROM sys_dummy;" }],
  visit: {
    TableReference(table, context) {
      const { source, alias } = table.parts;
      if (source.kind !== "Name" || source.parts.link) return;
      const dual = dualIn(source);
      if (!dual || dual !== source.lastToken || commonTableNamed(source)) return;
      report(context, source, dual, () => !alias && isUsedAsQualifier(table));
    },
    AnchoredType({ parts: { anchor } }, context) {
      const dual = dualIn(anchor);
      if (dual && !anchor.parts.link) report(context, anchor, dual, () => false);
    },
  },
});

function dualIn(name: Node<"Name">): Token | undefined {
  const [first, second] = name.parts.segments;
  if (!first) return undefined;
  const table = second && ["SYS", "PUBLIC"].includes(storedName(first)) ? second : first;
  return storedName(table) === "DUAL" ? table : undefined;
}

function isUsedAsQualifier(table: Node<"TableReference">): boolean {
  const block = blockOf(table);
  const names = block ? nodesUnder(block, "Name") : [];
  return names.some((name) => qualifierOf(name) === "DUAL" || (name.parent?.kind === "Star" && dualIn(name)));
}

function report(context: RuleContext, name: Node<"Name">, dual: Token, needsAlias: () => boolean): void {
  context.report({
    at: spanning(name, dual),
    problem: "GaussDB has no table DUAL.",
    convert() {
      const text = inCaseOf(dual, needsAlias() ? "SYS_DUMMY DUAL" : "SYS_DUMMY");
      return [replaceTokens(name.firstToken, dual, name.tree.tokens, text)];
    },
  });
}
