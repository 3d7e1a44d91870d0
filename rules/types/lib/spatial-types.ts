import { converts, defineRule, rejected, replaceNode, type Rule, type RuleContext } from "../../../src/rule/index.js";
import { parseScript } from "../../../src/syntax/script.js";
import { SPATIAL_TYPES } from "../../../src/target/capabilities/types.js";
import { type DataType, forTypes, isProjectType, missingType, reportConstructor } from "./type-handlers.js";

/** The three types that have a parameter of their own in UGO's table. Each heeds the others' values. */
export const SPATIAL_RULES = {
  SDO_GEOMETRY: spatialTypeRule("SDO_GEOMETRY"),
  MBRCOORDLIST: spatialTypeRule("MBRCOORDLIST"),
  GEOMETRY: spatialTypeRule("GEOMETRY"),
};

/** Whether the user named this type as a replacement, as in `SDO_GEOMETRY: geometry`, and so says that it exists. */
export function isChosenType(type: DataType, context: RuleContext): boolean {
  return Object.values(SPATIAL_RULES)
    .map((rule) => context.stateOf(rule))
    .some(({ converts: isSet, value }) => isSet && value.toUpperCase() === type.text.toUpperCase());
}

/** A rule that writes the type which the user names in place of one of Oracle Spatial's. */
function spatialTypeRule(name: string): Rule {
  return defineRule({
    id: name,
    origin: "ugo",
    title: `The ${name} type`,
    description: `GaussDB has no ${name} type. Set this parameter to a type of your own, or of an extension, to write that
      in its place, with or without \`MDSYS.\` before it. Its constructor is always an error.

      The rule is silent where the project itself defines a type of this name.`,
    advice: "Create a type that holds the same data, or use a spatial extension's.",
    default: "ignore",
    values: { ignore: rejected() },
    openValue: {
      ...converts("warning", "writes that type", "The type must exist on the target, and it lacks Oracle's methods."),
      placeholder: "<type name>",
      sample: "TEXT",
      accepts: isTypeName,
    },
    optInOnly: true,
    silentWith: [SPATIAL_TYPES],
    examples: [
      {
        parameters: { [name]: "TEXT" },
        oracle: `CREATE TABLE site (id NUMBER, outline MDSYS.${name});`,
        gaussdb: "CREATE TABLE site (id NUMBER, outline TEXT);",
      },
    ],
    calls: { [name]: reportConstructor, [`MDSYS.${name}`]: reportConstructor },
    types: forTypes([name, `MDSYS.${name}`], (type, context) => {
      if (isChosenType(type, context) || isProjectType(type, context)) return;
      context.report({ at: type, problem: missingType(type), convert: () => [replaceNode(type, context.value)] });
    }),
  });
}

/** One type and nothing else, since the text goes into the user's SQL. */
function isTypeName(text: string): boolean {
  const [tree] = parseScript(`CREATE TABLE t (c ${text})`);
  const column = tree?.body?.kind === "CreateTable" ? tree.body.parts.columns[0] : undefined;
  return tree?.errors.length === 0 && column?.parts.type?.kind === "DataType" && column.parts.type.text === text;
}
