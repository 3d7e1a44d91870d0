import { commentOut, converts, defineRule, type Edit, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { SUBPARTITIONS } from "../../src/target/capabilities/partitions.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import { type Fault, type FaultContext, methodKeywords, type Partitioning, unlessSupported } from "./lib/faults.js";
import { keyFault, listFault } from "./lib/limits.js";

const sales = (subpartitioning: string): string =>
  `CREATE TABLE sale (id NUMBER, shop NUMBER)\nPARTITION BY RANGE (id) ${subpartitioning}\n(PARTITION p1 VALUES LESS THAN (MAXVALUE));`;

export default defineRule({
  id: "subpartition_support",
  origin: "ugo",
  title: "Subpartitions",
  description: `Only centralized GaussDB has subpartitions, from 2.7, and then with one key column on each level. The
    conversion keeps the top level.`,
  advice: "Keep one level of partitions.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the subpartitions out", "Only the top level of partitions is left."),
  },
  consults: [SUBPARTITIONS],
  examples: [
    {
      oracle: sales("SUBPARTITION BY HASH (shop) SUBPARTITIONS 4"),
      gaussdb: sales("/* gaussdb-lint subpartition_support: SUBPARTITION BY HASH (shop) SUBPARTITIONS 4 */"),
      parameters: { subpartition_support: "comment" },
    },
  ],
  visit: {
    Partitioning(partitioning, context) {
      const fault = subpartitionFault(partitioning, context);
      if (!fault) return;
      context.report({
        at: fault.at,
        problem: `${capitalized(objectLabel(partitioning))} ${fault.problem}.`,
        convert: () => withoutSubpartitions(partitioning, context),
      });
    },
  },
});

export function subpartitionFault(partitioning: Partitioning, context: FaultContext): Fault | undefined {
  const { columns, subpartitioning } = partitioning.parts;
  if (!subpartitioning) return undefined;
  const at = methodKeywords(subpartitioning);
  if (context.lacks(SUBPARTITIONS)) {
    return { at, problem: `has subpartitions${unlessSupported(context.target.has(SUBPARTITIONS), context)}` };
  }
  if (columns.length > 1 || subpartitioning.parts.columns.length > 1) {
    return { at, problem: "has subpartitions and a key of several columns, and GaussDB allows one column a level" };
  }
  return keyFault(subpartitioning) ?? listFault(partitioning.descendants("Subpartition"), 1);
}

function withoutSubpartitions({ parts: { subpartitioning, partitions } }: Partitioning, context: RuleContext): Edit[] {
  const clauses: (Node | undefined)[] = [subpartitioning, ...partitions.map(({ parts }) => parts.subpartitions)];
  return clauses.flatMap((clause) => (clause ? [commentOut(context, clause)] : []));
}
