import {
  type Conversion,
  converts,
  defineRule,
  insertAfter,
  insertBefore,
  refuse,
  rejected,
  removeNode,
  removeTokens,
} from "../../src/rule/index.js";
import { spanning } from "../../src/source/span.js";
import type { Node } from "../../src/syntax/tree.js";
import { IDENTITY_COLUMNS } from "../../src/target/capabilities/tables.js";
import { columnLabel } from "../common/subjects.js";
import generatedIdentitySupport from "./generated_identity_support.js";
import { startsAtLimit } from "./lib/identity.js";

const ORACLE_ONLY = ["ORDER", "NOORDER", "KEEP", "NOKEEP", "NOSHARD", "GLOBAL", "NOPARTITION"];

export default defineRule({
  id: "identity_options",
  origin: "gaussdb",
  title: "The options of an identity column",
  description: `Where GaussDB has identity columns, their options stand in brackets, which DBMS_METADATA leaves out. It
    has no ORDER, NOORDER, KEEP or NOKEEP, which matter only to a cluster or to replayed transactions, and no START WITH
    LIMIT VALUE.`,
  advice: "Put the options in brackets, and give START WITH a number.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the options that GaussDB takes, in brackets", "Rows are numbered as before."),
  },
  consults: [IDENTITY_COLUMNS],
  examples: [
    {
      oracle: "CREATE TABLE ticket (id NUMBER GENERATED ALWAYS AS IDENTITY START WITH 5 NOORDER);",
      gaussdb: "CREATE TABLE ticket (id NUMBER GENERATED ALWAYS AS IDENTITY (START WITH 5));",
      parameters: { deployment_type: "centralized" },
    },
  ],
  visit: {
    Identity(identity, context) {
      const { options } = identity.parts;
      const [first] = options;
      const column = identity.ancestor("ColumnDefinition");
      if (!first || !column) return;
      if (!context.target.has(IDENTITY_COLUMNS) || context.stateOf(generatedIdentitySupport).converts) return;
      const isBracketed = first.tokenBefore?.value === "(";
      if (isBracketed && !options.some(isOracleOnly) && !startsAtLimit(identity)) return;
      context.report({
        at: spanning(first, options.at(-1) ?? first),
        problem: `The identity of ${columnLabel(column.parts.name)} has options in a form that GaussDB does not take.`,
        convert: () => convert(identity, first),
      });
    },
  },
});

function isOracleOnly({ parts }: Node<"SequenceOption">): boolean {
  return ORACLE_ONLY.includes(parts.name);
}

function convert(identity: Node<"Identity">, first: Node<"SequenceOption">): Conversion {
  if (startsAtLimit(identity)) return refuse("GaussDB cannot start an identity at the column's highest value");
  const { options } = identity.parts;
  const bracket = first.tokenBefore?.value === "(" ? first.tokenBefore : undefined;
  const kept = options.filter((option) => !isOracleOnly(option));
  const [firstKept] = kept;
  if (!firstKept) return [removeTokens(bracket ?? first.firstToken, identity.lastToken, identity.tree.tokens)];
  const removals = options.filter(isOracleOnly).map(removeNode);
  return bracket ? removals : [insertBefore(firstKept, "("), insertAfter(kept.at(-1) ?? firstKept, ")"), ...removals];
}
