import { cpSync, readFileSync } from "node:fs";
import packageJson from "../../package.json" with { type: "json" };
import { DIST } from "../support/bundle.js";
import { Sandbox } from "../support/sandbox.js";

/** Installing our package must not need the network, or touch the user's cache. */
export function offlineNpm(box: Sandbox) {
  return { npm_config_offline: "true", npm_config_audit: "false", npm_config_cache: box.path(".git/npm-cache") };
}

/**
 * The repository as users fetch it, with a fresh bundle, but for its development dependencies: pre-commit before 4.6.1
 * downloads them all, although nothing that it installs uses them.
 */
export function publishedRepository() {
  const repository = new Sandbox({
    "package.json": JSON.stringify({ ...packageJson, devDependencies: undefined }),
    ".pre-commit-hooks.yaml": readFileSync(new URL("../../.pre-commit-hooks.yaml", import.meta.url)),
    LICENSE: readFileSync(new URL("../../LICENSE", import.meta.url)),
  });
  cpSync(DIST, repository.path("dist"), { recursive: true });
  return repository;
}
