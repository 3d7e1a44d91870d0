import { findPackage } from "../../src/catalog/programs.js";
import { converts, defineRule, refuse, rejected, replaceTokens } from "../../src/rule/index.js";
import { baseName, qualifierOf } from "../../src/syntax/names.js";
import { declarationsAt } from "../../src/syntax/scope.js";

export default defineRule({
  id: "standard_prefix",
  origin: "gaussdb",
  title: "STANDARD before a built-in function",
  description: `Oracle's built-in functions belong to the package SYS.STANDARD, which GaussDB does not have. The prefix is
    removed, unless the project has a routine of that name, which the call would then reach.`,
  advice: "Call the function by its name alone, or as pg_catalog.name where a routine of yours hides it.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "removes the prefix", "The same function is called."),
  },
  examples: [
    {
      oracle: "BEGIN\n  UPDATE t SET name = STANDARD.UPPER(name);\nEND;\n/",
      gaussdb: "BEGIN\n  UPDATE t SET name = UPPER(name);\nEND;\n/",
    },
  ],
  visit: {
    Call({ parts: { callee } }, context) {
      const first = callee.firstToken.value;
      if ((first !== "STANDARD" && first !== "SYS") || callee.kind !== "Name" || qualifierOf(callee) !== "STANDARD")
        return;
      const { catalog } = context;
      if (first === "STANDARD" && (declarationsAt(callee, first).length > 0 || findPackage(catalog, { name: first })))
        return;
      const name = baseName(callee);
      const isHidden = declarationsAt(callee, name).length > 0 || catalog.definitions(name, "CreateRoutine").length > 0;
      context.report({
        at: callee,
        problem: `${name} is called through the package STANDARD, which GaussDB does not have.`,
        convert: () =>
          isHidden
            ? refuse("without the prefix the call would reach the project's own routine")
            : [replaceTokens(callee.firstToken, callee.lastToken, callee.tree.tokens, callee.lastToken.text)],
      });
    },
  },
});
