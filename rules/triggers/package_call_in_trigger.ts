import { resolveDeclaration } from "../../src/catalog/programs.js";
import { defineRule, leaves } from "../../src/rule/index.js";
import { PACKAGES } from "../../src/target/capabilities/packages.js";
import { PACKAGE_FUNCTIONS_IN_TRIGGERS } from "../../src/target/capabilities/routines.js";
import pkgNaming from "../packages/pkg_naming.js";

export default defineRule({
  id: "package_call_in_trigger",
  origin: "gaussdb",
  title: "A package's routine called from a trigger",
  description: `GaussDB's manual says that a trigger cannot call a routine in a package. The trigger still loads. Only
    packages that the project defines are seen.`,
  advice: "Call a stand-alone routine, or turn the package into routines with pkg_naming.",
  default: "ignore",
  values: { ignore: leaves("error", "The call fails when the trigger fires.") },
  silentWith: [PACKAGE_FUNCTIONS_IN_TRIGGERS],
  consults: [PACKAGES],
  examples: [
    {
      oracle: `CREATE PACKAGE ids AS FUNCTION fresh RETURN NUMBER; END ids;
/
CREATE TRIGGER t_id BEFORE INSERT ON t FOR EACH ROW BEGIN :NEW.id := ids.fresh; END;
/`,
    },
  ],
  visit: {
    CreateTrigger(trigger, context) {
      if (!context.target.has(PACKAGES) || context.stateOf(pkgNaming).converts) return;
      for (const name of trigger.parts.body.descendants("Name")) {
        const resolved = name.parts.segments.length > 1 ? resolveDeclaration(context.catalog, name) : undefined;
        if (!resolved?.definition || resolved.declaration.kind !== "Subprogram") continue;
        context.report({
          at: name,
          problem: `Trigger ${trigger.parts.name.text} calls ${name.text}, which is in a package.`,
        });
      }
    },
  },
});
