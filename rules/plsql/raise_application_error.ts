import { type Conversion, converts, defineRule, refuse, rejected, type RuleContext } from "../../src/rule/index.js";
import { resolveInScope } from "../../src/syntax/scope.js";
import type { Node } from "../../src/syntax/tree.js";
import { RAISE_APPLICATION_ERROR } from "../../src/target/capabilities/plsql.js";
import { isApplicationError, oraPrefix, targetError } from "./lib/error-codes.js";
import { freshName, inParameterOrder, integerValue } from "./lib/locals.js";
import { asOperand, codeLike, lines, type Piece, rewrite } from "./lib/rewrite.js";

const PARAMETERS = ["NUM", "MSG", "KEEPERRORSTACK"];

export default defineRule({
  id: "raise_application_error",
  origin: "gaussdb",
  title: "RAISE_APPLICATION_ERROR",
  description: `GaussDB has no RAISE_APPLICATION_ERROR, and its errors have a five-character SQLSTATE instead of a
    number. The conversion raises error -20*nnn* with the state \`UnnnE\` and with Oracle's message, which starts with
    \`ORA-20nnn:\`. The rules \`user_exception\` and \`sqlcode\` use the same states, so handlers catch what they did.

    An application that tests the number must test the SQLSTATE or the message instead.`,
  advice: "Use RAISE EXCEPTION USING ERRCODE = '…', MESSAGE = '…'.",
  default: "convert",
  values: {
    ignore: rejected({ consequence: "The target has no such procedure." }),
    convert: converts("note", "writes RAISE EXCEPTION", "Clients get the same message, and the number as a SQLSTATE."),
  },
  silentWith: [RAISE_APPLICATION_ERROR],
  examples: [
    {
      oracle: "CREATE PROCEDURE refuse_order IS\nBEGIN\n  RAISE_APPLICATION_ERROR(-20017, 'No stock');\nEND;\n/",
      gaussdb:
        "CREATE PROCEDURE refuse_order IS\nBEGIN\n  RAISE EXCEPTION USING ERRCODE = 'U017E', MESSAGE = 'ORA-20017: ' || 'No stock';\nEND;\n/",
    },
  ],
  calls: { RAISE_APPLICATION_ERROR: check, "DBMS_STANDARD.RAISE_APPLICATION_ERROR": check },
});

function check(call: Node<"Call">, context: RuleContext): void {
  const { callee } = call.parts;
  if (callee.kind !== "Name" || resolveInScope(callee)) return;
  context.report({ at: callee, problem: "GaussDB has no RAISE_APPLICATION_ERROR.", convert: () => toRaise(call) });
}

function toRaise(call: Node<"Call">): Conversion {
  const [number, message, keepsStack] = inParameterOrder(call.parts.arguments, PARAMETERS) ?? [];
  if (call.parent?.kind !== "CallStatement" || call.parent.parent?.kind !== "PlsqlStatement")
    return refuse("it is not a statement of a block");
  if (!number || !message) return refuse("it lacks a number or a message");
  if (keepsStack && keepsStack.descendants("Call").length + Number(keepsStack.kind === "Call") > 0) {
    return refuse("its third argument calls a function");
  }
  const code = codeLike(call);
  const raise = (state: Piece[], prefix: Piece[]): Piece[] =>
    code`RAISE EXCEPTION USING ERRCODE = ${state}, MESSAGE = ${prefix} || ${asText(message)}`;
  const computed = (name: Piece): Piece[] =>
    raise(
      code`${"'U'"} || SUBSTR(CAST(ROUND(-${name}) AS TEXT), 3) || ${"'E'"}`,
      code`${"'ORA'"} || ROUND(${name}) || ': '`,
    );

  const literal = integerValue(number);
  if (literal !== undefined) {
    // Oracle answers a number out of range with an error of its own.
    const raised = isApplicationError(literal) ? literal : -21000;
    return rewrite(call, raise([`'${targetError(raised).states[0]}'`], [`'${oraPrefix(raised)}: '`]));
  }
  if (number.kind === "Name") return rewrite(call, computed(number.text));
  const variable = freshName(call.tree, "error", "number");
  return rewrite(
    call,
    lines(call, code`DECLARE ${variable} NUMBER := ${number};`, code`BEGIN ${computed(variable)}; END`),
  );
}

/** A chain of `||` needs no brackets after another `||`. */
function asText(message: Node): Piece[] {
  let link = message;
  while (link.kind === "Binary" && link.parts.operator === "||") link = link.parts.left;
  return link.kind === "Binary" || link.kind === "Unary" ? asOperand(message) : [message];
}
