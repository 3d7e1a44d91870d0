import { commentOutItem, converts, defineRule, rejected } from "../../src/rule/index.js";
import { OTHER_CALENDARS } from "../../src/target/capabilities/functions.js";
import { calledName, onCalls } from "./lib/calls.js";
import { otherCalendar } from "./lib/nls.js";

const EXAMPLE = "SELECT TO_DATE('1402-01-01', 'YYYY-MM-DD', 'NLS_CALENDAR=PERSIAN') FROM t;";

export default defineRule({
  id: "otherthan_gregorian",
  origin: "ugo",
  title: "Calendars other than the Gregorian",
  description: `GaussDB has only the Gregorian calendar. This finds another NLS_CALENDAR in the third argument of TO_DATE,
    TO_TIMESTAMP, TO_TIMESTAMP_TZ or TO_CHAR. Without that argument the same digits mean another day.`,
  advice: "Write the date in the Gregorian calendar, or convert it in the application.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts(
      "warning",
      "comments the third argument out",
      "The date is then taken as Gregorian, so it is another day.",
    ),
  },
  silentWith: [OTHER_CALENDARS],
  examples: [
    { oracle: EXAMPLE },
    {
      oracle: EXAMPLE,
      gaussdb:
        "SELECT TO_DATE('1402-01-01', 'YYYY-MM-DD' /* gaussdb-lint otherthan_gregorian: 'NLS_CALENDAR=PERSIAN' */) FROM t;",
      parameters: { otherthan_gregorian: "comment" },
    },
  ],
  calls: onCalls("TO_DATE TO_TIMESTAMP TO_TIMESTAMP_TZ TO_CHAR", (call, context) => {
    const nls = call.parts.arguments[2];
    const calendar = nls && otherCalendar(call);
    if (!nls || !calendar) return;
    context.report({
      at: nls,
      problem: `${calledName(call)} uses the ${calendar} calendar, and GaussDB has only the Gregorian.`,
      convert: () => commentOutItem(context, nls),
    });
  }),
});
