import type { Expression } from "../../nodes/expressions.js";
import type { Parser } from "../../parser.js";
import type { Token } from "../../token.js";
import type { Node } from "../../tree.js";
import { parseType } from "../data-types.js";
import { startsValue } from "../expressions/lookahead.js";
import { parseExpression } from "../expressions/operators.js";
import { isIdentifier, isWordOrName, parseName, parseWordAsName } from "../names.js";
import { words } from "../words.js";

const NO_COLUMNS: readonly Node<"Name">[] = [];

/** Words that are not reserved, with the words after them that make them the start of a clause and not an alias. */
const CLAUSE_OPENERS = new Map(
  Object.entries({
    BULK: "COLLECT",
    COLUMNS: "(",
    CROSS: "JOIN APPLY",
    DIMENSION: "BY",
    EXCEPT: "SELECT ( ALL DISTINCT",
    FETCH: "FIRST NEXT APPROX APPROXIMATE EXACT",
    FULL: "JOIN OUTER",
    INNER: "JOIN",
    LEFT: "JOIN OUTER",
    LOG: "ERRORS",
    MATCH_RECOGNIZE: "(",
    MODEL: "DIMENSION PARTITION RETURN IGNORE KEEP UNIQUE MAIN REFERENCE",
    NATURAL: "JOIN INNER LEFT RIGHT FULL",
    NULLS: "FIRST LAST",
    OUTER: "APPLY JOIN",
    PARTITION: "BY ( FOR",
    PIVOT: "( XML",
    RIGHT: "JOIN OUTER",
    START: "WITH",
    TABLESAMPLE: "BERNOULLI SYSTEM",
    UNPIVOT: "( INCLUDE EXCLUDE",
  }).map(([word, followers]) => [word, words(followers)]),
);
/** Words that start a clause when an operand follows them. */
const OPERAND_TAKERS = words("COLUMNS EVALNAME JOIN LIMIT NESTED OFFSET QUALIFY RETURN RETURNING SET USING WHEN");
const ALIAS_FOLLOWERS = words(`
  , ) ; CONNECT CROSS FROM FULL GROUP HAVING INNER INTERSECT INTO JOIN LEFT MINUS ON ORDER RIGHT SET START UNION USING WHERE
`);
const OTHER_OPERAND_STARTS = words("TABLE NOT *");

/** Whether the token at this distance is an alias without AS. */
export function atAlias(p: Parser, distance = 0): boolean {
  const token = p.peek(distance);
  return isIdentifier(token) && !opensClause(p, token, distance);
}

function opensClause(p: Parser, { value }: Token, distance: number): boolean {
  // GaussDB needs no brackets in `FOR r IN SELECT … LOOP`.
  if (value === "LOOP") return !followsAlias(p.peek(distance + 1));
  if (value === "WINDOW") return isIdentifier(p.peek(distance + 1)) && p.peek(distance + 2).value === "AS";
  if (!OPERAND_TAKERS.has(value)) return CLAUSE_OPENERS.get(value)?.has(p.peek(distance + 1).value) ?? false;
  const next = p.peek(distance + 1);
  if (value === "SET" || OTHER_OPERAND_STARTS.has(next.value) || (value === "LIMIT" && next.value === "ALL"))
    return true;
  // In `FROM t offset LEFT JOIN u`, what follows is no operand.
  const isBeforeClause = next.value === "JOIN" || CLAUSE_OPENERS.get(next.value)?.has(p.peek(distance + 2).value);
  return startsValue(next) && !isBeforeClause;
}

function followsAlias(token: Token): boolean {
  return token.kind === "End" || token.kind === "Run" || ALIAS_FOLLOWERS.has(token.value);
}

export function acceptAlias(p: Parser): Node<"Alias"> | undefined {
  return parseAliasIfAny(p, false);
}

/** A table's alias, which may rename its columns. */
export function acceptTableAlias(p: Parser): Node<"Alias"> | undefined {
  return parseAliasIfAny(p, true);
}

function parseAliasIfAny(p: Parser, mayHaveColumns: boolean): Node<"Alias"> | undefined {
  const start = p.position;
  const as = p.at("AS", "EVALNAME") && startsValue(p.peek(2)) ? undefined : p.accept("AS");
  if (!as && !atAlias(p)) return undefined;
  if (!isIdentifier(p.token)) p.fail("an alias");
  const name = parseWordAsName(p);
  const columns =
    mayHaveColumns && p.at("(") && isWordOrName(p.peek()) ? p.bracketedList(parseAliasColumn) : NO_COLUMNS;
  return p.finish("Alias", start, { as, name, columns });
}

/** GaussDB gives each column a type after a function that returns records. */
function parseAliasColumn(p: Parser): Node<"Name"> {
  const name = parseName(p);
  if (isIdentifier(p.token)) parseType(p);
  return name;
}

/** An expression, wrapped only if it has an alias. */
export function parseAliasedValue(p: Parser): Expression | Node<"AliasedValue"> {
  const value = parseExpression(p);
  const alias = p.at("AS") || atLastAlias(p) ? acceptAlias(p) : undefined;
  return alias ? p.finish("AliasedValue", value.tokenStart, { value, alias }) : value;
}

/** Among a function's options, a word without AS is an alias only if the item ends with it. */
function atLastAlias(p: Parser): boolean {
  return p.token.kind === "QuotedName" || [",", ")", "FOR", "AND"].includes(p.peek().value);
}
