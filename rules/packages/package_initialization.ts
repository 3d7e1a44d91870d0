import { packageOf } from "../../src/catalog/programs.js";
import { converts, defineRule, inCaseOf, insertBefore, refuse, rejected } from "../../src/rule/index.js";
import { firstFreeName } from "../../src/rule/generated-names.js";
import { scopeOf } from "../../src/syntax/scope.js";
import { staysPackage } from "./lib/layout.js";

export default defineRule({
  id: "package_initialization",
  origin: "gaussdb",
  title: "A package's initialisation section",
  description: `GaussDB misreads an initialisation section that holds a nested block or a CASE, so its statements move into
    a private procedure that the section calls. The section can never commit or roll back.`,
  advice: "Move the statements into a procedure, and end the transaction in the caller.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts(
      "note",
      "moves its statements into a private procedure",
      "A private procedure takes its statements.",
    ),
  },
  examples: [
    {
      oracle: `CREATE PACKAGE mode_of AS run NUMBER; END mode_of;
/
CREATE PACKAGE BODY mode_of AS
BEGIN
  run := CASE WHEN run IS NULL THEN 1 END;
END mode_of;
/`,
      gaussdb: `CREATE PACKAGE mode_of AS run NUMBER; END mode_of;
/
CREATE PACKAGE BODY mode_of AS
PROCEDURE package_init IS
BEGIN
  run := CASE WHEN run IS NULL THEN 1 END;
END;
BEGIN
  package_init;
END mode_of;
/`,
    },
  ],
  visit: {
    CreatePackageBody(body, context) {
      const { initializer, end, name } = body.parts;
      if (!initializer || !end) return;
      const owner = packageOf(context.catalog, body);
      if (!staysPackage(context, owner)) return;
      for (const statement of initializer.descendants("Commit", "Rollback", "Savepoint")) {
        context.report({
          at: statement.firstToken,
          problem: `The initialisation section of ${name.text} controls the transaction.`,
          convert: () => refuse("the target allows that nowhere in the section"),
        });
      }
      if (initializer.descendants("Block", "CaseExpression", "CaseStatement").length === 0) return;
      const begin = initializer.firstToken;
      const isTaken = (candidate: string): boolean =>
        scopeOf(body).has(candidate.toUpperCase()) || owner.publicMembers(candidate).length > 0;
      const procedure = firstFreeName(["package"], "init", isTaken);
      context.report({
        at: begin,
        problem: `The initialisation section of ${name.text} holds a block or a CASE.`,
        convert: () => [
          insertBefore(begin, `${inCaseOf(begin, "PROCEDURE")} ${procedure} ${inCaseOf(begin, "IS")}\n`),
          insertBefore(end, `${inCaseOf(begin, "END;\nBEGIN")}\n  ${procedure};\n`),
        ],
      });
    },
  },
});
