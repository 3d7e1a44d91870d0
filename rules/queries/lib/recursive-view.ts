import { type Edit, replace } from "../../../src/rule/index.js";
import { contains } from "../../../src/source/span.js";
import type { Node } from "../../../src/syntax/tree.js";
import { unbracketed } from "../../common/expressions.js";
import { asConjunct, conjunctsOf } from "./conditions.js";
import { type Hierarchy, loopTestSwitches } from "./hierarchy.js";
import { siblingKeys } from "./sibling-order.js";
import { indentOf, type Sql, sqlLike, textWith } from "./writing.js";

/** A column that the recursive query adds to those of its table. */
interface Carried {
  readonly name: string;
  readonly ofRoot: string;
  /** It may use the parent's carried columns by their names. */
  readonly ofChild: string;
}

/** Writes the inline view that holds a hierarchy's rows, parents before their children. */
export class RecursiveView {
  private readonly sql: Sql;
  private readonly carried: Carried[] = [];
  private readonly levelsOfRoot: Edit[];
  private readonly levelsOfChild: Edit[];
  readonly level: string;
  readonly order: string;

  constructor(
    private readonly hierarchy: Hierarchy,
    /** The table as it is written in both halves, and the name that it has there. */
    private readonly table: { readonly text: string; readonly qualifier: string },
    private readonly name: string,
  ) {
    this.sql = sqlLike(hierarchy.select.firstToken);
    this.level = `${name}_level`;
    this.order = `${name}_order`;
    this.levelsOfRoot = hierarchy.levels.map((level) => replace(level, "1"));
    this.levelsOfChild = hierarchy.levels.map((level) => replace(level, `(${this.level} + 1)`));
  }

  get leafFlag(): string {
    return `${this.name}_is_leaf`;
  }

  get cycleFlag(): string {
    return `${this.name}_is_cycle`;
  }

  /** The column for a PRIOR outside CONNECT BY. The CASE gives a root a NULL of the right type. */
  parentValue(operand: Node): string {
    const own = this.ownValue(operand);
    return this.carry("parent", this.sql`CASE WHEN FALSE THEN ${this.ofRoot(operand)} END`, () => own);
  }

  rootValue(operand: Node): string {
    return this.carry("root", this.ofRoot(operand), (column) => column);
  }

  path({ parts }: Node<"Call">): string {
    const step = parts.arguments.toReversed();
    const ofRoot = this.sql`CONCAT(${step.map((part) => this.ofRoot(part)).join(", ")})`;
    return this.carry(
      "path",
      ofRoot,
      (column) => this.sql`CONCAT(${[column, ...step.map((part) => this.ofChild(part))].join(", ")})`,
    );
  }

  /** The table's row as one value, from which `(row).*` gives back just its columns. */
  wholeRow(): string {
    const row = this.sql`COALESCE(${this.table.qualifier}.*)`;
    return this.carry("row", row, () => row);
  }

  /** Call it once every column has been asked for. */
  text(): string {
    const { sql, name, table } = this;
    const { select, connectBy } = this.hierarchy;
    const condition = this.connection();
    const columns = [...this.levelColumns(), this.orderColumn(), ...this.carried];
    const start = select.parts.startWith?.parts.condition;
    const withoutLoops = this.stopsAtLoops ? sql` WHERE NOT ${name}_loops` : "";
    const parents = sql`(SELECT ${columns.map((column) => column.name).join(", ")} FROM ${name}${withoutLoops}) ${name}_parent`;
    const lines = [
      sql`(WITH RECURSIVE ${name} AS (`,
      sql`  SELECT ${table.qualifier}.*,`,
      ...listed(columns.map((column) => sql`${column.ofRoot} AS ${column.name}`)),
      sql`  FROM ${table.text}`,
      ...(start ? [sql`  WHERE ${this.ofRoot(start)}`] : []),
      sql`  UNION ALL`,
      sql`  SELECT ${table.qualifier}.*,`,
      ...listed(columns.map((column) => column.ofChild)),
      sql`  FROM ${table.text}, ${parents}`,
      ...(condition ? [sql`  WHERE ${condition}`] : []),
      sql`) SELECT ${["*", ...this.flags()].join(", ")} FROM ${name}${withoutLoops} ORDER BY ${this.order})`,
    ];
    return lines.join(`\n${indentOf(select.parts.from ?? connectBy)}  `);
  }

  private ofRoot(node: Node): string {
    return textWith(node, this.levelsOfRoot);
  }

  private ofChild(node: Node): string {
    return textWith(node, this.levelsOfChild);
  }

  private ownValue(operand: Node): string {
    return this.carry("prior", this.ofRoot(operand), () => this.ofChild(operand));
  }

