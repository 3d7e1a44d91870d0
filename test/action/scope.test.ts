import { rmSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CLEAN, FAILS, WARNS } from "../support/cli.js";
import { failure } from "./support/server.js";
import { many, Workflow } from "./support/workflow.js";

const LEGACY = { "old.sql": FAILS };
const EVERYTHING = ["old.sql:1 error", "new.sql:1 warning"];
const DENIED = failure(403, "Resource not accessible by integration");
const ZEROS = "0".repeat(40);

const table = (name: string) => `CREATE TABLE ${name} (id NUMBER(9), body LONG);\n`;
const simple = () => Workflow.ofPullRequest(LEGACY, { "new.sql": WARNS });

describe.concurrent("a pull request", () => {
  it("is judged by its own files, through pages, renames and deletions", async () => {
    const workflow = Workflow.ofPullRequest(
      { ...LEGACY, "gone.sql": "SELECT FROM gone;\n", "from.sql": table("moved") },
      { ...many(120, "a/#.txt", "#"), "gone.sql": null, "from.sql": null, "to.sql": table("moved"), "z.PKB": CLEAN },
    );
    const { status, found, outputs, warnings } = await workflow.run();
    expect({ status, found, warnings }).toEqual({ status: 0, found: ["to.sql:1 warning"], warnings: [] });
    expect(outputs).toMatchObject({ ready: "true", files: "2", errors: "0", warnings: "1", notes: "0", fixable: "1" });
    expect(workflow.server.sent(/files$/)).toHaveLength(2);
  });

  it("is judged by every file under scope all", async () => {
    expect(await simple().run({ scope: "all" })).toMatchObject({ status: 1, found: EVERYTHING });
  });

  it("passes when it changes no SQL", async () => {
    const workflow = Workflow.ofPullRequest(LEGACY, { "README.md": "x" });
    expect(await workflow.run()).toMatchObject({ status: 0, found: [], outputs: { ready: "true", files: "0" } });
  });

  it("is compared when its files may not be listed", async () => {
    const workflow = simple();
    workflow.server.on(/pulls/, DENIED);
    expect(await workflow.run()).toMatchObject({ status: 0, found: ["new.sql:1 warning"], warnings: [] });
  });

  it("is judged by the commit of this run when its head has moved", async () => {
    const workflow = Workflow.ofPullRequest({}, { "bad.sql": FAILS });
    workflow.origin.push("topic", { "bad.sql": null, "good.sql": CLEAN });
    expect(await workflow.run()).toMatchObject({ status: 1, found: ["bad.sql:1 error"] });
  });

  it("is checked in full, with a warning, beyond the API's caps", async () => {
    const workflow = Workflow.ofPullRequest(LEGACY, { ...many(3000, "a/#.txt", ""), "new.sql": WARNS });
    const { found, warnings, summary } = await workflow.run();
    expect(found).toEqual(EVERYTHING);
    expect(warnings).toEqual(["Every file is checked, because GitHub lists 3,000 of the 3,001 changed files."]);
    expect(summary).toContain(warnings[0]);
  });

  it.each([
    ["403", DENIED, /403 .*"pull-requests: read"/],
    ["404", failure(404, "Not Found"), /404 .*"pull-requests: read"/],
    ["502", failure(502, "Bad Gateway"), /502 \(Bad Gateway\)/],
    ["nothing", { status: 0 }, /cannot be reached/],
  ])("is checked in full when GitHub answers %s", async (_, reply, reason) => {
    const workflow = simple();
    workflow.server.on(/pulls|compare/, reply);
    expect(await workflow.run()).toMatchObject({
      status: 1,
      found: EVERYTHING,
      warnings: [expect.stringMatching(reason)],
    });
  });

  it.each([
    ["edits", { ".gaussdb-lint.yml": "preset: safe\n" }],
    ["deletes", { ".gaussdb-lint.yml": null }],
  ])("is checked in full, with a warning, when it %s the config", async (_, edit) => {
    const workflow = Workflow.ofPullRequest({ ...LEGACY, ".gaussdb-lint.yml": "exclude: [old.sql]\n" }, edit);
    const { found, summary } = await workflow.run();
    expect(found).toEqual(["old.sql:1 error"]);
    expect(summary).toContain("edits the config that it is judged by. Review: `.gaussdb-lint.yml`");
    expect(summary).toContain("Every file is checked, because the config changed.");
  });

  it("cannot hide a file in .gitignore without a word", async () => {
    const { summary } = await Workflow.ofPullRequest(LEGACY, { ".gitignore": "bad.sql\n", "bad.sql": FAILS }).run();
    expect(summary).toMatch(/Changed but not checked.*`bad.sql`/);
  });

  it("is checked in full, and not uploaded, when another commit is checked out", async () => {
    const workflow = Workflow.ofPullRequest(LEGACY, { "new.sql": WARNS }, { checkout: "main" });
    const { found, warnings } = await workflow.run();
    expect(found).toEqual(["old.sql:1 error"]);
    expect(warnings).toEqual([expect.stringContaining("the checkout is not the commit")]);
    expect(workflow.github.uploads).toEqual([]);
  });

  it("is checked in full, and not uploaded, when the checkout is sparse", async () => {
    const workflow = Workflow.ofPullRequest({ "a/old.sql": FAILS }, { "b/new.sql": WARNS });
    workflow.workspace.git("sparse-checkout", "set", "a");
    const { found, warnings } = await workflow.run();
    expect(found).toEqual(["a/old.sql:1 error"]);
    expect(warnings).toEqual([
      expect.stringContaining("lacks the changed file b/new.sql"),
      expect.stringContaining("would be closed"),
    ]);
    expect(await workflow.run({ paths: "a" })).toMatchObject({ found: [], warnings: [] });
    expect(workflow.github.uploads).toHaveLength(1);
  });

  it("does not pass when the checkout is missing, or in another folder", async () => {
    const workflow = Workflow.ofPullRequest({}, { "bad.sql": FAILS }, { into: "app" });
    expect(await workflow.run()).toMatchObject({
      status: 2,
      errors: [expect.stringContaining("Set working-directory")],
    });
    rmSync(workflow.workspace.path("app"), { recursive: true });
    expect(await workflow.run()).toMatchObject({
      status: 2,
      errors: [expect.stringContaining("Run actions/checkout")],
    });
  });

  it("needs no git data", async () => {
    const workflow = simple();
    rmSync(workflow.workspace.path(".git"), { recursive: true });
    expect(await workflow.run({ scope: "changed-lines" })).toMatchObject({
      found: ["new.sql:1 warning"],
      warnings: [],
    });
  });

  it("never passes unchecked under pull_request_target", async () => {
    const workflow = Workflow.ofPullRequest({}, { "bad.sql": FAILS }, { name: "pull_request_target" });
    expect(await workflow.run()).toMatchObject({ status: 2, errors: [expect.stringContaining("pass unchecked")] });
    workflow.onPullRequest({ name: "pull_request_target", checkout: "topic" });
    expect(await workflow.run()).toMatchObject({ status: 1, found: ["bad.sql:1 error"] });
    expect(workflow.github.uploads).toMatchObject([{ ref: "refs/pull/7/head" }]);
  });
});

