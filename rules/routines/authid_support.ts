import { converts, defineRule, inCaseOf, insertAfter, leaves, type RuleContext } from "../../src/rule/index.js";
import type { RoutineOption } from "../../src/syntax/nodes/plsql.js";
import type { Token } from "../../src/syntax/token.js";
import type { Node } from "../../src/syntax/tree.js";
import { DEFINER_RIGHTS_BY_DEFAULT } from "../../src/target/capabilities/routines.js";

export default defineRule({
  id: "authid_support",
  origin: "ugo",
  title: "A routine or package with no AUTHID",
  description: `Without AUTHID, Oracle runs a routine with its owner's rights and GaussDB with its caller's. UGO's table
    says that the owner's rights are the default from V5R2, but the manuals and openGauss say otherwise, and writing
    AUTHID DEFINER is right either way.

    GaussDB grants EXECUTE on a new routine to PUBLIC, which Oracle does not. So whoever has USAGE on the schema can run
    it with its owner's rights, until you revoke that.`,
  advice: "Write AUTHID DEFINER, or AUTHID CURRENT_USER if that is meant.",
  default: "definer",
  values: {
    ignore: leaves("warning", "It runs with its caller's rights, where Oracle uses its owner's."),
    definer: converts(
      "note",
      "adds AUTHID DEFINER",
      "It runs with its owner's rights, as in Oracle; but PUBLIC may execute it until you revoke that.",
    ),
  },
  silentWith: [DEFINER_RIGHTS_BY_DEFAULT],
  examples: [
    {
      oracle: "CREATE PROCEDURE tidy IS BEGIN NULL; END;\n/",
      gaussdb: "CREATE PROCEDURE tidy AUTHID DEFINER IS BEGIN NULL; END;\n/",
    },
  ],
  visit: {
    CreateRoutine({ parts: { name, subprogram } }, context) {
      const { options, is, body } = subprogram.parts;
      if (body?.kind === "Block") check(name, options, is, context);
    },
    CreatePackage: ({ parts: { name, options, is } }, context) => check(name, options, is, context),
  },
});

function check(name: Node<"Name">, options: RoutineOption[], is: Token | undefined, context: RuleContext): void {
  const beforeIs = is && name.tree.tokens[is.index - 1];
  if (!beforeIs || options.some(statesRights)) return;
  context.report({
    at: name,
    problem: `${name.text} does not say whose rights it runs with, and GaussDB's default is not Oracle's.`,
    convert: () => [insertAfter(beforeIs, ` ${inCaseOf(is, "AUTHID DEFINER")}`)],
  });
}

function statesRights(option: RoutineOption): boolean {
  return option.kind === "Authid" || (option.kind === "RoutineOption" && option.parts.name.startsWith("SECURITY"));
}
