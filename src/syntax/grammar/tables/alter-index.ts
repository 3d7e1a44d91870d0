import type { TableAction } from "../../nodes/tables.js";
import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { defaultAttributes, parseAlteration, parseRename, relocation } from "./alter-table.js";
import { acceptOption, parseAlterAction } from "./options.js";
import { atPartitionAction, parsePartitionAction } from "./partition-actions.js";
import { pattern } from "./pattern.js";
import { extentManagement } from "./storage-clauses.js";
import { INDEX_OPTIONS } from "./table-clauses.js";

const INDEX_ACTIONS = pattern`
    REBUILD | COMPILE | ENABLE | DISABLE | COALESCE [CLEANUP] [ONLY] | MONITORING USAGE | NOMONITORING USAGE
  | UPDATE BLOCK REFERENCES | ${extentManagement} | ${defaultAttributes} | ${relocation}`;

export function parseAlterIndex(p: Parser): Node<"AlterIndex"> {
  const start = p.position;
  p.expect("ALTER", "INDEX");
  return p.finish("AlterIndex", start, parseAlteration(p, acceptIndexAction));
}

function acceptIndexAction(p: Parser): TableAction | undefined {
  if (atPartitionAction(p)) return parsePartitionAction(p);
  if (p.at("RENAME")) return parseRename(p);
  return INDEX_ACTIONS.opens(p) ? parseAlterAction(p, INDEX_ACTIONS) : acceptOption(p, INDEX_OPTIONS);
}
