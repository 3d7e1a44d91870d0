import { defineRule, inCaseOf, insertAfter, insertBefore, leaves, replace } from "../../src/rule/index.js";
import { quoteString } from "../../src/syntax/literals.js";
import { resolveInScope } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { stringIn } from "./lib/calls.js";
import { rewrites } from "./lib/outcome.js";

export default defineRule({
  id: "like_backslash",
  origin: "gaussdb",
  title: "A backslash in a LIKE pattern",
  description: `Without ESCAPE, a backslash is an ordinary character in Oracle and an escape on GaussDB. Each backslash is
    doubled, and the condition gets ESCAPE. Only patterns with a backslash in a literal, or in the initial value of a
    variable, are reported.`,
  advice: "Double each backslash, and add ESCAPE '\\'.",
  default: "convert",
  values: {
    ignore: leaves("warning", "The pattern matches other strings on the target."),
    convert: rewrites("doubles the backslashes and adds ESCAPE"),
  },
  examples: [
    {
      oracle: "SELECT id FROM t WHERE name LIKE 'C:\\%';",
      gaussdb: "SELECT id FROM t WHERE name LIKE 'C:\\\\%' ESCAPE '\\';",
    },
  ],
  visit: {
    Like({ parts: { keyword, pattern, escape } }, context) {
      if (escape || ![pattern, ...pattern.descendants("Literal", "Name")].some(holdsBackslash)) return;
      const clause = inCaseOf(keyword, " ESCAPE '\\'");
      context.report({
        at: pattern,
        problem: "This LIKE pattern has a backslash, which GaussDB takes for an escape.",
        convert: () => {
          const literal = pattern.kind === "Literal" ? stringIn(pattern) : undefined;
          if (literal !== undefined) return [replace(pattern, quoteString(literal.replaceAll("\\", "\\\\")) + clause)];
          return [
            insertBefore(pattern, inCaseOf(keyword, "REPLACE(")),
            insertAfter(pattern, `, '\\', '\\\\')${clause}`),
          ];
        },
      });
    },
  },
});

function holdsBackslash(node: Node): boolean {
  const declaration = node.kind === "Name" ? resolveInScope(node)?.declaration : undefined;
  const value = declaration?.kind === "VariableDeclaration" ? declaration.parts.initial?.parts.value : node;
  return stringIn(value)?.includes("\\") ?? false;
}