  private carry(kind: string, ofRoot: string, ofChild: (column: string) => string): string {
    const stem = `${this.name}_${kind}`;
    const alike = this.carried.filter(({ name }) => name.startsWith(stem));
    const same = alike.find((column) => column.ofRoot === ofRoot && column.ofChild === ofChild(column.name));
    if (same) return same.name;
    const name = alike.length === 0 ? stem : `${stem}${alike.length + 1}`;
    this.carried.push({ name, ofRoot, ofChild: ofChild(name) });
    return name;
  }

  private connection(): string {
    const switches = loopTestSwitches(this.hierarchy);
    const { condition } = this.hierarchy.connectBy.parts;
    const priors = this.connectingPriors.filter((prior) => !switches.some((one) => contains(one, prior)));
    const edits = [
      ...priors.map((prior) => replace(prior, this.ownValue(prior.parts.operand))),
      ...this.levelsOfChild.filter((level) => !priors.some((prior) => contains(prior, level))),
    ];
    if (switches.length === 0) return textWith(condition, edits);
    const kept = conjunctsOf(condition).filter((conjunct) => !switches.includes(conjunct));
    return kept.map((conjunct) => asConjunct(conjunct, textWith(conjunct, edits))).join(this.sql` AND `);
  }

  private get connectingPriors(): Node<"Unary">[] {
    return this.hierarchy.priors.filter((prior) => contains(this.hierarchy.connectBy, prior));
  }

  private get testsForLoops(): boolean {
    return this.connectingPriors.length > 0 && loopTestSwitches(this.hierarchy).length === 0;
  }

  private get stopsAtLoops(): boolean {
    return this.testsForLoops && this.hierarchy.connectBy.parts.noCycle !== undefined;
  }

  /** Oracle sees a loop when a row has the PRIOR values of one of its ancestors. */
  private levelColumns(): Carried[] {
    const { sql, name } = this;
    const level = { name: this.level, ofRoot: "1", ofChild: `${this.level} + 1` };
    if (!this.testsForLoops) return [level];
    const operands = this.connectingPriors.map(({ parts }) => unbracketed(parts.operand));
    const keyOf = (values: string[]): string => sql`CAST(ROW(${values.join(", ")}) AS TEXT)`;
    const key = keyOf(operands.map((operand) => this.ofChild(operand)));
    const visited = {
      name: `${name}_visited`,
      ofRoot: sql`ARRAY[${keyOf(operands.map((operand) => this.ofRoot(operand)))}]`,
      ofChild: sql`array_append(${name}_visited, ${key})`,
    };
    const loops = sql`${key} = ANY (${visited.name})`;
    if (this.stopsAtLoops) return [level, visited, { name: `${name}_loops`, ofRoot: sql`FALSE`, ofChild: loops }];
    // Plain SQL has no RAISE. A cast that cannot succeed ends the query, and shows its text in the error.
    const failure = sql`CAST(${"'CONNECT BY loop in user data: '"} || ${key} AS INT4)`;
    return [{ ...level, ofChild: sql`CASE WHEN ${loops} THEN ${failure} ELSE ${level.ofChild} END` }, visited];
  }

  /** A row's place among its siblings after those of its ancestors, which sorts depth first. */
  private orderColumn(): Carried {
    const place = (levels: Edit[]): string => this.sql`row_number() OVER (${siblingKeys(this.hierarchy, levels)})`;
    return {
      name: this.order,
      ofRoot: this.sql`ARRAY[${place(this.levelsOfRoot)}]`,
      ofChild: this.sql`array_append(${this.order}, ${place(this.levelsOfChild)})`,
    };
  }

  private flags(): string[] {
    const { sql, name, level, order } = this;
    const flags: string[] = [];
    if (this.hierarchy.leafFlags.length > 0) {
      flags.push(
        sql`CASE WHEN LEAD(${level}) OVER (ORDER BY ${order}) > ${level} THEN 0 ELSE 1 END AS ${this.leafFlag}`,
      );
    }
    if (this.hierarchy.cycleFlags.length > 0) {
      const child = `${name}_child`;
      const isChild = `${child}.${order} = array_append(${name}.${order}, ${child}.${order}[${child}.${level}])`;
      const hasLoop = sql`EXISTS (SELECT 1 FROM ${name} ${child} WHERE ${child}.${name}_loops AND ${isChild})`;
      flags.push(sql`CASE WHEN ${this.stopsAtLoops ? hasLoop : sql`FALSE`} THEN 1 ELSE 0 END AS ${this.cycleFlag}`);
    }
    return flags;
  }
}

function listed(items: readonly string[]): string[] {
  return items.map((item, index) => `    ${item}${index < items.length - 1 ? "," : ""}`);
}
