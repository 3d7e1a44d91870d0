import {
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  refuse,
  rejected,
  replaceNode,
} from "../../src/rule/index.js";
import { stringValue } from "../../src/syntax/literals.js";
import type { Node } from "../../src/syntax/tree.js";
import { isRowTrigger, rowsByName, testsUpdatedColumn } from "./lib/trigger-rows.js";

const PLAIN_NAME = /^[\p{L}][\p{L}\p{N}_$#]*$/u;

const trigger = (condition: string): string => `CREATE TABLE stock (qty NUMBER, changed DATE);
CREATE TRIGGER stock_stamp BEFORE UPDATE ON stock FOR EACH ROW
BEGIN
  IF ${condition} THEN :NEW.changed := SYSDATE; END IF;
END;
/`;

export default defineRule({
  id: "updating_column",
  origin: "gaussdb",
  title: "UPDATING('column') in a trigger",
  description: `Oracle tells a trigger whether the UPDATE names a column. GaussDB does not; a row trigger there can only
    see whether the column's value has changed.`,
  advice: "Compare :NEW with :OLD, or give the column a trigger of its own with UPDATE OF.",
  default: "ignore",
  values: {
    ignore: rejected({ consequence: "The trigger is not converted." }),
    compare: converts(
      "warning",
      "compares the old value with the new",
      "It is false for an UPDATE that sets the column to the value that it has, and true when a trigger changes it.",
    ),
  },
  examples: [
    {
      oracle: trigger("UPDATING('qty')"),
      gaussdb: trigger("(UPDATING AND :NEW.qty IS DISTINCT FROM :OLD.qty)"),
      parameters: { updating_column: "compare" },
    },
  ],
  calls: {
    UPDATING(call, context) {
      const owner = call.ancestor("CreateTrigger");
      if (!owner || !testsUpdatedColumn(call)) return;
      context.report({
        at: call,
        problem: "GaussDB cannot tell which columns an UPDATE names.",
        convert: () => compareValues(call, owner),
      });
    },
  },
});

function compareValues(call: Node<"Call">, owner: Node<"CreateTrigger">): Conversion {
  if (!isRowTrigger(owner)) return refuse("a statement trigger has no rows to compare");
  const [argument] = call.parts.arguments;
  const token = argument?.kind === "Literal" ? argument.parts.token : undefined;
  const column = token?.kind === "String" ? stringValue(token) : "";
  if (!PLAIN_NAME.test(column)) return refuse("its argument is not a column's plain name");
  const [before, after] = [...rowsByName(owner).keys()].map((row) => `:${inCaseOf(call.firstToken, row)}.${column}`);
  const words = (text: string): string => inCaseOf(call.firstToken, text);
  return [replaceNode(call, `(${words("UPDATING AND")} ${after} ${words("IS DISTINCT FROM")} ${before})`)];
}
