import { converts, defineRule, rejected, type RuleContext } from "../../src/rule/index.js";
import { ROWID_TYPE } from "../../src/target/capabilities/types.js";
import { isUnconstrained } from "./lib/holders.js";
import { type DataType, missingType, retype } from "./lib/type-handlers.js";

export default defineRule({
  id: "rowid_type",
  origin: "gaussdb",
  title: "The ROWID and UROWID types",
  description: `Most targets have no type for the address of a row. The conversion writes a VARCHAR2 that holds the same
    text. Addresses copied from Oracle do not find any row on GaussDB.`,
  advice: "Store the row's primary key instead.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("warning", "writes VARCHAR2", "VARCHAR2 holds the text of an address, but that finds no row."),
  },
  consults: [ROWID_TYPE],
  examples: [
    {
      oracle: "CREATE TABLE rejected_row (source_row ROWID, reason VARCHAR2(200));",
      gaussdb: "CREATE TABLE rejected_row (source_row VARCHAR2(18), reason VARCHAR2(200));",
    },
  ],
  types: {
    ROWID(type, context) {
      if (context.lacks(ROWID_TYPE)) report(type, 18, context);
    },
    UROWID(type, context) {
      // The size counts bytes, and their text is in base 64 after a star.
      const bytes = type.parts.sizes[0]?.parts.value;
      report(type, bytes === undefined ? 4000 : Math.max(18, Math.ceil((bytes * 4) / 3) + 1), context);
    },
  },
});

function report(type: DataType, length: number, context: RuleContext): void {
  const replacement = isUnconstrained(type) ? "VARCHAR2" : `VARCHAR2(${length})`;
  context.report({ at: type, problem: missingType(type), convert: () => [retype(type, replacement)] });
}
