import { resolveColumn } from "../../src/catalog/expression-types.js";
import {
  type Conversion,
  converts,
  defineRule,
  type Edit,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName, storedName } from "../../src/syntax/names.js";
import { type Declared, declarationsAt } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { KEYWORDS_AS_VARIABLES, OWN_LOOP_RECORDS, QUALIFIED_LOCALS } from "../../src/target/capabilities/plsql.js";
import { isKeywordFor } from "./lib/keywords.js";
import { freshName, namesWith, type Use, usesOf } from "./lib/locals.js";

export default defineRule({
  id: "variable_name",
  origin: "gaussdb",
  title: "Names of variables",
  description: `Three uses of a name work on Oracle and not on GaussDB.

    - A variable named like a keyword of GaussDB's procedural language, such as \`found\`, \`get\` or \`move\`, or a
      loop's variable named \`row\`, \`record\` or the like. The conversion quotes it. A parameter named \`found\` stays an error, since GaussDB's own FOUND hides it.
    - The record of a loop over a query, named like a variable further out. GaussDB would fill that variable, so the
      conversion renames the record.
    - A local variable written after its routine's name, on targets that allow that only for parameters. The conversion
      renames the variable and drops the qualifier.`,
  advice: "Rename the variable.",
  default: "convert",
  values: {
    ignore: rejected({ consequence: "The target rejects it, or reads another variable." }),
    convert: converts("note", "quotes or renames the variable", "Each use refers to what it did."),
  },
  consults: [KEYWORDS_AS_VARIABLES, OWN_LOOP_RECORDS, QUALIFIED_LOCALS],
  examples: [
    {
      oracle: "DECLARE\n  found BOOLEAN;\nBEGIN\n  found := TRUE;\nEND;\n/",
      gaussdb: 'DECLARE\n  "found" BOOLEAN;\nBEGIN\n  "found" := TRUE;\nEND;\n/',
    },
  ],
  visit: {
    VariableDeclaration(variable, context) {
      if (!checkKeyword(variable, context)) checkQualifier(variable, context);
    },
    Parameter: checkKeyword,
    CursorDeclaration: checkKeyword,
    Iterand(iterand, context) {
      if (!checkKeyword(iterand, context)) checkLoopRecord(iterand, context);
    },
  },
});

function checkKeyword(declared: Declared, context: RuleContext): boolean {
  const { name } = declared.parts;
  const word = name.firstToken.value;
  if (!isKeywordFor(declared, word) || !context.lacks(KEYWORDS_AS_VARIABLES)) return false;
  const uses = usesOf(declared);
  const isParameter = declared.kind === "Parameter";
  // A package's variables are named in other statements too, and a parameter that is only read does no harm.
  const isHarmless = isParameter
    ? uses.length === 0 || (word !== "FOUND" && !uses.some(isAssigned))
    : !declared.ancestor("Block");
  if (isHarmless) return false;
  const convert = (): Conversion =>
    isParameter && word === "FOUND"
      ? refuse("GaussDB's own FOUND hides a parameter of that name")
      : renamed(declared, uses, `"${word.toLowerCase()}"`);
  context.report({ at: name, problem: `${name.text} is a keyword of GaussDB's procedural language.`, convert });
  return true;
}

function isAssigned({ name }: Use): boolean {
  return name.ancestor("PlsqlStatement")?.parts.body.start === name.start || name.parent?.kind === "Into";
}

function checkLoopRecord(iterand: Node<"Iterand">, context: RuleContext): void {
  const {
    parent: control,
    parts: { name },
  } = iterand;
  const source = control?.kind === "ForControl" ? control.parts.iterations[0]?.parts.source : undefined;
  const isOverQuery = source?.kind === "Subquery" || source?.kind === "Query";
  const loop = control?.parent;
  if (!loop || !isOverQuery || !context.lacks(OWN_LOOP_RECORDS)) return;
  const [hidden] = declarationsAt(loop, baseName(name));
  if (!hidden || !["VariableDeclaration", "Parameter", "Iterand"].includes(hidden.kind)) return;
  context.report({
    at: name,
    problem: `The loop's record ${name.text} is named like a variable further out, which GaussDB would fill instead.`,
    convert: () =>
      renamed(
        iterand,
        variableUses(iterand, context),
        freshName(name.tree, baseName(name), `row${depthOf(loop) || ""}`),
      ),
  });
}

/** Loops within each other need different names. */
function depthOf(loop: Node): number {
  const outer = loop.ancestor("Loop");
  return outer ? depthOf(outer) + 1 : 0;
}

function checkQualifier(variable: Node<"VariableDeclaration">, context: RuleContext): void {
  const routine = variable.parent?.parent?.parent;
  if (routine?.kind !== "Subprogram" || !context.lacks(QUALIFIED_LOCALS)) return;
  const { name } = variable.parts;
  const routineName = baseName(routine.parts.name);
  const mayBeQualified = ({ parts: { segments } }: Node<"Name">): boolean =>
    segments.slice(1).some((segment) => storedName(segment) === baseName(name));
  if (!namesWith(variable.tree, routineName).some(mayBeQualified)) return;
  const uses = variableUses(variable, context);
  const qualified = uses.filter((use) => use.token !== use.name.firstToken);
  if (!qualified[0]) return;
  context.report({
    at: qualified[0].name,
    problem: `The variable ${name.text} is written after its routine's name, which ${context.target.label} allows only for parameters.`,
    convert: () => {
      if (uses.some(mayBeColumn)) return refuse("its name also stands alone in SQL, where it may be a column");
      const unique = freshName(name.tree, baseName(name), "local");
      return [
        replace(name, unique),
        ...uses.map((use) => replace({ start: use.name.start, end: use.token.end }, unique)),
      ];
    },
  });
}

function mayBeColumn({ name }: Use): boolean {
  const inSql = name.ancestor("Query", "Update", "Delete", "Merge", "Into");
  return name.parts.segments.length === 1 && inSql !== undefined && inSql.kind !== "Into";
}

/** Without those that are a column, or that start with a table's alias. */
function variableUses(declared: Declared, { catalog }: RuleContext): Use[] {
  const key = baseName(declared.parts.name);
  const aliases = namesWith(declared.tree, key).filter(
    ({ parent }) => parent?.kind === "TableReference" || parent?.parent?.kind === "TableReference",
  );
  return usesOf(declared).filter(({ name, rest }) => {
    if (name.parent?.kind === "Into") return true;
    const statement = name.ancestor("PlsqlStatement", "Declaration");
    const isAliased =
      rest.length > 0 && aliases.some((alias) => alias.ancestor("PlsqlStatement", "Declaration") === statement);
    return !isAliased && !resolveColumn(name, catalog);
  });
}

function renamed(declared: Declared, uses: readonly Use[], name: string): Edit[] {
  return [replace(declared.parts.name, name), ...uses.map(({ token }) => replace(token, name))];
}
