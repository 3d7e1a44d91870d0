import { commonTableNamed } from "../../src/catalog/expression-types.js";
import {
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  rejected,
  replace,
  replaceTokens,
  type RuleContext,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import { stringValue } from "../../src/syntax/literals.js";
import { qualifierOf, storedName } from "../../src/syntax/names.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";
import { DUAL_TABLE } from "../../src/target/capabilities/queries.js";
import { blockOf, nodesUnder } from "./lib/blocks.js";

const HOLDERS_OF_SQL = ["ExecuteImmediate", "OpenFor", "Assignment", "InitialValue"];
const ENDS_WITH_DUAL = /\bFROM\s+(DUAL)\s*'$/i;

export default defineRule({
  id: "dual_table",
  origin: "gaussdb",
  title: "The table DUAL",
  description: `GaussDB calls its one-row table SYS_DUMMY. It has the same column, DUMMY, with the same value. It is also
    renamed where it ends a query that a program puts together from strings.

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
    Literal({ parts: { token }, parent }, context) {
      if (parent?.kind === "Binary" && parent.parts.operator === "||" && token.kind === "String")
        checkBuiltSql(token, parent, context);
    },
    AnchoredType({ parts: { anchor } }, context) {
      const dual = dualIn(anchor);
      if (dual && !anchor.parts.link) report(context, anchor, dual, () => false);
    },
  },
});

/** `'SELECT ' || name || '.NEXTVAL FROM dual'` cannot be read as a whole, but its end is plain. */
function checkBuiltSql(string: Token, joined: Node<"Binary">, context: RuleContext): void {
  const [, dual] = ENDS_WITH_DUAL.exec(string.text) ?? [];
  if (!dual || joined.parent?.kind === "Binary" || joined.lastToken !== string) return;
  const { parent, firstToken } = joined;
  if (firstToken.kind !== "String" || !/^\s*SELECT\b/i.test(stringValue(firstToken))) return;
  const isConstant = joined.tokens.every(({ kind, value }) => kind === "String" || value === "||");
  if (isConstant || !HOLDERS_OF_SQL.includes(parent?.kind ?? "")) return;
  const start = string.start + string.text.lastIndexOf(dual);
  const at = { start, end: start + dual.length };
  const convert = (): Edit[] => [replace(at, dual === dual.toLowerCase() ? "sys_dummy" : "SYS_DUMMY")];
  context.report({ at, problem: "GaussDB has no table DUAL.", convert });
}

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
