import { defineRule, leaves } from "../../src/rule/index.js";

export default defineRule({
  id: "bind_variable",
  origin: "gaussdb",
  title: "Bind variables in a script",
  description: `gsql has no VARIABLE command, so nothing gives a value to a \`:name\` or \`?\` in a script. Choose
    \`application\` for files of statements that a program prepares and binds through a driver.`,
  advice: "Put the statements in one block, and declare the variable there.",
  default: "ignore",
  values: {
    ignore: leaves("error", "gsql cannot bind it, so the target rejects the statement."),
    application: leaves("silent", "The program that runs the statement binds it.", {
      does: "takes the file for statements that a program binds",
    }),
  },
  examples: [{ oracle: "SELECT name FROM t WHERE id = :wanted;" }],
  visit: {
    Bind(bind, context) {
      // In a trigger, and in the function that is made of one, a colon names a row.
      if (context.isDynamic || bind.tree.tokens[0]?.value === "CREATE") return;
      context.report({ at: bind, problem: `${bind.text} is a bind variable.` });
    },
  },
});
