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
  const { verb, object } = leadingWords(p);
  return (object ? productions.get(`${verb} ${object}`) : undefined) ?? productions.get(verb);
}

/** The statement's first word and, after CREATE, ALTER or DROP, as much of the kind of object as tells it apart. */
export function leadingWords(p: Parser): { verb: string; object: string } {
  const verb = p.token.value;
  if (verb === "SET") return { verb, object: p.peek().value };
  if (verb !== "CREATE" && verb !== "ALTER" && verb !== "DROP") return { verb, object: "" };
  let distance = p.at("CREATE", "OR", "REPLACE") ? 3 : 1;
  while (OBJECT_MODIFIERS.has(p.peek(distance).value)) distance++;
  const object = p.peek(distance).value;
  if (object !== "DATABASE" && object !== "MATERIALIZED") return { verb, object };
  const next = p.peek(distance + 1).value;
  return { verb, object: next === "LINK" || next === "ZONEMAP" ? `${object} ${next}` : object };
}

export function parseStatementBody(p: Parser): Node {
  const production = statementProduction(p) ?? p.fail("a statement");
  return production(p);
}
