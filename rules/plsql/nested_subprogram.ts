import {
  type Conversion,
  converts,
  defineRule,
  memoize,
  Refusal,
  refuse,
  rejected,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import { scopeOf } from "../../src/syntax/scope.js";
import type { Node, Tree } from "../../src/syntax/tree.js";
import { NESTED_SUBPROGRAMS } from "../../src/target/capabilities/plsql.js";
import { capturesOf, waitsForOthers } from "./lib/captures.js";
import { hoist } from "./lib/hoist.js";
import localSubtype from "./local_subtype.js";
import userException from "./user_exception.js";

const MAX_DEPTH = 3;
/** Each level takes a pass of its own over the whole unit. */
const MOST_LEVELS_MOVED = 30;

export default defineRule({
  id: "nested_subprogram",
  origin: "gaussdb",
  title: "Procedures and functions inside a block",
  description: `openGauss and targets before 8.1 have no nested subprograms. From 8.1 they cannot be overloaded, be
    autonomous transactions or lie more than ${MAX_DEPTH} deep.

    The conversion moves each one out: in a package body to a private member, and elsewhere to a routine of its own,
    which is dropped again after an anonymous block. The variables that it used from around it become parameters. It
    refuses overloads, forward declarations, a function that changes such a variable, and a subprogram that uses a
    local type or cursor.`,
  advice: "Move the subprogram, with the types and cursors that it uses, into a package.",
  default: "hoist",
  values: {
    ignore: rejected(),
    hoist: converts("note", "moves it out, and passes it the variables that it uses", "The calls do the same."),
  },
  consults: [NESTED_SUBPROGRAMS],
  examples: [
    {
      parameters: { gauss_version: "3.2" },
      oracle: `CREATE PROCEDURE unlink (parent NUMBER) IS
  PROCEDURE clear IS
  BEGIN
    DELETE FROM u WHERE t_id = parent;
  END;
BEGIN
  clear;
END;
/`,
      gaussdb: `CREATE OR REPLACE PROCEDURE unlink_clear_sub (parent NUMBER) AUTHID CURRENT_USER IS
  BEGIN
    DELETE FROM u WHERE t_id = parent;
  END;
/
CREATE PROCEDURE unlink (parent NUMBER) IS
  BEGIN
  unlink_clear_sub(parent);
END;
/`,
    },
  ],
  visit: {
    Subprogram(subprogram, context) {
      const block = subprogram.ancestor("Block", "CompoundTrigger");
      // A type's body is rejected as a whole.
      if (!block || subprogram.tree.body?.kind === "CreateTypeBody") return;
      if (subprogram.parts.body) check(subprogram, block, context);
      else checkDeclaration(subprogram, block, context);
    },
  },
});

function checkDeclaration({ parts: { name }, tree }: Node<"Subprogram">, block: Node, context: RuleContext): void {
  const namesakes = scopeOf(block).get(baseName(name)) ?? [];
  if (tree.errors.length > 0 || namesakes.some((other) => other.kind === "Subprogram" && other.parts.body)) return;
  context.report({
    at: name,
    problem: `${name.text} is declared in a block that does not define it.`,
    advice: "Give it a body, or remove it.",
    convert: () => refuse("it has no body, which Oracle rejects too"),
  });
}

function check(subprogram: Node<"Subprogram">, block: Node, context: RuleContext): void {
  const { name } = subprogram.parts;
  const namesakes = scopeOf(block).get(baseName(name)) ?? [];
  const isOverloaded =
    namesakes.filter(
      (other) => other.kind === "Subprogram" && other.parts.body && other.parent?.parent === subprogram.parent?.parent,
    ).length > 1;
  const kind = context.lacks(NESTED_SUBPROGRAMS) ? "a nested subprogram" : unsupportedKind(subprogram, isOverloaded);
  if (!kind) return;
  const finding = { at: name, problem: `${name.text} is ${kind}.` };
  const refused = (reason: string): void => context.report({ ...finding, convert: () => refuse(reason) });
  if (!context.converts) return context.report(finding);
  if (isOverloaded) return refused("it is overloaded");
  if (deepestIn(subprogram.tree) > MOST_LEVELS_MOVED)
    return refused(`subprograms nest more than ${MOST_LEVELS_MOVED} deep here`);
  if (namesakes.some((other) => other.kind === "Subprogram" && !other.parts.body))
    return refused("it is declared ahead of its body");
  // What it waits for has a finding of its own, and it is looked at again once that is converted.
  if (context.lacks(NESTED_SUBPROGRAMS) && waitsForOthers(subprogram, kindsConvertedFirst(context)))
    return context.report({ ...finding, level: "note" });

  const conversion: Conversion = hoist(subprogram, context);
  const captures = conversion instanceof Refusal ? conversion : capturesOf(subprogram, context.catalog);
  const written =
    captures instanceof Refusal ? undefined : captures.find(({ isWritten }) => isWritten)?.variable.parts.name.text;
  const loss = {
    level: "warning",
    consequence: `It will get ${written} as IN OUT, so a change to that is lost if it ends with an exception.`,
  } as const;
  context.report({ ...finding, convert: () => conversion, ...(written && loss) });
}

function kindsConvertedFirst(context: RuleContext): string[] {
  const exceptions = context.stateOf(userException).converts ? ["ExceptionDeclaration"] : [];
  return ["Subprogram", ...exceptions, ...(context.stateOf(localSubtype).converts ? ["SubtypeDeclaration"] : [])];
}

function unsupportedKind(subprogram: Node<"Subprogram">, isOverloaded: boolean): string | undefined {
  if (isOverloaded) return "an overloaded nested subprogram";
  const isAutonomous = subprogram
    .descendants("Pragma")
    .some((pragma) => pragma.parts.name === "AUTONOMOUS_TRANSACTION" && pragma.ancestor("Subprogram") === subprogram);
  if (isAutonomous) return "a nested subprogram that is an autonomous transaction";
  return depthOf(subprogram) > MAX_DEPTH ? `nested more than ${MAX_DEPTH} deep` : undefined;
}

const deepestIn = memoize((tree: Tree) =>
  tree.nodes.reduce((most, node) => (node.kind === "Subprogram" ? Math.max(most, depthOf(node)) : most), 0),
);

function depthOf(subprogram: Node | undefined): number {
  return subprogram?.ancestor("Block") ? depthOf(subprogram.ancestor("Subprogram")) + 1 : 0;
}
