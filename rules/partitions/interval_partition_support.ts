import { converts, defineRule, rejected, replaceNode } from "../../src/rule/index.js";
import { quoteString } from "../../src/syntax/literals.js";
import { INTERVAL_PARTITIONS } from "../../src/target/capabilities/partitions.js";
import { capitalized, objectLabel } from "../common/subjects.js";
import { intervalText } from "./lib/intervals.js";

const visits = (interval: string): string =>
  `CREATE TABLE visit (seen DATE)\nPARTITION BY RANGE (seen) INTERVAL (${interval})\n(PARTITION p1 VALUES LESS THAN (DATE '2024-01-01'));`;

export default defineRule({
  id: "interval_partition_support",
  origin: "ugo",
  title: "The interval between partitions",
  description: `Centralized GaussDB from 3.1 takes the interval of a partitioned table as a string such as '1 month', not as
    NUMTOYMINTERVAL, NUMTODSINTERVAL or an INTERVAL literal. \`mig_interval_partition\` covers the other targets.`,
  advice: "Write the interval as a string: INTERVAL ('1 month').",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the interval as a string", "New partitions are made at the same bounds."),
  },
  consults: [INTERVAL_PARTITIONS],
  examples: [
    {
      oracle: visits("NUMTOYMINTERVAL(1, 'MONTH')"),
      gaussdb: visits("'1 month'"),
      parameters: { deployment_type: "centralized" },
    },
  ],
  visit: {
    PartitionInterval({ parts: { value } }, context) {
      const text = intervalText(value);
      if (text === undefined || !(context.target.has(INTERVAL_PARTITIONS) || context.isForced)) return;
      context.report({
        at: value,
        problem: `${capitalized(objectLabel(value))} gives its interval in a form that GaussDB does not take.`,
        convert: () => [replaceNode(value, quoteString(text))],
      });
    },
  },
});
