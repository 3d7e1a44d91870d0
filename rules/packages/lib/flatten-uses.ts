import { type Edit, replace, type RuleContext } from "../../../src/rule/index.js";
import { contains, spanning } from "../../../src/source/span.js";
import { baseName, storedName } from "../../../src/syntax/names.js";
import { declarationsAt } from "../../../src/syntax/scope.js";
import { fixedValueOf, inlinedValue } from "./constants.js";
import { textInPlaceOf } from "./declared-types.js";
import { isSameName, originalToken } from "./hoist-types.js";
import type { FlatNames } from "./layout.js";
import { declarationInForce } from "./units.js";
import { callOf, columnAlias, isSize, type MemberUse } from "./uses.js";

/**
 * Makes a use of a routine or a constant follow it out of its package. It is empty where the use can stay as it is,
 * and missing for other members, which are other rules' business.
 */
export function followMember(context: RuleContext, use: MemberUse, names: FlatNames): Edit[] | undefined {
  const { name, qualifier, member, rest } = use;
  const declaration = declarationInForce(context, use.declaration) ?? use.declaration;
  const isConstant =
    declaration.kind === "VariableDeclaration" && fixedValueOf(declaration, context.catalog) !== undefined;
  if (!isConstant && declaration.kind !== "Subprogram") return undefined;
  if (isConstant && name.parent?.kind === "AnchoredType") {
    return [replace(name.parent, textInPlaceOf(name.parent, declaration.parts.type, context.catalog))];
  }

  const size = isConstant && isSize(name) ? inlinedValue(declaration, context.catalog) : undefined;
  if (size !== undefined) return [replace(name, size)];

  const written = spanning(name, member);
  const token = originalToken(context, declaration);
  if (qualifiesVariable(use)) return [replace(written, names.own(token))];
  const prefix = qualifier.length > 1 ? `${qualifier[0]?.text}.` : undefined;
  const flat = names.qualified(token, qualifier.length === 0 ? "" : prefix);
  const needsBrackets = name.parent?.kind !== "CallStatement" && (rest.length > 0 || !callOf(name));
  if (!needsBrackets) return isSameName(flat, name.text) ? [] : [replace(written, flat)];
  const alias = names.schema === undefined ? columnAlias(use) : "";
  return [replace(written, rest.length > 0 ? `(${flat}())` : `${flat}()${alias}`)];
}

/** `pay.run.id` inside `run`, where `id` is its parameter or variable. */
function qualifiesVariable({ name, member, rest: [variable] }: MemberUse): boolean {
  const [declared] = variable ? declarationsAt(name, storedName(variable)) : [];
  const routine = declared?.ancestor("Subprogram");
  return routine !== undefined && contains(routine, name) && baseName(routine.parts.name) === storedName(member);
}
