import { converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Token } from "../../src/syntax/token.js";
import type { Tree } from "../../src/syntax/tree.js";
import { CONDITIONAL_COMPILATION } from "../../src/target/capabilities/plsql.js";
import { ORACLE_VERSION, PLSQL_CCFLAGS } from "./lib/compiler-flags.js";
import { type Content, DirectiveReader } from "./lib/directives.js";
import { resolveDirectives } from "./lib/resolve-directives.js";

export default defineRule({
  id: "conditional_compilation",
  origin: "gaussdb",
  title: "Conditional compilation",
  description: `GaussDB has no \`$IF\`, \`$ERROR\` or \`$$flag\`. The conversion keeps the arm that Oracle would compile
    and turns the rest into comments. Flags come from \`plsql_ccflags\`, \`DBMS_DB_VERSION\` from \`oracle_version\`,
    and constants from the project's package specifications. \`$$PLSQL_UNIT\` and \`$$PLSQL_LINE\` become the values
    that they have in the Oracle source.

    A flag without a value is NULL, as on Oracle, and gives a warning. \`ALTER SESSION SET PLSQL_CCFLAGS\` in a script
    is not read.`,
  advice: "Set plsql_ccflags and oracle_version as they are in production, or keep one arm.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "keeps the code that Oracle would compile", "The choice is made once, on conversion."),
  },
  options: [PLSQL_CCFLAGS, ORACLE_VERSION],
  silentWith: [CONDITIONAL_COMPILATION],
  examples: [
    {
      parameters: { plsql_ccflags: "trace:true" },
      oracle: "BEGIN\n  $IF $$trace $THEN\n  UPDATE t SET n = $$PLSQL_LINE;\n  $END\nEND;\n/",
      gaussdb:
        "BEGIN\n  /* gaussdb-lint conditional_compilation: $IF $$trace $THEN */\n  UPDATE t SET n = 3;\n" +
        "  /* gaussdb-lint conditional_compilation: $END */\nEND;\n/",
    },
  ],
  tree(tree, context) {
    if (tree.body?.lastToken.value !== ";" || !tree.source.slice(tree.start, tree.end).includes("$")) return;
    const { selections, errors, inquiries } = new DirectiveReader(tree).readContent();
    for (const selection of selections) report(selection.opener, { selections: [selection] }, tree, context);
    for (const token of errors) report(token, { errors: [token] }, tree, context);
    for (const token of inquiries) report(token, { inquiries: [token] }, tree, context);
  },
});

function report(at: Token, content: Partial<Content>, tree: Tree, context: RuleContext): void {
  const problem = `${at.text} is conditional compilation, which GaussDB does not have.`;
  if (!context.converts) return context.report({ at, problem });
  const { conversion, unsetFlags } = resolveDirectives(content, tree, context);
  const assumption = {
    level: "warning",
    consequence: `plsql_ccflags gives no value to ${unsetFlags.join(" or ")}, so NULL is assumed.`,
  } as const;
  context.report({ at, problem, convert: () => conversion, ...(unsetFlags.length > 0 && assumption) });
}
