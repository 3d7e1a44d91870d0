import { type Conversion, converts, defineRule, insertAfter, refuse, rejected } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { SAMPLE } from "../../src/target/capabilities/queries.js";
import { cut, keepingComments, sqlLike } from "./lib/writing.js";

export default defineRule({
  id: "sample_clause",
  origin: "gaussdb",
  title: "The SAMPLE clause",
  description: `GaussDB writes it TABLESAMPLE, after the alias: BERNOULLI picks rows, SYSTEM picks blocks, and REPEATABLE
    takes the seed.`,
  advice: "Use TABLESAMPLE.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes TABLESAMPLE", "It picks the same share of rows, though not the same rows."),
  },
  silentWith: [SAMPLE],
  examples: [
    {
      oracle: "SELECT x.id FROM t SAMPLE (10) SEED (7) x;",
      gaussdb: "SELECT x.id FROM t x TABLESAMPLE BERNOULLI (10) REPEATABLE (7);",
    },
  ],
  visit: {
    Sample(sample, context) {
      if (sample.firstToken.value !== "SAMPLE") return;
      context.report({
        at: sample.firstToken,
        problem: "GaussDB has no SAMPLE clause.",
        convert: () => keepingComments(sample, asTableSample(sample)),
      });
    },
  },
});

function asTableSample(sample: Node<"Sample">): Conversion {
  const { parent: table, parts } = sample;
  if (
    table?.kind !== "TableReference" ||
    table.parts.source.kind !== "Name" ||
    parts.percent.tokenAfter?.value === ","
  ) {
    return refuse("GaussDB samples only tables, by one percentage");
  }
  const sql = sqlLike(sample.firstToken);
  const seed = parts.seed ? sql` REPEATABLE (${parts.seed.text})` : "";
  return [
    cut(sample),
    insertAfter(table, sql` TABLESAMPLE ${parts.block ? sql`SYSTEM` : sql`BERNOULLI`} (${parts.percent.text})${seed}`),
  ];
}
