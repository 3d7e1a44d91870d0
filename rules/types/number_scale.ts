import { converts, defineRule, rejected, replace, replaceNode } from "../../src/rule/index.js";
import { ANY_NUMBER_SCALE } from "../../src/target/capabilities/types.js";
import { describeType } from "./lib/holders.js";
import { forTypes } from "./lib/type-handlers.js";

export default defineRule({
  id: "number_scale",
  origin: "gaussdb",
  title: "A negative scale, or one above the precision",
  description: `Oracle rounds NUMBER(5,-2) to hundreds, and limits NUMBER(2,5) to values below 0.001. GaussDB takes only
    a scale from 0 to the precision. The conversion writes the smallest such type that holds every value.`,
  advice: "Use a scale from 0 to the precision, and round or check the values in SQL.",
  default: "ignore",
  values: {
    ignore: rejected(),
    convert: converts(
      "warning",
      "writes the nearest wider type",
      "The type takes values that Oracle rounds or refuses.",
    ),
  },
  silentWith: [ANY_NUMBER_SCALE],
  examples: [
    {
      parameters: { number_scale: "convert" },
      oracle: "CREATE TABLE budget (id NUMBER, amount NUMBER(5,-2), rate NUMBER(2,5));",
      gaussdb: "CREATE TABLE budget (id NUMBER, amount NUMBER(7,0), rate NUMBER(5,5));",
    },
  ],
  types: forTypes(["NUMBER", "NUMERIC", "DECIMAL", "DEC"], (type, context) => {
    const [precisionSize, scaleSize] = type.parts.sizes;
    if (!precisionSize || !scaleSize) return;
    const precision = precisionSize.parts.isStar ? 38 : precisionSize.parts.value;
    const scale = scaleSize.parts.value;
    if (precision === undefined || scale === undefined || (scale >= 0 && scale <= precision)) return;
    context.report({
      at: type,
      problem: `${describeType(type)}, but on GaussDB a scale must be from 0 to the precision.`,
      convert: () =>
        scale < 0
          ? [replace(precisionSize, String(precision - scale)), replaceNode(scaleSize, "0")]
          : [replace(precisionSize, String(scale))],
    });
  }),
});
