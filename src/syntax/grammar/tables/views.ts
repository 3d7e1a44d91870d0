import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseCreateHead } from "../create-head.js";
import { parseName } from "../names.js";
import { acceptExistenceCondition } from "../objects/clauses.js";
import { parseQuery } from "../queries/index.js";
import { acceptTableAction, parseAlteration, relocation } from "./alter-table.js";
import { acceptElements, forbidTypes } from "./columns.js";
import { acceptOfType } from "./create-table.js";
import { parseOptions } from "./options.js";
import { pattern } from "./pattern.js";
import { expression, name } from "./slots.js";
import { annotations, parameters } from "./storage-clauses.js";
import { defaultCollation, sharing, xmlSchema } from "./table-clauses.js";

const VIEW_OPTIONS = pattern`
    ${sharing} | ${defaultCollation} | ${annotations} | ${xmlSchema} | BEQUEATH CURRENT_USER | BEQUEATH DEFINER
  | WITH OBJECT {IDENTIFIER | ID | OID} {DEFAULT | ( ${expression},... )} | UNDER ${name} | WITH ${parameters}
  | CONTAINER_MAP | CONTAINERS_DEFAULT`;
const RESTRICTIONS = pattern`READ ONLY | [CASCADED | LOCAL] CHECK OPTION`;
const VIEW_ACTIONS = pattern`COMPILE | RECOMPILE | EDITIONABLE | NONEDITIONABLE | ${relocation}`;
const ALTER_OPTIONS = pattern`READ ONLY | READ WRITE | ${annotations}`;

export function parseCreateView(p: Parser): Node<"CreateView"> {
  const start = p.position;
  const head = parseCreateHead(p);
  p.expect("VIEW");
  const ifNotExists = acceptExistenceCondition(p);
  const name = parseName(p);
  const options = parseOptions(p, VIEW_OPTIONS);
  const ofType = acceptOfType(p);
  options.push(...parseOptions(p, VIEW_OPTIONS));
  const elements = acceptElements(p);
  forbidTypes(p, elements);
  options.push(...parseOptions(p, VIEW_OPTIONS));
  p.expect("AS");
  const query = parseQuery(p);
  const restriction = acceptRestriction(p);
  options.push(...parseOptions(p, VIEW_OPTIONS));
  return p.finish("CreateView", start, { head, ifNotExists, name, ofType, ...elements, options, query, restriction });
}

function acceptRestriction(p: Parser): Node<"ViewRestriction"> | undefined {
  const start = p.position;
  if (!p.accept("WITH")) return undefined;
  const type = RESTRICTIONS.expect(p) === "READ ONLY" ? "READ ONLY" : "CHECK OPTION";
  return p.finish("ViewRestriction", start, { type, constraint: p.accept("CONSTRAINT") && parseName(p) });
}

export function parseAlterView(p: Parser): Node<"AlterView"> {
  const start = p.position;
  p.expect("ALTER", "VIEW");
  return p.finish(
    "AlterView",
    start,
    parseAlteration(p, (p) => acceptTableAction(p, VIEW_ACTIONS, ALTER_OPTIONS)),
  );
}
