import { commentOut, converts, defineRule, rejected } from "../../src/rule/index.js";
import { kindOfSetting } from "./lib/session-settings.js";

const TEXT_COMPARISON = "Text is sorted and compared by the database's collation.";

const LOSSES: Readonly<Record<string, string>> = {
  CONSTRAINTS: "Deferrable constraints are checked as they were declared.",
  CONTAINER: "What follows runs in the database that the client connected to.",
  ISOLATION_LEVEL: "Transactions run as READ COMMITTED.",
  NLS_COMP: TEXT_COMPARISON,
  NLS_DATE_FORMAT: "Dates written without a format are read and shown in the target's own, which may give other dates.",
  NLS_LENGTH_SEMANTICS: "Lengths that do not say CHAR count bytes.",
  NLS_NUMERIC_CHARACTERS: "Numbers in strings are read and shown with a decimal point.",
  NLS_SORT: TEXT_COMPARISON,
  PLSQL_CCFLAGS: "Conditional compilation does not see these flags.",
};

export default defineRule({
  id: "session_semantics",
  origin: "gaussdb",
  title: "Session settings that change results",
  description: `ALTER SESSION settings that GaussDB lacks and that the statements after them may rely on: date formats,
    languages, sort orders, length semantics, the container, the edition. A parameter that is not known counts as one.`,
  advice:
    "Make the statements after it independent of the setting, for example with a format in each TO_DATE, and take it out.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts("warning", "comments the statement out", "What follows runs without the setting."),
  },
  examples: [
    {
      oracle: "ALTER SESSION SET NLS_DATE_FORMAT = 'DD.MM.YYYY';",
      gaussdb: "/* gaussdb-lint session_semantics: ALTER SESSION SET NLS_DATE_FORMAT = 'DD.MM.YYYY'; */",
      parameters: { session_semantics: "comment" },
    },
  ],
  visit: {
    AlterSession(node, context) {
      const [setting, second] = node.parts.settings;
      // Several settings are first given a statement each by alter_session, or are an error of that rule.
      if (!setting || second || kindOfSetting(setting) !== "semantic") return;
      const { name } = setting.parts;
      context.report({
        at: setting.firstToken,
        problem: `GaussDB has no parameter ${name}.`,
        consequence: context.converts ? LOSSES[name] : undefined,
        convert: () => [commentOut(context, node)],
      });
    },
  },
});
