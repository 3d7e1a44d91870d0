import { insertAfter, refuse, replace, type RuleContext } from "../../../src/rule/index.js";
import { baseName, fullName, qualifierOf } from "../../../src/syntax/names.js";
import type { Node } from "../../../src/syntax/tree.js";
import { nodesUnder } from "./blocks.js";
import { sourcesOf } from "./references.js";
import { freshName } from "./writing.js";

export function checkUnnamedSubqueries(select: Node<"Select">, context: RuleContext): void {
  const unnamed = sourcesOf(select).filter(
    (table) => table.kind === "TableReference" && table.parts.source.kind === "Subquery" && !table.parts.alias,
  );
  for (const [index, table] of unnamed.entries()) {
    if (index === 0) continue;
    context.report({
      at: table.firstToken,
      problem: "This is not the only subquery without an alias in its FROM clause.",
      convert: () => [insertAfter(table, ` ${freshName(select, "subquery")}_${index + 1}`)],
    });
  }
}

export function checkRepeatedNames(select: Node<"Select">, context: RuleContext): void {
  const seen = new Set<string>();
  for (const [index, table] of sourcesOf(select).entries()) {
    const name = table.parts.alias?.parts.name ?? (table.kind === "TableReference" ? table.parts.source : undefined);
    if (name?.kind !== "Name" || name.firstToken.kind === "Placeholder") continue;
    const isRepeated = seen.has(fullName(name));
    seen.add(fullName(name));
    if (!isRepeated) continue;
    context.report({
      at: name,
      problem: `Two tables of one FROM clause are called ${name.text}.`,
      advice: "Give each table an alias of its own.",
      convert() {
        const isUsed = nodesUnder(select, "Name").some(
          (other) =>
            qualifierOf(other) === baseName(name) ||
            (other.parent?.kind === "Star" && baseName(other) === baseName(name)),
        );
        if (isUsed) return refuse("it is not clear which of them each column belongs to");
        const alias = `${freshName(select, "repeated")}_${index + 1}`;
        return [table.parts.alias ? replace(name, alias) : insertAfter(table, ` ${alias}`)];
      },
    });
  }
}
