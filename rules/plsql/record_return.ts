import { resolveType } from "../../src/catalog/expression-types.js";
import { resolveDeclaration } from "../../src/catalog/programs.js";
import { type Conversion, converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { RECORD_RETURN_EXPRESSIONS } from "../../src/target/capabilities/plsql.js";
import { PIPELINED_FUNCTIONS } from "../../src/target/capabilities/routines.js";
import { freshName, typeTextAt } from "./lib/locals.js";
import { codeLike, rewrite } from "./lib/rewrite.js";

export default defineRule({
  id: "record_return",
  origin: "gaussdb",
  title: "RETURN of a record that is not a variable",
  description: `In a function that returns a record or an object, GaussDB takes only a variable or NULL after RETURN, and
    openGauss takes only those in PIPE ROW. The
    conversion puts any other value in a variable first.`,
  advice: "Assign the value to a variable, and return that.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "returns it through a variable", "The result is the same."),
  },
  silentWith: [RECORD_RETURN_EXPRESSIONS],
  consults: [PIPELINED_FUNCTIONS],
  examples: [
    {
      oracle:
        "CREATE FUNCTION either (a u%ROWTYPE, b u%ROWTYPE) RETURN u%ROWTYPE IS\nBEGIN\n  RETURN CASE WHEN a.id > b.id THEN a ELSE b END;\nEND;\n/",
      gaussdb: `CREATE FUNCTION either (a u%ROWTYPE, b u%ROWTYPE) RETURN u%ROWTYPE IS
BEGIN
  DECLARE return_value u%ROWTYPE; BEGIN return_value := CASE WHEN a.id > b.id THEN a ELSE b END; RETURN return_value; END;
END;
/`,
    },
  ],
  visit: { Return: check, PipeRow: checkPiped },
});

function check(statement: Node<"Return">, context: RuleContext): void {
  const { value, mode } = statement.parts;
  if (!value || mode || value.kind === "Literal") return;
  const type = statement.ancestor("Subprogram")?.parts.returns?.parts.type;
  if (!type || (type.kind === "DataType" && !type.parts.userType) || isVariable(value, context)) return;
  const family = resolveType(type, context.catalog)?.family;
  if (family !== "record" && family !== "object") return;
  const convert = (): Conversion => {
    const typeText = typeTextAt(type, statement, context);
    if (typeText === undefined) return refuse("the function's type is hidden here");
    const variable = freshName(statement.tree, "return", "value");
    return rewrite(
      statement,
      codeLike(statement)`DECLARE ${variable} ${typeText}; BEGIN ${variable} := ${value}; RETURN ${variable}; END`,
    );
  };
  context.report({ at: statement.firstToken, problem: "This returns a record that is not a variable.", convert });
}

function checkPiped(statement: Node<"PipeRow">, context: RuleContext): void {
  const { value } = statement.parts;
  if (!context.target.has(PIPELINED_FUNCTIONS) || value.kind === "Literal" || isVariable(value, context)) return;
  const returned = statement.ancestor("Subprogram")?.parts.returns?.parts.type;
  const element = returned && resolveType(returned, context.catalog)?.element;
  const family = element && resolveType(element, context.catalog)?.family;
  if (!element || (family !== "record" && family !== "object")) return;
  const convert = (): Conversion => {
    const typeText = typeTextAt(element, statement, context);
    if (typeText === undefined) return refuse("the type of the rows is hidden here");
    const variable = freshName(statement.tree, "piped", "row");
    const code = codeLike(statement);
    return rewrite(
      statement,
      code`DECLARE ${variable} ${typeText}; BEGIN ${variable} := ${value}; PIPE ROW (${variable}); END`,
    );
  };
  context.report({ at: statement.firstToken, problem: "This pipes a record that is not a variable.", convert });
}

function isVariable(value: Node, { catalog }: RuleContext): boolean {
  if (value.kind !== "Name") return false;
  const found = resolveDeclaration(catalog, value);
  return found ? found.rest.length === 0 && found.declaration.kind !== "Subprogram" : value.firstToken.value === "SELF";
}
