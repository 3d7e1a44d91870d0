import {
  addStatementAfter,
  converts,
  defineRule,
  inCaseOf,
  isMarked,
  leaves,
  markAfter,
  type RuleContext,
} from "../../src/rule/index.js";
import { storedName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import pkgNaming from "../packages/pkg_naming.js";
import { routineName } from "./lib/grant-targets.js";

type Creation = Node<
  "CreateTable" | "CreateView" | "CreateSequence" | "CreateSynonym" | "CreateType" | "CreateRoutine" | "CreatePackage"
>;

export default defineRule({
  id: "use_user_connection",
  origin: "ugo",
  title: "Who owns an object in another schema",
  description: `In Oracle an object belongs to the user whose schema it is in. On GaussDB it can belong to whoever ran the script.
    \`true\` adds ALTER … OWNER TO after each table, view, sequence, synonym, type, routine and package whose name has a schema,
    as if that schema's user had created it. A user of that name must exist. Indexes and triggers follow their table.
    UGO's table says little about this parameter, so this is our reading.`,
  advice: "Run the script as the schema's user, or add ALTER … OWNER TO.",
  default: "false",
  optInOnly: true,
  values: {
    false: leaves("silent", "The object may belong to whoever ran the script."),
    true: converts("note", "gives the object to its schema's user", "It has the owner that it had in Oracle."),
  },
  examples: [
    {
      oracle: 'CREATE USER stock IDENTIFIED BY "Ledger_2024";\nCREATE TABLE stock.item (id NUMBER);\n',
      gaussdb: `CREATE USER stock IDENTIFIED BY "Ledger_2024";
CREATE /* gaussdb-lint use_user_connection */ TABLE stock.item (id NUMBER);
ALTER TABLE stock.item OWNER TO stock;
`,
      parameters: { use_user_connection: "true" },
    },
  ],
  visit: {
    CreateTable: (node, context) => check(node, "TABLE", context),
    CreateView: (node, context) => check(node, "VIEW", context),
    CreateSequence: (node, context) => check(node, hasModifier(node, "LARGE") ? "LARGE SEQUENCE" : "SEQUENCE", context),
    CreateSynonym: (node, context) => check(node, "SYNONYM", context),
    CreateType: (node, context) => node.parts.definition && check(node, "TYPE", context),
    CreatePackage(node, context) {
      // A package that is taken apart leaves routines, which get their owner in the next pass.
      if (!context.stateOf(pkgNaming).converts) check(node, "PACKAGE", context);
    },
    CreateRoutine(node, context) {
      const { keyword, signature } = routineName(node);
      check(node, keyword, context, signature);
    },
  },
});

function hasModifier({ parts: { head } }: Creation, modifier: string): boolean {
  return head.parts.modifiers.some(({ value }) => value === modifier);
}

function check(creation: Creation, objectType: string, context: RuleContext, signature = ""): void {
  const {
    firstToken,
    parts: { name },
  } = creation;
  const schema = name.parts.segments.at(-2);
  if (!schema || storedName(schema) === "PUBLIC" || creation.parent?.kind !== "Statement") return;
  if (hasModifier(creation, "TEMPORARY") || isMarked(context, firstToken)) return;
  const keywords = (text: string): string => inCaseOf(firstToken, text);
  const sql = `${keywords(`ALTER ${objectType}`)} ${name.text}${signature} ${keywords("OWNER TO")} ${schema.text};`;
  context.report({
    at: name,
    problem: `${name.text} belongs to ${schema.text} in Oracle.`,
    convert: () => [markAfter(context, firstToken), ...addStatementAfter(creation, sql)],
  });
}
