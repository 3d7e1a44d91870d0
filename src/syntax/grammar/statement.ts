import type { Parser, Production } from "../parser.js";
import type { Node } from "../tree.js";
import { OBJECT_MODIFIERS } from "./create-head.js";
import { DML_STATEMENTS } from "./dml/index.js";
import { OBJECT_STATEMENTS } from "./objects/index.js";
import { PLSQL_STATEMENTS } from "./plsql/index.js";
import { TABLE_STATEMENTS } from "./tables/index.js";

/**
 * Productions by the words that choose them: the first (`SELECT`), or the first and the kind of object, without
 * modifiers (`CREATE INDEX`). The longer key wins. A production starts at the statement's first token.
 */
export type StatementTable = Readonly<Record<string, Production>>;

let productions: Map<string, Production> | undefined;

/** The production for the SQL statement or PL/SQL unit that starts at the next token, if one does. */
export function statementProduction(p: Parser): Production | undefined {
  productions ??= new Map(
    Object.entries({ ...OBJECT_STATEMENTS, ...TABLE_STATEMENTS, ...DML_STATEMENTS, ...PLSQL_STATEMENTS }),
  );
  const verb = p.token.value;
  if (verb !== "CREATE" && verb !== "ALTER" && verb !== "DROP") return productions.get(verb);
  let distance = p.at("CREATE", "OR", "REPLACE") ? 3 : 1;
  while (OBJECT_MODIFIERS.has(p.peek(distance).value)) distance++;
  return productions.get(`${verb} ${p.peek(distance).value}`) ?? productions.get(verb);
}

export function parseStatementBody(p: Parser): Node {
  const production = statementProduction(p) ?? p.fail("a statement");
  return production(p);
}
