import { converts, defineRule, inCaseOf, rejected, replaceNode } from "../../src/rule/index.js";
import { isAccount, passwordFault } from "./lib/accounts.js";

export default defineRule({
  id: "unusable_password",
  origin: "gaussdb",
  title: "Passwords that GaussDB refuses",
  description: `By default a GaussDB password has 8 to 32 characters from at least three of four classes (capitals, small letters,
    digits and \`~!@#$%^&*()-_=+\\|[{}];:,<.>/?\`), and is not the account's name, forwards or backwards. Oracle's password
    hashes (IDENTIFIED BY VALUES) cannot be used. No password is made up, and none is printed.`,
  advice: "Choose a password of 8 to 32 characters from three of: capitals, small letters, digits and punctuation.",
  default: "ignore",
  values: {
    ignore: rejected(),
    disable: converts("warning", "writes PASSWORD DISABLE", "The account cannot log in until it is given a password."),
  },
  examples: [
    {
      oracle: "CREATE USER trainee IDENTIFIED BY trainee;",
      gaussdb: "CREATE USER trainee PASSWORD DISABLE;",
      parameters: { unusable_password: "disable" },
    },
  ],
  visit: {
    Authentication(node, context) {
      const { parent, firstToken } = node;
      if (!isAccount(parent)) return;
      const fault = passwordFault(parent);
      if (!fault) return;
      context.report({
        at: firstToken,
        problem: `The password of ${parent.parts.name.text} ${fault}.`,
        convert: () => [replaceNode(node, inCaseOf(firstToken, "PASSWORD DISABLE"))],
      });
    },
  },
});
