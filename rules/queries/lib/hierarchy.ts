import { type Refusal, refuse } from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import { fullName } from "../../../src/syntax/names.js";
import type { Expression } from "../../../src/syntax/nodes/expressions.js";
import type { Node } from "../../../src/syntax/tree.js";
import { calleeName, unbracketed } from "../../common/expressions.js";
import {
  givesOneRow,
  isDistinct,
  isGrouped,
  isKeyword,
  onlyTable,
  ownNodes,
  queryOf,
  readsOnlyDual,
} from "./blocks.js";
import { conjunctsOf } from "./conditions.js";
import { isRownum } from "./rownum-bounds.js";

/** The parts of a hierarchical query. */
export interface Hierarchy {
  readonly select: Node<"Select">;
  readonly connectBy: Node<"ConnectBy">;
  readonly siblingOrder: Node<"OrderBy"> | undefined;
  /** LEVEL, and the ROWNUM of a CONNECT BY over one row, which is the same. */
  readonly levels: readonly Node[];
  readonly priors: readonly Node<"Unary">[];
  readonly roots: readonly Node<"Unary">[];
  readonly paths: readonly Node<"Call">[];
  readonly leafFlags: readonly Node[];
  readonly cycleFlags: readonly Node[];
  /** The ROWNUMs in START WITH and CONNECT BY that are not among `levels`. */
  readonly rownums: readonly Node[];
}

const RANDOM_VALUES = ["SYS_GUID", "DBMS_RANDOM.VALUE", "DBMS_RANDOM.RANDOM", "SYS.DBMS_RANDOM.VALUE"];

export function hierarchyOf(connectBy: Node<"ConnectBy">): Hierarchy | undefined {
  const select = connectBy.parent;
  if (select?.kind !== "Select") return undefined;
  const { startWith } = select.parts;
  const keywords = ownNodes(select, "ValueKeyword");
  const operators = ownNodes(select, "Unary");
  const orderBy = queryOf(select)?.parts.orderBy;
  const named = (word: string): Node[] => keywords.filter((keyword) => isKeyword(keyword, word));
  const rownums = keywords.filter(
    (use) => isRownum(use) && [connectBy, startWith].some((part) => part && contains(part, use)),
  );
  const isChain = readsOneRow(select) && !startWith;
  return {
    select,
    connectBy,
    siblingOrder: orderBy?.parts.siblings ? orderBy : undefined,
    levels: [...named("LEVEL"), ...(isChain ? rownums : [])],
    priors: operators.filter(({ parts }) => parts.operator === "PRIOR"),
    roots: operators.filter(({ parts }) => parts.operator === "CONNECT_BY_ROOT"),
    paths: ownNodes(select, "Call").filter((call) => calleeName(call) === "SYS_CONNECT_BY_PATH"),
    leafFlags: named("CONNECT_BY_ISLEAF"),
    cycleFlags: named("CONNECT_BY_ISCYCLE"),
    rownums: isChain ? [] : rownums,
  };
}

function readsOneRow(select: Node<"Select">): boolean {
  const source = onlyTable(select)?.parts.source;
  const inner = source?.kind === "Subquery" ? source.parts.query.parts.body : undefined;
  return inner?.kind === "Select" ? givesOneRow(inner) : readsOnlyDual(select);
}

/** The `PRIOR SYS_GUID() IS NOT NULL` conditions, which are always true and only switch off Oracle's test for loops. */
export function loopTestSwitches({ connectBy }: Hierarchy): Expression[] {
  return conjunctsOf(connectBy.parts.condition).filter((conjunct) => {
    if (conjunct.kind !== "Is" || conjunct.parts.test !== "NULL" || !conjunct.parts.isNegated) return false;
    const prior = unbracketed(conjunct.parts.operand);
    if (prior.kind !== "Unary" || prior.parts.operator !== "PRIOR") return false;
    const value = unbracketed(prior.parts.operand);
    const name = value.kind === "Call" ? value.parts.callee : value;
    return name.kind === "Name" && RANDOM_VALUES.includes(fullName(name));
  });
}

/** What a recursive query cannot express exactly. */
export function obstacleToRecursion(hierarchy: Hierarchy): Refusal | undefined {
  const { select, connectBy, siblingOrder, priors, roots, paths, leafFlags, cycleFlags } = hierarchy;
  const { from, startWith, model } = select.parts;
  if (queryOf(select)?.parts.forUpdate) return refuse("a recursive query cannot lock its rows");
  if (!from || model) return refuse("the query has MODEL or no FROM clause");
  if (hierarchy.rownums.length > 0)
    return refuse("ROWNUM in START WITH or CONNECT BY depends on the order of Oracle's walk");
  if (siblingOrder && (isDistinct(select) || isGrouped(select)))
    return refuse("it has ORDER SIBLINGS BY beside DISTINCT or grouping");
  if (paths.some(({ parts }) => parts.arguments.length !== 2)) return refuse("SYS_CONNECT_BY_PATH takes two arguments");
  if (cycleFlags.length > 0 && !connectBy.parts.noCycle) return refuse("CONNECT_BY_ISCYCLE needs NOCYCLE");

  const operators: Node[] = [...priors, ...roots, ...paths];
  const walked = [...operators, from, startWith, siblingOrder].filter((part) => part !== undefined);
  const misplaced = [...operators, ...leafFlags, ...cycleFlags].find(
    (node) =>
      walked.some((part) => part !== node && contains(part, node)) ||
      (contains(connectBy, node) && !priors.some((prior) => prior === node)),
  );
  return misplaced && refuse(`${misplaced.firstToken.value} is used while the rows are still being connected`);
}