describe.concurrent("scope changed-lines", () => {
  const body = table("a") + CLEAN.repeat(8) + table("b");
  const lines = { scope: "changed-lines" };

  it("follows the lines from the head commit into the merge", async () => {
    const workflow = new Workflow({ "t.sql": body });
    workflow.origin.push("topic", { "t.sql": body + table("mine") });
    workflow.origin.push("main", { "t.sql": table("theirs") + body });
    expect((await workflow.onPullRequest().run(lines)).found).toEqual(["t.sql:12 warning"]);
    expect(workflow.server.sent(/git\/blobs/)).toHaveLength(1);
  });

  it("finds nothing new in a file that was only renamed", async () => {
    const workflow = Workflow.ofPullRequest({ "a.sql": body }, { "a.sql": null, "b.sql": body });
    expect((await workflow.run(lines)).found).toEqual([]);
  });

  it.each([
    ["in UTF-16", (sql: string) => Buffer.from(`\ufeff${sql}`, "utf16le")],
    ["with lone carriage returns", (sql: string) => sql.replace("\n", "\r")],
  ])("takes the whole of a file %s", async (_, encode) => {
    const workflow = Workflow.ofPullRequest({ "t.sql": encode(body) }, { "t.sql": encode(body + CLEAN) });
    expect((await workflow.run(lines)).found).toEqual(["t.sql:1 warning", "t.sql:10 warning"]);
  });
});

