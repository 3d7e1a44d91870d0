import type { TableOption } from "../../nodes/tables.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import type { Pattern } from "./pattern.js";
import { parseTablespace } from "./slots.js";

/** Reads one of the alternatives of `clauses`, if one comes next. */
export function acceptOption(p: Parser, clauses: Pattern): TableOption | undefined {
  if (!clauses.opens(p)) return undefined;
  return p.at("TABLESPACE") ? parseTablespace(p) : parsePhysicalOption(p, clauses);
}

export function parseOptions(p: Parser, clauses: Pattern): TableOption[] {
  const options: TableOption[] = [];
  for (let option = acceptOption(p, clauses); option; option = acceptOption(p, clauses)) options.push(option);
  return options;
}

export function parsePhysicalOption(p: Parser, clauses: Pattern): Node<"PhysicalOption"> {
  const start = p.position;
  const clause = readClause(p, clauses);
  const value = p.previous?.kind === "Number" ? Number(p.previous.text) : undefined;
  return p.finish("PhysicalOption", start, { ...clause, value });
}

export function parseAlterAction(p: Parser, actions: Pattern): Node<"AlterAction"> {
  const start = p.position;
  return p.finish("AlterAction", start, readClause(p, actions));
}

function readClause(p: Parser, clauses: Pattern): { name: string; names: Node<"Name">[] } {
  const { nodes } = p.tree;
  const firstNode = nodes.length;
  const name = clauses.expect(p);
  const names = nodes.slice(firstNode).filter((node): node is Node<"Name"> => node.kind === "Name" && !node.parent);
  return { name, names };
}
