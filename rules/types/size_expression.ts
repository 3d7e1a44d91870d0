import { converts, defineRule, refuse, rejected, replaceNode } from "../../src/rule/index.js";
import { SIZE_EXPRESSIONS } from "../../src/target/capabilities/types.js";
import { describeHolder } from "./lib/holders.js";
import { staticInteger } from "./lib/static-integers.js";

export default defineRule({
  id: "size_expression",
  origin: "gaussdb",
  title: "A length given by an expression",
  description: `Since Oracle 12.2, PL/SQL takes a constant expression as a length or a precision. GaussDB takes only a
    number. The conversion works out expressions of whole numbers, arithmetic and the project's constants.`,
  advice: "Write the number.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes its value", "Its value takes its place."),
  },
  silentWith: [SIZE_EXPRESSIONS],
  examples: [
    {
      oracle:
        "DECLARE\n  width CONSTANT NUMBER := 30;\n  title VARCHAR2(2 * width + 1);\nBEGIN\n  title := 'a.b';\nEND;\n/",
      gaussdb: "DECLARE\n  width CONSTANT NUMBER := 30;\n  title VARCHAR2(61);\nBEGIN\n  title := 'a.b';\nEND;\n/",
    },
  ],
  visit: {
    TypeSize(size, context) {
      if (size.parts.value !== undefined || size.parts.isStar) return;
      // JSON and VECTOR take keywords there.
      if (size.parent?.kind === "DataType" && ["JSON", "VECTOR"].includes(size.parent.parts.name)) return;
      const [expression] = size.children;
      // Variables and flags are filled in, or reported, by their own rules.
      const isOpen = size.tokens.some(({ kind, value }) => kind === "Placeholder" || value.startsWith("$"));
      if (!expression || isOpen) return;
      context.report({
        at: expression,
        problem: `${describeHolder(size.parent ?? size)} has an expression as its size, where GaussDB takes a number.`,
        convert() {
          const value = staticInteger(expression, context.catalog);
          return value === undefined ? refuse("its value is not known") : [replaceNode(expression, String(value))];
        },
      });
    },
  },
});
