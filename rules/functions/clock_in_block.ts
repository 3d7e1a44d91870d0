import { defineRule, leaves } from "../../src/rule/index.js";
import { chainAround } from "../../src/syntax/chains.js";
import { fullName } from "../../src/syntax/names.js";
import type { Node, Tree } from "../../src/syntax/tree.js";
import { reportDifference, rewrites } from "./lib/outcome.js";
import { sql, type Template } from "./lib/template.js";
import { isProcedural } from "./lib/time-rewrites.js";

const RUNNING_DATE = sql`CAST(DATE_TRUNC('second', CLOCK_TIMESTAMP()) AS DATE)`;
const RUNNING_CLOCKS: Readonly<Record<string, Template>> = {
  SYSDATE: RUNNING_DATE,
  CURRENT_DATE: RUNNING_DATE,
  CURRENT_TIMESTAMP: sql`CLOCK_TIMESTAMP()`,
  LOCALTIMESTAMP: sql`CAST(CLOCK_TIMESTAMP() AS TIMESTAMP)`,
};
const timingUnits = new WeakMap<Tree, boolean>();

export default defineRule({
  id: "clock_in_block",
  origin: "gaussdb",
  title: "Waiting or timing with SYSDATE in PL/SQL",
  description: `On GaussDB, SYSDATE, CURRENT_TIMESTAMP and LOCALTIMESTAMP stand still until the client's statement ends. A loop
    that waits for a time never ends, and an elapsed time is zero. In a unit that tests one of them to end a loop, or
    subtracts an earlier reading from it, each reading outside SQL statements becomes CLOCK_TIMESTAMP().`,
  advice: "Use CLOCK_TIMESTAMP().",
  default: "convert",
  values: {
    ignore: leaves("warning", "No time passes for this code on the target."),
    convert: rewrites("reads the running clock"),
  },
  examples: [
    {
      oracle:
        "DECLARE\n  stop_at TIMESTAMP := TIMESTAMP '2024-01-01 00:00:00';\nBEGIN\n  WHILE CURRENT_TIMESTAMP < stop_at LOOP NULL; END LOOP;\nEND;\n/",
      gaussdb:
        "DECLARE\n  stop_at TIMESTAMP := TIMESTAMP '2024-01-01 00:00:00';\nBEGIN\n  WHILE CLOCK_TIMESTAMP() < stop_at LOOP NULL; END LOOP;\nEND;\n/",
    },
  ],
  visit: {
    ValueKeyword(keyword, context) {
      const name = keyword.parts.token.value;
      if (!isReading(keyword) || !measuresTime(keyword.tree)) return;
      const problem = `${name} stands still while a block runs on GaussDB, and this unit waits or measures time.`;
      reportDifference(context, keyword, { at: keyword, problem }, RUNNING_CLOCKS[name]);
    },
  },
});

function isReading(node: Node): boolean {
  return node.kind === "ValueKeyword" && Object.hasOwn(RUNNING_CLOCKS, node.parts.token.value) && isProcedural(node);
}

function measuresTime(tree: Tree): boolean {
  let answer = timingUnits.get(tree);
  if (answer === undefined) {
    const readings = tree.nodes.filter(isReading);
    const holders = new Set(readings.flatMap((reading) => holderOf(reading) ?? []));
    const isNow = (node: Node): boolean => isReading(node) || (node.kind === "Name" && holders.has(fullName(node)));
    const isElapsed = (node: Node): boolean =>
      node.kind === "Binary" && node.parts.operator === "-" && isNow(node.parts.left) && isNow(node.parts.right);
    answer = readings.some(endsLoop) || (holders.size > 0 && tree.nodes.some(isElapsed));
    timingUnits.set(tree, answer);
  }
  return answer;
}

function holderOf({ parent }: Node): string | undefined {
  if (parent?.kind === "Assignment")
    return parent.parts.target.kind === "Name" ? fullName(parent.parts.target) : undefined;
  const declaration = parent?.kind === "InitialValue" ? parent.parent : undefined;
  return declaration?.kind === "VariableDeclaration" ? fullName(declaration.parts.name) : undefined;
}

function endsLoop(reading: Node): boolean {
  const owner = chainAround(reading).ancestor("WhileControl", "LoopJump", "PlsqlStatement");
  return owner?.kind === "WhileControl" || owner?.kind === "LoopJump";
}
