import { resolveDeclaration } from "../../src/catalog/programs.js";
import {
  commentOut,
  converts,
  defineRule,
  Refusal,
  refuse,
  rejected,
  type Report,
  type RuleContext,
} from "../../src/rule/index.js";
import { qualifierOf } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import { ORACLE_ERROR_NUMBERS } from "../../src/target/capabilities/plsql.js";
import { type Meaning, meaningOf, pragmasOf, staysInItsRoutine } from "./lib/declared-exceptions.js";
import { onExceptionNames, referToError } from "./lib/exceptions.js";
import { usesOf } from "./lib/locals.js";

export default defineRule({
  id: "user_exception",
  origin: "gaussdb",
  title: "Declared exceptions and EXCEPTION_INIT",
  description: `On GaussDB, EXCEPTION_INIT cannot bind an exception to one of the database's own errors, and a declared
    exception is known only within its routine: one that leaves it can be caught as another.

    The conversion gives each such exception a SQLSTATE, and uses that in every RAISE and handler, in every file. An
    Oracle error gets the state that GaussDB reports for the same failure. An application error -20*nnn* gets
    \`UnnnE\`, as with \`raise_application_error\`. An exception without a number gets a state made from its name.
    An exception that is always caught in its own routine is left alone.`,
  advice: "Raise and catch a SQLSTATE of your own.",
  default: "convert",
  values: {
    ignore: rejected({ consequence: "The target rejects it, or the handlers catch the wrong errors." }),
    convert: converts("note", "raises and catches a SQLSTATE instead", "The same handlers run."),
  },
  silentWith: [ORACLE_ERROR_NUMBERS],
  examples: [
    {
      oracle: `DECLARE
  absent EXCEPTION;
  PRAGMA EXCEPTION_INIT(absent, -942);
BEGIN
  EXECUTE IMMEDIATE 'DROP TABLE old_rates';
EXCEPTION
  WHEN absent THEN NULL;
END;
/`,
      gaussdb: `DECLARE
  /* gaussdb-lint user_exception: absent EXCEPTION; */
  /* gaussdb-lint user_exception: PRAGMA EXCEPTION_INIT(absent, -942); */
BEGIN
  EXECUTE IMMEDIATE 'DROP TABLE old_rates';
EXCEPTION
  WHEN UNDEFINED_TABLE THEN NULL;
END;
/`,
    },
  ],
  visit: { ExceptionDeclaration: checkDeclaration, Pragma: checkPragma, ...onExceptionNames(checkForeignUse) },
});

/** The declaration and the uses in its own statement change together. */
function checkDeclaration(exception: Node<"ExceptionDeclaration">, context: RuleContext): void {
  const pragmas = pragmasOf(exception);
  if (pragmas.length === 0 && staysInItsRoutine(exception)) return;
  const { name } = exception.parts;
  const meaning = meaningOf(exception, context.catalog);
  const uses = usesOf(exception)
    .map((use) => use.name)
    .filter(({ parent }) => parent?.kind === "Raise" || parent?.kind === "Handler");
  context.report({
    at: name,
    problem:
      pragmas.length > 0
        ? `Exception ${name.text} has an Oracle error number, which GaussDB does not raise.`
        : `Exception ${name.text} is used beyond one routine, where GaussDB cannot tell it from others.`,
    convert: () => {
      if (meaning instanceof Refusal) return meaning;
      const comments = [exception, ...pragmas].map((declaration) => commentOut(context, declaration));
      return [...comments, ...uses.map((use) => referToError(use, meaning.error, meaning.message))];
    },
    ...caveatOf(meaning, uses, context),
  });
}

function checkForeignUse(name: Node<"Name">, context: RuleContext): void {
  const qualifier = qualifierOf(name);
  if (qualifier === "STANDARD") return;
  const found = resolveDeclaration(context.catalog, name);
  if (found ? !found.definition : qualifier === undefined) return;
  const meaning =
    found?.declaration.kind === "ExceptionDeclaration"
      ? meaningOf(found.declaration, context.catalog)
      : refuse("the project does not declare it, so its error number is unknown");
  context.report({
    at: name,
    problem: `${name.text} is an exception of a package, which GaussDB cannot catch by name.`,
    convert: () => (meaning instanceof Refusal ? meaning : [referToError(name, meaning.error, meaning.message)]),
    ...caveatOf(meaning, [name], context),
  });
}

function checkPragma(pragma: Node<"Pragma">, context: RuleContext): void {
  const [name] = pragma.parts.arguments;
  if (pragma.parts.name !== "EXCEPTION_INIT" || name?.kind !== "Name") return;
  if (resolveDeclaration(context.catalog, name)?.declaration.tree === pragma.tree) return;
  context.report({
    at: name,
    problem: `Exception ${name.text} is given an Oracle error number, which GaussDB does not raise.`,
    convert: () => refuse("the exception is not declared beside its pragma"),
  });
}

function caveatOf(meaning: Meaning | Refusal, uses: readonly Node[], context: RuleContext): Partial<Report> {
  const caveat = meaning instanceof Refusal ? undefined : meaning.error.caveat;
  const isCaught = uses.some(({ parent }) => parent?.kind === "Handler");
  return caveat && isCaught && context.converts ? { level: "warning", consequence: caveat } : {};
}
