import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Log } from "sarif";

const SCHEMA_PATH = fileURLToPath(new URL("../data/sarif/sarif-schema-2.1.0.json", import.meta.url));

// One of the schema's patterns is not valid with the `u` flag.
const ajv = new Ajv.default({ allErrors: true, strict: false, unicodeRegExp: false });
addFormats.default(ajv);
const validate = ajv.compile(JSON.parse(readFileSync(SCHEMA_PATH, "utf8")));

export function schemaErrors(log: string) {
  validate(JSON.parse(log));
  return (validate.errors ?? []).map(({ instancePath, message }) => `${instancePath} ${message}`);
}

/** What Microsoft's validator reports of each log, under SARIF's own rules and GitHub's. */
export function multitoolProblems(logs: Record<string, string>) {
  const binary: string = createRequire(import.meta.url)("@microsoft/sarif-multitool");
  if ((statSync(binary).mode & 0o100) === 0) chmodSync(binary, 0o755);
  const folder = mkdtempSync(join(tmpdir(), "sarif-"));
  try {
    // The validator fetches the addresses in a log to see that they exist. SARIF2006 is that rule.
    writeFileSync(join(folder, "offline.xml"), OFFLINE_POLICY);
    for (const [name, log] of Object.entries(logs)) writeFileSync(join(folder, `${name}.sarif`), log);
    const inputs = Object.keys(logs).map((name) => `${name}.sarif`);
    const flags = ["--rule-kind", "Sarif;Gh", "--json-schema", SCHEMA_PATH, "--config", "offline.xml"];
    const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" };
    const { status, stdout, stderr } = spawnSync(binary, ["validate", ...inputs, ...flags, "--output", "out.json"], {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`The validator did not finish: ${stdout}${stderr}`);
    const verdict: Log = JSON.parse(readFileSync(join(folder, "out.json"), "utf8"));
    const problemsOf = (name: string) =>
      verdict.runs[0]!.results!.filter(({ locations }) =>
        locations?.[0]?.physicalLocation?.artifactLocation?.uri?.endsWith(`/${name}.sarif`),
      ).map(({ ruleId, level = "warning" }) => `${level} ${ruleId}`);
    return Object.fromEntries(Object.keys(logs).map((name) => [name, [...new Set(problemsOf(name))]]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const OFFLINE_POLICY = `<?xml version="1.0" encoding="utf-8"?>
<Properties>
  <Properties Key="SARIF2006.UrisShouldBeReachable.Options">
    <Property Key="RuleEnabled" Value="Disabled" Type="Driver.RuleEnabledState" />
  </Properties>
</Properties>
`;
