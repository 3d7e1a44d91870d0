import { commentOut, converts, defineRule, inCaseOf, rejected, replaceNode } from "../../src/rule/index.js";
import { isAccount } from "./lib/accounts.js";

export default defineRule({
  id: "external_global_user_support",
  origin: "ugo",
  title: "External and global users",
  description: `GaussDB has no IDENTIFIED EXTERNALLY or GLOBALLY. \`convert\` writes PASSWORD DISABLE, with which an account can
    log in only through Kerberos, a certificate or another method that the server is set up for. No password is made up.`,
  advice: "Write PASSWORD DISABLE, and set up the account's authentication on the server.",
  default: "ignore",
  values: {
    ignore: rejected(),
    convert: converts(
      "warning",
      "writes PASSWORD DISABLE",
      "The account cannot log in until the server is set up to authenticate it.",
    ),
    comment: converts("warning", "comments the statement out", "The account is not created or changed."),
  },
  examples: [
    {
      oracle: "CREATE USER batch_runner IDENTIFIED EXTERNALLY;",
      gaussdb: "CREATE USER batch_runner PASSWORD DISABLE;",
      parameters: { external_global_user_support: "convert" },
    },
    {
      oracle: "CREATE USER ada IDENTIFIED GLOBALLY AS 'CN=ada';",
      gaussdb: "/* gaussdb-lint external_global_user_support: CREATE USER ada IDENTIFIED GLOBALLY AS 'CN=ada'; */",
      parameters: { external_global_user_support: "comment" },
    },
  ],
  visit: {
    Authentication(node, context) {
      const { method } = node.parts;
      const { parent } = node;
      if ((method !== "EXTERNALLY" && method !== "GLOBALLY") || !isAccount(parent)) return;
      context.report({
        at: node,
        problem: `Account ${parent.parts.name.text} is identified ${method.toLowerCase()}.`,
        convert: () => [
          context.value === "comment"
            ? commentOut(context, parent)
            : replaceNode(node, inCaseOf(node.firstToken, "PASSWORD DISABLE")),
        ],
      });
    },
  },
});
