import { resolveType } from "../../../src/catalog/expression-types.js";
import { type Conversion, refuse, type RuleContext } from "../../../src/rule/index.js";
import type { Node } from "../../../src/syntax/tree.js";
import type { MethodCall } from "./collections.js";
import { bodyAround, freshName, typeTextAt } from "./locals.js";
import { codeLike, lines, rewrite } from "./rewrite.js";

/** Deletes a key or a range of keys from an associative array, by copying the others. */
export function deleteByCopying(
  { whole, owner, collection, declaredType, arguments: [low, high] }: MethodCall,
  context: RuleContext,
): Conversion {
  const type = declaredType && typeTextAt(declaredType, whole, context);
  const family = collection.key && resolveType(collection.key, context.catalog)?.family;
  if (!low || !type || !family) return refuse("the type of the array or of its keys cannot be named here");
  if (isSteppedFrom(low, whole))
    return refuse("NEXT or PRIOR is later asked about the deleted key, which gives NULL there");
  const code = codeLike(whole.ancestor("Block") ?? whole);
  const keyType = family === "text" ? code`VARCHAR2(32767)` : code`BINARY_INTEGER`;
  const named = (suffix: string): string => freshName(whole.tree, "delete", suffix);
  const [kept, key, from, to] = [named("kept"), named("key"), named("from"), named("to")] as const;
  const isDeleted = high ? code`${key} BETWEEN ${from} AND ${to}` : code`${key} = ${from}`;
  return rewrite(
    whole,
    lines(
      whole,
      code`DECLARE ${from} ${keyType} := ${low};${high ? code` ${to} ${keyType} := ${high};` : []}`,
      code`  ${kept} ${type}; ${key} ${keyType} := ${owner}.FIRST;`,
      code`BEGIN`,
      code`  WHILE ${key} IS NOT NULL LOOP`,
      code`    IF NOT COALESCE(${isDeleted}, FALSE) THEN ${kept}(${key}) := ${owner}(${key}); END IF;`,
      code`    ${key} := ${owner}.NEXT(${key});`,
      code`  END LOOP;`,
      code`  ${owner} := ${kept};`,
      code`END`,
    ),
  );
}

function isSteppedFrom(key: Node, deletion: Node): boolean {
  const spelling = ({ text }: Node): string => text.toUpperCase().replace(/\s/g, "");
  const calls = (deletion.ancestor("Loop") ?? bodyAround(deletion))?.descendants("Call") ?? [];
  return calls.some(
    ({
      start,
      parts: {
        callee,
        arguments: [from],
      },
    }) => {
      const steps =
        ["NEXT", "PRIOR"].includes(callee.lastToken.value) && callee.firstToken.value === deletion.firstToken.value;
      return steps && start > deletion.start && from !== undefined && spelling(from) === spelling(key);
    },
  );
}

/** The target takes only a number or a variable as the argument of a method that changes its collection. */
export function isPlainArgument(argument: Node): boolean {
  return argument.firstToken === argument.lastToken;
}

export function throughVariable({ whole, owner, method }: MethodCall, argument: Node): Conversion {
  const code = codeLike(whole.ancestor("Block") ?? whole);
  const variable = freshName(whole.tree, method.value, "argument");
  return rewrite(
    whole,
    code`DECLARE ${variable} BINARY_INTEGER := ${argument}; BEGIN ${owner}.${method.text}(${variable}); END`,
  );
}

export function limitOf({ whole, collection: { definition } }: MethodCall): Conversion {
  const size = definition.kind === "VarrayType" ? definition.parts.size : undefined;
  if (size && size.kind !== "Literal") return refuse("the size of the VARRAY is not a literal");
  return rewrite(whole, size ? [size.text] : codeLike(whole.ancestor("Block") ?? whole)`CAST(NULL AS NUMBER)`);
}
