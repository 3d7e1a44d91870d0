import {
  commentOut,
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { SUBTYPES } from "../../src/target/capabilities/plsql.js";
import { meansTheSameAt, usesOf } from "./lib/locals.js";

export default defineRule({
  id: "local_subtype",
  origin: "gaussdb",
  title: "SUBTYPE in a block or routine",
  description: `GaussDB before 10.0 has no SUBTYPE. The conversion writes the base type at each use, with NOT NULL for
    variables and fields. A RANGE is lost, which gives a warning.`,
  advice: "Write the base type at each use.",
  default: "expand",
  values: {
    ignore: rejected(),
    expand: converts("note", "writes the base type at each use", "The variables hold the same values."),
  },
  silentWith: [SUBTYPES],
  examples: [
    {
      oracle: "DECLARE\n  SUBTYPE money_t IS NUMBER(12, 2);\n  total money_t;\nBEGIN\n  total := 0;\nEND;\n/",
      gaussdb:
        "DECLARE\n  /* gaussdb-lint local_subtype: SUBTYPE money_t IS NUMBER(12, 2); */\n  total NUMBER(12, 2);\nBEGIN\n  total := 0;\nEND;\n/",
    },
  ],
  visit: {
    SubtypeDeclaration(subtype, context) {
      if (!subtype.ancestor("Block", "CompoundTrigger")) return;
      const losesRange = context.converts && subtype.descendants("RangeConstraint").length > 0;
      context.report({
        at: subtype.parts.name,
        problem: `${subtype.parts.name.text} is a SUBTYPE.`,
        convert: () => expand(subtype, context),
        ...(losesRange && { level: "warning", consequence: "Its RANGE is no longer checked." }),
      });
    },
  },
});

function expand(subtype: Node<"SubtypeDeclaration">, context: RuleContext): Conversion {
  const { type, nullability } = subtype.parts;
  const edits: Edit[] = [commentOut(context, subtype)];
  for (const { name } of usesOf(subtype)) {
    const use = name.parent;
    if (use?.kind !== "DataType") return refuse(`${name.text} is also used other than as a type`);
    if (!meansTheSameAt(type, use)) return refuse("its base type is hidden where it is used");
    const owner = use.parent;
    // A parameter or a result takes neither a size nor a constraint from its subtype.
    const isBare = use.parts.sizes.length > 0 || owner?.kind === "Parameter" || owner?.kind === "ReturnClause";
    const base = isBare ? withoutSizes(type) : type.text;
    const takesConstraint =
      owner?.kind === "VariableDeclaration" ||
      owner?.kind === "FieldDefinition" ||
      owner?.kind === "SubtypeDeclaration";
    edits.push(replace(name, base));
    if (nullability?.parts.isNotNull && takesConstraint && !owner.parts.nullability) {
      edits.push(insertAfter(use, inCaseOf(subtype.firstToken, " NOT NULL")));
    }
  }
  return edits;
}

function withoutSizes(type: Node): string {
  return type.kind === "DataType" && type.parts.sizes.length > 0
    ? inCaseOf(type.firstToken, type.parts.name)
    : type.text;
}
