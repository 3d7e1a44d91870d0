import {
  commentOut,
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  refuse,
  rejected,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { kindOfSetting, valueOfSetting } from "./lib/session-settings.js";
import { leadingKeywords } from "./lib/statement-kinds.js";

const OFFSET = /^[+-]?\d{1,2}:\d\d$/;

export default defineRule({
  id: "alter_session",
  origin: "gaussdb",
  title: "ALTER SESSION",
  description: `GaussDB's ALTER SESSION sets one of its own parameters at a time. Oracle's settings for tuning, tracing and
    parallel execution become comments, as do those that ask for Oracle's defaults, such as NLS_LANGUAGE = AMERICAN.
    TIME_ZONE becomes TIME ZONE; an offset is written as an interval, because GaussDB reads \`'+08:00'\` as west of Greenwich.
    Settings that change results belong to session_semantics.`,
  advice: "Take the statement out, or set GaussDB's own parameter.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes GaussDB's form, or a comment", "No result changes."),
  },
  examples: [
    {
      oracle: "ALTER SESSION ENABLE PARALLEL DML;\nALTER SESSION SET TIME_ZONE = '+08:00';",
      gaussdb: `/* gaussdb-lint alter_session: ALTER SESSION ENABLE PARALLEL DML; */
ALTER SESSION SET TIME ZONE INTERVAL '+08:00' HOUR TO MINUTE;`,
    },
  ],
  visit: {
    AlterSession(node, context) {
      const { action, settings } = node.parts;
      const [setting, second] = settings;
      if (!setting) {
        const problem = `GaussDB has no ALTER SESSION ${action}.`;
        context.report({ at: leadingKeywords(node, action), problem, convert: () => [commentOut(context, node)] });
      } else if (second) {
        const problem = "GaussDB sets one parameter in a statement.";
        context.report({ at: second.firstToken, problem, convert: () => settings.slice(1).map(startStatementAt) });
      } else {
        checkSetting(node, setting, context);
      }
    },
  },
});

function startStatementAt(setting: Node<"Setting">): Edit {
  const { tokenBefore, start, tree } = setting;
  const head = inCaseOf(tree.tokens[0] ?? setting.firstToken, "ALTER SESSION SET");
  const end = tokenBefore?.end ?? start;
  return {
    start: tokenBefore?.value === "," ? tokenBefore.start : end,
    end,
    text: `;\n${head}${end === start ? " " : ""}`,
  };
}

function checkSetting(statement: Node, setting: Node<"Setting">, context: RuleContext): void {
  const kind = kindOfSetting(setting);
  const at = setting.firstToken;
  const problem = `GaussDB has no parameter ${setting.parts.name}.`;
  if (kind === "harmless") context.report({ at, problem, convert: () => [commentOut(context, statement)] });
  if (kind !== "time zone") return;
  context.report({
    at,
    problem,
    level: context.converts ? "warning" : undefined,
    consequence: context.converts ? "On the target the session's time zone moves SYSDATE too." : undefined,
    convert: () => timeZone(setting),
  });
}

function timeZone(setting: Node<"Setting">): Conversion {
  const [value] = setting.parts.values;
  const keywords = (text: string): string => inCaseOf(setting.firstToken, text);
  if (value?.value === "LOCAL") return [replaceNode(setting, keywords("TIME ZONE LOCAL"))];
  if (value?.kind !== "String" || value !== setting.lastToken)
    return refuse("the time zone is neither an offset nor a region");
  const zone = OFFSET.test(valueOfSetting(setting))
    ? `${keywords("INTERVAL")} ${value.text} ${keywords("HOUR TO MINUTE")}`
    : value.text;
  return [replaceNode(setting, `${keywords("TIME ZONE")} ${zone}`)];
}
