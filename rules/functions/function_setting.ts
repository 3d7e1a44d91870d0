import { defineRule, leaves, type RuleContext } from "../../src/rule/index.js";
import type { Span } from "../../src/source/span.js";
import type { Node, Tree } from "../../src/syntax/tree.js";
import { FUNCTION_GROUPS } from "../../src/target/built-in-functions.js";
import { ORACLE_FUNCTIONS } from "../../src/target/capabilities/functions.js";
import builtinFunction from "./builtin_function.js";
import { calledName, forEach, isInPartitionClause, isProjectsOwn, onCalls } from "./lib/calls.js";

const SETTINGS = new Map(
  FUNCTION_GROUPS.flatMap(({ names, setting }) => (setting ? Object.entries(forEach(names, setting)) : [])),
);
const reported = new WeakMap<Tree, Set<string>>();

export default defineRule({
  id: "function_setting",
  origin: "gaussdb",
  title: "Functions that need a compatibility setting",
  description: `GaussDB 8.1 has NVL2, MONTHS_BETWEEN, LNNVL and other Oracle functions only while \`a_format_version\` is
    \`10c\` and \`a_format_dev_version\` is high enough. Both are empty by default. Each function is reported once in a
    statement.`,
  advice:
    "Set a_format_version to 10c and a_format_dev_version to s4 for the database, or set builtin_function=convert.",
  default: "report",
  values: {
    report: leaves("warning", "Without the setting, the call fails."),
    assume: leaves("silent", "The database is taken to have the settings.", { does: "takes the settings for granted" }),
  },
  consults: [ORACLE_FUNCTIONS],
  examples: [{ oracle: "SELECT MONTHS_BETWEEN(SYSDATE, d) FROM t;" }],
  calls: onCalls([...SETTINGS.keys()].join(" "), (call, context) => {
    if (!applies(context) || isInPartitionClause(call) || isProjectsOwn(call, context)) return;
    report(call, call.parts.callee, calledName(call), context);
  }),
  visit: {
    ValueKeyword(keyword, context) {
      const name = keyword.parts.token.value;
      if (SETTINGS.has(name) && applies(context)) report(keyword, keyword, name, context);
    },
  },
});

function applies(context: RuleContext): boolean {
  return context.target.has(ORACLE_FUNCTIONS) && !context.stateOf(builtinFunction).isForced;
}

function report({ tree }: Node, at: Span, name: string, context: RuleContext): void {
  const names = reported.get(tree) ?? new Set();
  if (names.has(name)) return;
  reported.set(tree, names.add(name));
  context.report({
    at,
    problem: `${name} needs a_format_version 10c and a_format_dev_version ${SETTINGS.get(name)} or later.`,
  });
}
