import { converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { commentOutParts } from "../common/parts.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import { type Clause, keywordsOf, kindOfClause } from "./lib/clause-kinds.js";

const LOSSES: Readonly<Record<string, string>> = {
  ANNOTATIONS: "The annotations are no longer in the dictionary.",
  "SUPPLEMENTAL LOG": "Replication has to be set up with REPLICA IDENTITY instead.",
  "FLASHBACK ARCHIVE": "No history of the rows is kept.",
  VALIDATE: "Values are no longer checked against the JSON schema.",
};

export default defineRule({
  id: "table_features",
  origin: "gaussdb",
  title: "Table features that GaussDB lacks",
  description: `Some clauses switch on a service around a table, which works without it: supplemental logging, logical
    replication, a flashback archive, annotations, a JSON schema, table locks, and sharing among containers.`,
  advice: "Remove the clause, and provide for what it did in another way.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the clause out", "What it switched on no longer happens."),
  },
  examples: [
    {
      oracle: "CREATE TABLE ledger (id NUMBER) FLASHBACK ARCHIVE;",
      gaussdb: "CREATE TABLE ledger (id NUMBER) /* gaussdb-lint table_features: FLASHBACK ARCHIVE */;",
      parameters: { table_features: "comment" },
    },
  ],
  visit: { PhysicalOption: check, AlterAction: check },
});

function check(clause: Clause, context: RuleContext): void {
  if (kindOfClause(clause) !== "feature") return;
  const keywords = keywordsOf(clause);
  const consequence = LOSSES[clause.parts.name];
  context.report({
    at: keywords.span,
    problem: `${capitalized(objectLabel(clause))} has ${keywords.text}, which GaussDB does not have.`,
    ...(context.converts && consequence ? { consequence } : {}),
    convert: () => commentOutParts(context, [clause]),
  });
}
