import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Imports point one way: each layer may use only those before it. `rules` is the folder beside src/. */
const LAYERS = "source syntax target catalog rule rules files git config engine report docs verify readiness api".split(
  " ",
);
const SHELLS = ["cli", "action"];
const WITHOUT_IO = LAYERS.slice(0, LAYERS.indexOf("files"));
const IO_MODULES = "^(node:)?(fs|child_process|net|https?|os|process)(/|$)";

function importsOf(layer) {
  const above = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...SHELLS];
  // A family of rules may be named like a layer, but reaches a real one only through src/.
  const prefix = layer === "rules" ? "/src/" : String.raw`^(\.\./)+`;
  const patterns = [{ regex: `${prefix}(${above.join("|")})/`, message: `${layer} must not import a later layer.` }];
  if (WITHOUT_IO.includes(layer)) patterns.push({ regex: IO_MODULES, message: `${layer} does no I/O.` });
  return {
    files: [layer === "rules" ? "rules/**" : `src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**", "rules/**", "scripts/**", "browser/**", "bench/**"].map((folder) => `${folder}/*.ts`),
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "max-lines": ["error", { max: 400, skipBlankLines: true }],
    },
  },
  LAYERS.map(importsOf),
  {
    files: ["rules/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "MemberExpression[property.name=/^(version|deployment)$/]",
          message: "A rule asks the target for a capability, never for its version or edition.",
        },
      ],
    },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
