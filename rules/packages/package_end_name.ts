import { converts, defineRule, rejected, replace, type RuleContext } from "../../src/rule/index.js";
import { lastSegment } from "../../src/syntax/names.js";
import type { Token } from "../../src/syntax/token.js";
import { PACKAGE_END_WITHOUT_NAME } from "../../src/target/capabilities/packages.js";
import { spelling } from "./lib/names.js";
import { onUnits, type Unit } from "./lib/units.js";

export default defineRule({
  id: "package_end_name",
  origin: "gaussdb",
  title: "A package's END without its name",
  description: `GaussDB finds the end of a package by its name: END must be followed by that name, in the same letter
    case if it is quoted, with no comment on either side.`,
  advice: "End the package with `END name;`.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes the name", "The name is written after END."),
  },
  silentWith: [PACKAGE_END_WITHOUT_NAME],
  examples: [
    {
      oracle: "CREATE PACKAGE limits AS\n  most CONSTANT NUMBER := 9;\nEND;\n/",
      gaussdb: "CREATE PACKAGE limits AS\n  most CONSTANT NUMBER := 9;\nEND limits;\n/",
    },
  ],
  visit: onUnits(checkEnd),
});

function checkEnd(unit: Unit, context: RuleContext): void {
  const { end } = unit.parts;
  const semicolon = unit.lastToken;
  if (!end || semicolon.value !== ";") return;
  const name = lastSegment(unit.parts.name);
  const { label } = end.parts;
  const { source } = unit.tree;
  const between = { start: end.firstToken.end, end: semicolon.start };
  const gaps = label ? source.slice(between.start, label.start) + source.slice(label.end, between.end) : source.slice(between.start, between.end);
  const comments = gaps.trim() === "" ? "" : gaps;
  const isNamed = label?.parts.segments.length === 1 && folded(label.firstToken) === folded(name);
  if (isNamed && comments === "") return;
  context.report({
    at: end,
    problem: `The package ${name.text} does not end with ${isNamed ? "just " : ""}its name.`,
    convert: () => [replace({ start: between.start, end: semicolon.end }, ` ${name.text};${comments}`)],
  });
}

/** GaussDB folds a name without quotes to lower case. */
function folded(identifier: Token): string {
  return identifier.kind === "QuotedName" ? spelling(identifier) : identifier.text.toLowerCase();
}
