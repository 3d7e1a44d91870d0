import {
  type Conversion,
  converts,
  defineRule,
  refuse,
  rejected,
  replace,
  type RuleContext,
} from "../../src/rule/index.js";
import { baseName, storedName } from "../../src/syntax/names.js";
import { resolveInScope } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { XML_TYPE } from "../../src/target/capabilities/types.js";
import { isKeyColumn, tableColumnOf } from "./lib/columns.js";
import { describeType, holderOf } from "./lib/holders.js";
import { type DataType, forTypes, missingType, retype } from "./lib/type-handlers.js";
import { xmlMethodOf } from "./lib/xml-methods.js";

export default defineRule({
  id: "xml_support",
  origin: "ugo",
  title: "The XMLTYPE type",
  description: `Older targets have no XMLTYPE, so it becomes TEXT or JSON. A variable whose methods are called is not
    converted, since neither type has them. A method of a column, a field or a result is an error where it is called.

    Where XMLTYPE exists it stays, without \`SYS.\` before it. There it holds 1 GB, takes no plain string without a
    constructor, and cannot be compared; so it is an error in a key or an index.`,
  advice: "Store the document as TEXT, and read it in the application.",
  default: "text",
  values: {
    ignore: rejected(),
    text: converts("warning", "writes TEXT", "TEXT holds 1 GB, does not check that it is XML, and has no methods."),
    json: converts("warning", "writes JSON", "JSON holds 1 GB, and the documents must be rewritten as JSON."),
  },
  consults: [XML_TYPE],
  examples: [
    {
      parameters: { gauss_version: "2.7" },
      oracle: "CREATE TABLE invoice (id NUMBER, document SYS.XMLTYPE);",
      gaussdb: "CREATE TABLE invoice (id NUMBER, document TEXT);",
    },
    {
      parameters: { xml_support: "json" },
      oracle: "CREATE TABLE invoice (id NUMBER, document XMLTYPE);",
      gaussdb: "CREATE TABLE invoice (id NUMBER, document JSON);",
    },
  ],
  types: forTypes(["XMLTYPE", "SYS.XMLTYPE", "PUBLIC.XMLTYPE"], (type, context) => {
    if (type.parts.ref) return;
    if (!context.lacks(XML_TYPE)) return checkNative(type, context);
    const problem = context.target.has(XML_TYPE) ? `${describeType(type)}.` : missingType(type);
    context.report({ at: type, problem, convert: () => convert(type, context) });
  }),
  visit: { Call: checkMethodCall },
});

function checkMethodCall({ parts: { callee } }: Node<"Call">, context: RuleContext): void {
  if (!context.converts || !context.lacks(XML_TYPE)) return;
  const method = xmlMethodOf(callee, context.catalog);
  if (!method) return;
  context.report({
    at: method,
    problem: `This calls the method ${method.text} of an XMLTYPE value.`,
    convert: () => refuse(`the value becomes ${context.value.toUpperCase()}, which has no methods`),
  });
}

function convert(type: DataType, context: RuleContext): Conversion {
  const holder = holderOf(type);
  const isVariable = holder?.kind === "VariableDeclaration" || holder?.kind === "Parameter";
  if (isVariable && hasMethodCalls(holder)) return refuse("its methods are called, and only XMLTYPE has them");
  if (context.value === "json" && isKey(type, context)) return refuse("JSON cannot be in a key or an index");
  return [retype(type, context.value.toUpperCase())];
}

function checkNative(type: DataType, context: RuleContext): void {
  const problem = `${describeType(type)}.`;
  if (isKey(type, context)) {
    const consequence = "GaussDB cannot compare XMLTYPE, so it refuses the key or index on this column.";
    return context.report({
      at: type,
      problem,
      level: "error",
      consequence,
      advice: "Key the table on another column.",
    });
  }
  const schema = { start: type.start, end: type.lastToken.start };
  const hasSchema = schema.end > schema.start;
  if (hasSchema && !context.converts) {
    return context.report({
      at: type,
      problem: `${describeType(type)}, but GaussDB's XMLTYPE is not in SYS.`,
      advice: "Remove SYS.",
    });
  }
  context.report({
    at: type,
    problem,
    level: "note",
    consequence: "On GaussDB it holds 1 GB, cannot be compared, and takes no plain string.",
    advice: hasSchema ? "fix removes SYS, where GaussDB does not keep it." : "Build its values with XMLTYPE(…).",
    convert: () => (hasSchema ? [replace(schema, "")] : []),
  });
}

function isKey(type: DataType, context: RuleContext): boolean {
  const column = tableColumnOf(type, context);
  return column !== undefined && isKeyColumn(column);
}

function hasMethodCalls(variable: Node<"VariableDeclaration" | "Parameter">): boolean {
  const name = baseName(variable.parts.name);
  const scope = variable.ancestor("Block", "Subprogram", "CreatePackageBody");
  return (scope?.descendants("Name") ?? []).some((use) => {
    const [first, method] = use.parts.segments;
    return first && method && storedName(first) === name && resolveInScope(use)?.declaration === variable;
  });
}