describe.concurrent("a push", () => {
  function pushed(branch: string) {
    const workflow = new Workflow(LEGACY);
    const before = workflow.origin.push(branch, { "first.sql": table("first") });
    workflow.origin.push(branch, { "second.sql": table("second") });
    return { workflow, before };
  }
  const [OLD, FIRST, SECOND] = ["old.sql:1 error", "first.sql:1 warning", "second.sql:1 warning"];

  it.each([
    ["to a branch is judged by its commits", "a/b", {}, [SECOND]],
    ["of a new branch is compared with the default branch", "a/b", { before: ZEROS, created: true }, [FIRST, SECOND]],
    ["by force is compared with the default branch", "a/b", { forced: true }, [FIRST, SECOND]],
    ["by force to the default branch is checked in full", "main", { forced: true }, [OLD, FIRST, SECOND]],
    ["after an unknown commit is checked in full", "a/b", { before: "1".repeat(40) }, [OLD, FIRST, SECOND]],
  ])("%s", async (_, branch, payload, expected) => {
    const { workflow, before } = pushed(branch);
    const { found } = await workflow.on("push", `refs/heads/${branch}`, { before, ...payload }).run();
    expect(found).toEqual(expected);
    expect(workflow.github.uploads).toMatchObject([{ ref: `refs/heads/${branch}` }]);
  });

  it("of 300 files is checked in full", async () => {
    const workflow = new Workflow(LEGACY);
    const before = workflow.origin.id("main");
    workflow.origin.push("main", { ...many(300, "a/#.txt", ""), "new.sql": WARNS });
    const { found, warnings } = await workflow.on("push", "refs/heads/main", { before }).run();
    expect({ found, warnings }).toEqual({ found: EVERYTHING, warnings: [expect.stringContaining("first 300")] });
  });

  it("to a merge queue is gated, and not uploaded", async () => {
    const { workflow, before } = pushed("gh-readonly-queue/main/pr-7");
    const ref = "refs/heads/gh-readonly-queue/main/pr-7";
    const merge_group = { base_sha: before, head_sha: workflow.origin.id(ref) };
    expect((await workflow.on("merge_group", ref, { merge_group }).run()).found).toEqual([SECOND]);
    expect((await workflow.on("push", ref, { before }).run()).found).toEqual([SECOND]);
    expect(workflow.github.uploads).toEqual([]);
  });

  it("is not needed: other events check everything, or what changed since a ref", async () => {
    const { workflow } = pushed("main");
    workflow.on("workflow_dispatch", "refs/heads/main");
    expect(await workflow.run()).toMatchObject({ found: [OLD, FIRST, SECOND], warnings: [] });
    workflow.workspace.git("fetch", "-q", "--deepen=1", `file://${workflow.origin.root}`, "main");
    expect((await workflow.run({ since: "HEAD^" })).found).toEqual([SECOND]);
  });
});

describe.concurrent("a request", () => {
  const limit = (seconds: number) =>
    failure(403, "API rate limit exceeded", {
      "x-ratelimit-remaining": "0",
      "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
    });

  it.each([
    ["a server error", () => failure(503, "Service Unavailable")],
    ["a dropped connection", () => ({ status: 0 })],
    ["a rate limit that soon lifts", () => limit(5)],
    ["a secondary rate limit", () => failure(429, "You have exceeded a secondary rate limit", { "retry-after": "30" })],
  ])("is repeated after %s", async (_, reply) => {
    const workflow = simple();
    workflow.server.on(/files$/, reply, 2);
    expect(await workflow.run()).toMatchObject({ status: 0, warnings: [] });
    expect(workflow.server.sent(/files$|compare/).map(({ route }) => route)).toEqual(
      Array(3).fill("GET /pulls/7/files"),
    );
  });

  it("is given up when the limit lifts in an hour", async () => {
    const workflow = simple();
    workflow.server.on(/pulls|compare/, limit(3600));
    expect(await workflow.run()).toMatchObject({
      found: EVERYTHING,
      warnings: [expect.stringContaining("rate limit")],
    });
    expect(workflow.server.sent(/files$/)).toHaveLength(1);
  });
});
