import { converts, defineRule, rejected, replace } from "../../src/rule/index.js";
import { STAR_PRECISION } from "../../src/target/capabilities/types.js";
import { describeType } from "./lib/holders.js";
import { forTypes, retype } from "./lib/type-handlers.js";

export default defineRule({
  id: "star_precision",
  origin: "gaussdb",
  title: "NUMBER(*, s)",
  description: `A precision of \`*\` means 38 digits. DBMS_METADATA prints every INTEGER column as NUMBER(*,0). GaussDB
    takes only a number there.`,
  advice: "Write 38 for the *, or plain NUMBER when there is no scale.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes 38, or plain NUMBER when there is no scale", "The type holds the same values."),
  },
  silentWith: [STAR_PRECISION],
  examples: [
    {
      oracle: "CREATE TABLE stock (id NUMBER(*,0), ratio NUMBER(*));",
      gaussdb: "CREATE TABLE stock (id NUMBER(38,0), ratio NUMBER);",
    },
  ],
  types: forTypes(["NUMBER", "NUMERIC", "DECIMAL", "DEC"], (type, context) => {
    const [precision, scale] = type.parts.sizes;
    if (!precision?.parts.isStar) return;
    context.report({
      at: type,
      problem: `${describeType(type)}, but GaussDB has no * precision.`,
      convert: () => [
        scale ? replace(precision, "38") : retype(type, type.parts.name === "NUMBER" ? "NUMBER" : "NUMBER(38)"),
      ],
    });
  }),
});
