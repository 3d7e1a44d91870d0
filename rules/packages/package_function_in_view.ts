import { packageOf } from "../../src/catalog/programs.js";
import { defineRule, leaves } from "../../src/rule/index.js";
import { VIEWS_OUTLIVE_PACKAGE_BODY } from "../../src/target/capabilities/packages.js";
import { staysPackage } from "./lib/layout.js";
import { titleOf } from "./lib/units.js";
import { memberUses } from "./lib/uses.js";

export default defineRule({
  id: "package_function_in_view",
  origin: "gaussdb",
  title: "A view that calls a package's function",
  description: `GaussDB ties a view to the function as it is when the view is created. Creating the package's body makes
    its functions anew, and queries of the view then fail until the view is created again. On commercial GaussDB,
    \`plpgsql_dependency\` in \`behavior_compat_options\` prevents that.`,
  advice: "Create the view after the package's body, and again whenever you replace the body.",
  default: "ignore",
  values: { ignore: leaves("warning", "The view stops working whenever the package's body is created or replaced.") },
  silentWith: [VIEWS_OUTLIVE_PACKAGE_BODY],
  examples: [
    {
      oracle: `CREATE PACKAGE pay AS FUNCTION net (gross NUMBER) RETURN NUMBER; END pay;
/
CREATE PACKAGE BODY pay AS FUNCTION net (gross NUMBER) RETURN NUMBER IS BEGIN RETURN gross * 0.8; END; END pay;
/
CREATE VIEW net_pay AS SELECT pay.net(n) AS amount FROM t;`,
    },
  ],
  visit: {
    CreateView(view, context) {
      const use = memberUses(view.tree, context.catalog).find(
        ({ declaration, unit }) =>
          declaration.kind === "Subprogram" && staysPackage(context, packageOf(context.catalog, unit)),
      );
      if (use)
        context.report({
          at: use.name,
          problem: `The view ${view.parts.name.text} calls ${titleOf(use.declaration)}.`,
        });
    },
  },
});
