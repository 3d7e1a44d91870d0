import { resolveDeclaration } from "../../src/catalog/programs.js";
import { converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { baseName, qualifierOf } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { ORACLE_EXCEPTION_NAMES } from "../../src/target/capabilities/plsql.js";
import { PREDEFINED, SHARED_NAMES, targetError } from "./lib/error-codes.js";
import { onExceptionNames, referToError } from "./lib/exceptions.js";

export default defineRule({
  id: "predefined_exception",
  origin: "gaussdb",
  title: "Oracle's predefined exceptions",
  description: `Of Oracle's predefined exceptions, GaussDB knows NO_DATA_FOUND, TOO_MANY_ROWS and CASE_NOT_FOUND. The
    conversion names the conditions that GaussDB raises in the same situations, in handlers and in RAISE.

    It is a warning where the two do not catch quite the same. VALUE_ERROR and INVALID_NUMBER overlap on GaussDB, and
    some failures, such as using a collection that is NULL, raise nothing there.`,
  advice: "Use GaussDB's name for the condition, or WHEN SQLSTATE '…'.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "names GaussDB's conditions", "The same failures are caught."),
  },
  silentWith: [ORACLE_EXCEPTION_NAMES],
  examples: [
    {
      oracle: "BEGIN\n  INSERT INTO t (id) VALUES (1);\nEXCEPTION\n  WHEN DUP_VAL_ON_INDEX THEN NULL;\nEND;\n/",
      gaussdb: "BEGIN\n  INSERT INTO t (id) VALUES (1);\nEXCEPTION\n  WHEN UNIQUE_VIOLATION THEN NULL;\nEND;\n/",
    },
  ],
  visit: onExceptionNames(check),
});

function check(name: Node<"Name">, context: RuleContext): void {
  const qualifier = qualifierOf(name);
  if (qualifier !== undefined && qualifier !== "STANDARD") return;
  const code = PREDEFINED[baseName(name)] ?? (qualifier === undefined ? undefined : SHARED_NAMES[baseName(name)]);
  if (code === undefined || resolveDeclaration(context.catalog, name)) return;
  const error = targetError(code);
  const caveat = context.converts && name.parent?.kind === "Handler" ? error.caveat : undefined;
  context.report({
    at: name,
    problem: `GaussDB has no exception named ${name.text}.`,
    convert: () => [referToError(name, error)],
    ...(caveat && { level: "warning", consequence: caveat }),
  });
}
