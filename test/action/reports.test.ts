import { readFileSync } from "node:fs";
import type { Log } from "sarif";
import { describe, expect, it } from "vitest";
import { CLEAN, CliProject, FAILS, WARNS } from "../support/cli.js";
import { failure } from "./support/server.js";
import { Workflow } from "./support/workflow.js";

const simple = (isFork = false) => Workflow.ofPullRequest({ "old.sql": FAILS }, { "new.sql": WARNS }, { isFork });
const filesIn = ({ runs }: Log) =>
  runs[0]!.results!.map(({ locations }) => locations![0]!.physicalLocation!.artifactLocation!.uri);
const readSarif = (file: string | undefined) => JSON.parse(readFileSync(file!, "utf8")) as Log;

describe.concurrent("the gate", () => {
  it.each([
    [FAILS, {}, 1, "false"],
    [FAILS, { "fail-on": "never" }, 0, "false"],
    [WARNS, {}, 0, "true"],
    [WARNS, { "fail-on": "warning" }, 1, "false"],
  ])("given %j and %j, exits with %i and ready is %s", async (sql, inputs, status, ready) => {
    expect(await Workflow.ofPullRequest({}, { "a.sql": sql }).run(inputs)).toMatchObject({
      status,
      outputs: { ready },
    });
  });

  it("takes its settings from the inputs, over the config", async () => {
    const workflow = Workflow.ofPullRequest(
      { ".github/lint.yml": "fail-on: warning\n" },
      { "db/a.sql": WARNS, "b.sql": FAILS },
    );
    const inputs = { config: ".github/lint.yml", paths: "db\n", deployment: "centralized", "gauss-version": "8.1" };
    const { status, found, summary } = await workflow.run({ ...inputs, format: "json", output: "out/report.json" });
    expect({ status, found }).toEqual({ status: 1, found: ["db/a.sql:1 warning"] });
    expect(summary).toMatch(/Target: .*centralized/i);
    expect(JSON.parse(workflow.workspace.read("out/report.json"))).toMatchObject({ summary: { warnings: 1 } });
    expect(await workflow.run({ ...inputs, "fail-on": "error", quiet: "true" })).toMatchObject({
      status: 0,
      found: [],
    });
    expect((await workflow.run({ ...inputs, set: "long_support = ignore\n" })).found).toEqual(["db/a.sql:1 error"]);
  });

  it("heeds the baseline, and says when the change edits it", async () => {
    const recorded = new CliProject({ "a.sql": FAILS });
    recorded.run("baseline");
    const name = ".gaussdb-lint-baseline.json";
    const workflow = Workflow.ofPullRequest({}, { "a.sql": FAILS, [name]: recorded.read(name) });
    const { status, summary } = await workflow.run();
    expect(status).toBe(0);
    expect(summary).toContain(`edits the baseline that it is judged by. Review: \`${name}\``);
    expect(await workflow.run({ baseline: "false" })).toMatchObject({ status: 1, warnings: [] });
  });

  it.each([
    [{ scope: "changed" }, /scope cannot be "changed". It takes changed-files/],
    [{ "in-place": "yes" }, /in-place cannot be "yes"/],
    [{ threads: "0" }, /threads cannot be "0"/],
    [{ set: "long_support" }, /set takes one NAME=VALUE/],
    [{ "working-directory": "nowhere" }, /nowhere is not a folder/],
    [{ "sarif-file": "new.sql" }, /would be overwritten/],
  ])("fails with a reason on %j", async (inputs, reason) => {
    const { status, errors, outputs, summary } = await simple().run(inputs);
    expect({ status, errors, ready: outputs.ready }).toEqual({
      status: 2,
      errors: [expect.stringMatching(reason)],
      ready: "false",
    });
    expect(summary).toContain("could not be completed");
  });

  it("measures the readiness of everything, and fails below the input's or the config's minimum", async () => {
    const main = { "old.sql": "CREATE VIEW v AS SELECT FROM memo;\n", ".gaussdb-lint.yml": "min-readiness: 60\n" };
    const workflow = Workflow.ofPullRequest(main, { "new.sql": WARNS });
    const { status, outputs, summary } = await workflow.run();
    expect({ status, outputs }).toMatchObject({ status: 1, outputs: { ready: "false", readiness: "50", errors: "0" } });
    expect(summary).toMatch(/This step fails: readiness is below 60%[^]*Readiness is `?50%/);
    expect(await workflow.run({ "min-readiness": "50%" })).toMatchObject({ status: 0, outputs: { ready: "true" } });
    expect(await workflow.run({ paths: "old.sql" })).toMatchObject({ status: 0, outputs: { readiness: "0" } });
  });

  it("works without a token", async () => {
    const workflow = simple();
    expect(await workflow.run({ token: "" })).toMatchObject({ status: 1, outputs: { errors: "1" } });
    expect(workflow.server.requests).toEqual([]);
  });
});

describe.concurrent("annotations and the summary", () => {
  it("put the worst first, stay within GitHub's limits, and say what was left out", async () => {
    const workflow = Workflow.ofPullRequest({}, { "a.sql": WARNS, [`${"long/".repeat(30)}z.sql`]: FAILS.repeat(6000) });
    const { found, stdout, summary, outputs } = await workflow.run();
    expect(found.map((place) => place.split(" ")[1])).toEqual([...Array<string>(10).fill("error"), "warning"]);
    expect(stdout).toContain("Not annotated: 5,990 errors.");
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
    expect(summary).toMatch(
      /\*\*Failed:\*\* 6,000 errors and 1 warning[^]*`parse_error`[^]*About this run[^]*Left out/,
    );
    expect(filesIn(readSarif(outputs["sarif-file"]))).toHaveLength(5000);
  });

  it("name files from the repository's root, wherever the working directory and the checkout are", async () => {
    const config = { "db/.gaussdb-lint.yml": "exclude: [skip.sql]\n" };
    const workflow = Workflow.ofPullRequest(
      config,
      { "db/a.sql": WARNS, "db/skip.sql": FAILS, "b.sql": FAILS },
      { into: "app" },
    );
    const { found, summary } = await workflow.run({ "working-directory": "app/db" });
    expect(found).toEqual(["db/a.sql:1 warning"]);
    expect(summary).toContain("`db/a.sql:1:");
    const { sarif } = workflow.github.uploads[0]!;
    expect(filesIn(sarif)).toEqual(["db/a.sql"]);
    expect(sarif.runs[0]!.automationDetails!.id).toBe("gaussdb-lint/db/");
  });
});

describe.concurrent("the SARIF", () => {
  it("covers every file, is uploaded for the merge commit, and is polled until it is processed", async () => {
    const workflow = simple();
    const { outputs, summary } = await workflow.run();
    const sarif = readSarif(outputs["sarif-file"]);
    expect(filesIn(sarif)).toEqual(["old.sql", "new.sql"]);
    expect(workflow.github.uploads).toEqual([
      { ref: "refs/pull/7/merge", commit: workflow.workspace.git("rev-parse", "HEAD"), sarif },
    ]);
    expect(workflow.server.sent(/receipt$/)).toHaveLength(2);
    expect(summary).toContain("Code scanning has processed");
    expect(summary).toContain("Outside the scope: 1 error.");
    expect(workflow.workspace.git("status", "--porcelain")).toBe("");
  });

  it("is uploaded with no results too, so that old alerts close", async () => {
    const workflow = Workflow.ofPullRequest({}, { "a.sql": CLEAN });
    await workflow.run({ "sarif-category": "nightly" });
    expect(workflow.github.uploads).toMatchObject([
      { sarif: { runs: [{ automationDetails: { id: "nightly/" }, results: [] }] } },
    ]);
  });

  it("is only written when upload-sarif is false", async () => {
    const workflow = simple();
    const { outputs } = await workflow.run({ "upload-sarif": "false", "sarif-file": "out/a.sarif" });
    expect(outputs["sarif-file"]).toBe(workflow.workspace.path("out/a.sarif"));
    expect(workflow.server.sent(/code-scanning/)).toEqual([]);
  });

  const denied = failure(403, "Resource not accessible by integration");
  it.each([
    ["a fork", true, denied, /fork has a read-only token/, 1],
    ["a missing permission", false, denied, /"security-events: write"/, 1],
    ["404", false, failure(404, "Not Found"), /"security-events: write"/, 1],
    ["no code scanning", false, failure(403, "Code Security must be enabled for this repository."), /turned on/, 1],
    ["400", false, { status: 400 }, /answered 400/, 1],
    ["413", false, { status: 413 }, /answered 413/, 1],
    ["503", false, failure(503, "Service Unavailable"), /answered 503/, 4],
  ])("costs one warning, and not the gate, on %s", async (_, isFork, reply, reason, attempts) => {
    const workflow = simple(isFork);
    workflow.server.on(/POST \/code-scanning/, reply);
    const { status, warnings, outputs } = await workflow.run();
    expect({ status, warnings }).toEqual({ status: 0, warnings: [expect.stringMatching(reason)] });
    expect(filesIn(readSarif(outputs["sarif-file"]))).toHaveLength(2);
    expect(workflow.server.sent(/code-scanning/)).toHaveLength(attempts);
  });

  it.each([
    [{ status: 200, body: { processing_status: "failed", errors: ["no such rule"] } }, /rejected it \(no such rule\)/],
    [{ status: 200, body: { processing_status: "pending" } }, /has not finished/],
    [failure(404, "Not Found"), /has not finished/],
    [denied, /fate is unknown/],
  ])("costs one warning when polling gives %j", async (reply, reason) => {
    const workflow = simple();
    workflow.server.on(/receipt$/, reply);
    expect(await workflow.run()).toMatchObject({ status: 0, warnings: [expect.stringMatching(reason)] });
  });
});
