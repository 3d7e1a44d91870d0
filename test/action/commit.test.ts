import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { CLEAN, CONVERTED, WARNS } from "../support/cli.js";
import type { Edit } from "./support/origin.js";
import { failure } from "./support/server.js";
import { many, TOKEN, Workflow } from "./support/workflow.js";

const COMMIT = { fix: "commit", "upload-sarif": "false" };
const MANIFEST = "gaussdb/.gaussdb-lint-copies.jsonl";
const KEPT = (paths: string) => expect.stringMatching(`leaves them alone.*: ${paths}$`) as string;

const simple = () => Workflow.ofPullRequest({ "old.sql": CLEAN }, { "a.sql": WARNS });
const gbk = (sql: string) => iconv.encode(`-- 这张表保存客户的备注信息，请不要删除。\r\n${sql}`, "gbk");
const wide = (sql: string) => Buffer.from(`\ufeff${sql}`, "utf16le");

/** Runs the Action, and says what its commit changed. */
async function commit(workflow: Workflow, inputs: Record<string, string> = {}) {
  const before = workflow.origin.id(workflow.github.branch);
  const result = await workflow.run({ ...COMMIT, ...inputs });
  const id = result.outputs["fix-commit"];
  expect(workflow.origin.id(workflow.github.branch)).toBe(id ?? before);
  if (id) expect(workflow.origin.id(`${id}^`)).toBe(before);
  return { ...result, changed: id ? workflow.origin.changesIn(id) : [] };
}

/** The same after one more push to the pull request. */
function commitAfter(workflow: Workflow, edit: Edit) {
  workflow.origin.push("topic", edit);
  return commit(workflow.onPullRequest());
}

describe.concurrent("fix: commit", () => {
  it("adds the changed files' copies in one commit, and then none, and leaves the checkout alone", async () => {
    const workflow = simple();
    expect(await commit(workflow)).toMatchObject({
      status: 0,
      warnings: [],
      changed: [`A ${MANIFEST}`, "A gaussdb/a.sql"],
    });
    expect(workflow.origin.blob("topic:gaussdb/a.sql").toString()).toBe(CONVERTED);
    expect(workflow.workspace.git("status", "--porcelain")).toBe("");
    expect(workflow.workspace.git("rev-list", "--all", "--count")).toBe("1");

    workflow.server.requests.length = 0;
    expect(await commit(workflow.onPullRequest())).toMatchObject({ changed: [], warnings: [] });
    expect(workflow.server.sent(/^(?!GET)/)).toEqual([]);
  });

  it("converts the head commit, not the merge, and runs none of the repository's filters", async () => {
    const body = CLEAN.repeat(9);
    const workflow = new Workflow({ "a.sql": body, ".gitattributes": "*.sql filter=spy eol=crlf\n" });
    workflow.origin.push("topic", { "a.sql": body + WARNS });
    workflow.origin.push("main", { "a.sql": `-- from main\n${body}` });
    workflow.onPullRequest();
    for (const key of ["filter.spy.smudge", "filter.spy.clean", "core.fsmonitor"])
      workflow.workspace.git("config", key, "touch ran");
    await commit(workflow);
    expect(workflow.origin.blob("topic:gaussdb/a.sql").toString()).toBe(body + CONVERTED);
    expect(workflow.workspace.has("ran")).toBe(false);
  });

  it("keeps modes, encodings, marks and line ends, in a SHA-256 repository too", async () => {
    const forms = { "gbk.sql": gbk, "wide.sql": wide, "run.sql": (sql: string) => Buffer.from(`\ufeff${sql}\r\n`) };
    const workflow = new Workflow({}, "sha256");
    const sources = Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form(WARNS)]));
    workflow.origin.push("topic", (origin) => origin.write({ ...sources, "empty.sql": "" }).makeExecutable("run.sql"));
    await commit(workflow.onPullRequest());
    for (const [name, form] of Object.entries(forms))
      expect(workflow.origin.blob(`topic:gaussdb/${name}`)).toEqual(form(CONVERTED));
    expect(workflow.origin.git("ls-tree", "topic", "gaussdb/run.sql")).toMatch(/^100755/);
    expect((await commit(workflow.onPullRequest())).changed).toEqual([]);
  });

  it("builds a large tree in a few requests", async () => {
    const workflow = Workflow.ofPullRequest(many(250, "db/#.sql", WARNS.replace("memo", "t#")), { "a.txt": "" });
    expect((await commit(workflow, { scope: "all" })).changed).toHaveLength(251);
    expect(workflow.server.sent(/^POST \/git\/(?:trees|blobs)/)).toHaveLength(2);
  });

  it("follows the working directory, the config and a branch name with odd characters", async () => {
    const workflow = new Workflow({ "db/.gaussdb-lint.yml": "out-dir: out\n" });
    workflow.github.branch = "fix/#1-表";
    workflow.origin.push("fix/#1-表", { "db/a.sql": WARNS, "b.sql": WARNS });
    const { changed } = await commit(workflow.onPullRequest(), { "working-directory": "db" });
    expect(changed).toEqual(["A db/out/.gaussdb-lint-copies.jsonl", "A db/out/a.sql"]);
  });

  it("converts only the changed sources themselves when asked to", async () => {
    const workflow = Workflow.ofPullRequest(
      { "old.sql": WARNS },
      { "a.sql": gbk(WARNS), "b.sql": CLEAN, ".github/c.sql": WARNS },
    );
    const { changed, warnings } = await commit(workflow, { "in-place": "true" });
    expect({ changed, warnings }).toEqual({
      changed: ["M a.sql"],
      warnings: [expect.stringContaining(".github/c.sql")],
    });
    expect(workflow.origin.blob("topic:a.sql")).toEqual(gbk(CONVERTED));
  });

  it("uses the separate token for the commit, and for nothing else", async () => {
    const workflow = simple();
    await commit(workflow, { "commit-token": "app-token" });
    expect(new Set(workflow.server.sent(/^(?!GET)/).map(({ token }) => token))).toEqual(new Set(["app-token"]));
    expect(new Set(workflow.server.sent(/pulls|GET \/git\/trees/).map(({ token }) => token))).toEqual(new Set([TOKEN]));
  });

  it("never follows its own commit with another", async () => {
    const workflow = simple();
    await commit(workflow);
    const { changed, warnings } = await commit(workflow.onPullRequest(), { set: "long_support=ignore" });
    expect({ changed, warnings }).toEqual({ changed: [], warnings: [expect.stringContaining("loop")] });
    expect((await commit(workflow, { "out-dir": "other" })).changed).toContain("A other/a.sql");
  });

  it("can fail the step when it had to act", async () => {
    const { status, summary, outputs } = await commit(simple(), { "fail-on-change": "true" });
    expect({ status, ready: outputs.ready }).toEqual({ status: 1, ready: "false" });
    expect(summary).toContain("This step fails: 2 files are out of date.");
  });

  it("rewrites nothing when the changed files are not known", async () => {
    const workflow = simple();
    workflow.server.on(/pulls|compare/, failure(500, "Oops"));
    expect(await commit(workflow, { "in-place": "true" })).toMatchObject({ status: 0, changed: [] });
  });

  it("does nothing with a tree that the API cuts short", async () => {
    const workflow = simple();
    workflow.server.on(/GET \/git\/trees/, { status: 200, body: { truncated: true, tree: [] } });
    expect(await commit(workflow)).toMatchObject({ changed: [], warnings: [expect.stringContaining("fetch-depth")] });
    expect((await commit(workflow.onPullRequest({ checkout: "topic" }))).changed).toContain("A gaussdb/a.sql");
  });
});

describe.concurrent("a file in the output folder", () => {
  it("follows its source through edits, renames and deletions", async () => {
    const workflow = Workflow.ofPullRequest({}, { "a.sql": WARNS, "b.sql": CLEAN, "c.sql": "COMMIT;\n" });
    await commit(workflow);
    const { changed, warnings } = await commitAfter(workflow, {
      "a.sql": WARNS + CLEAN,
      "b.sql": null,
      "d.sql": CLEAN,
      "c.sql": null,
    });
    expect(warnings).toEqual([]);
    expect(changed).toEqual([
      `M ${MANIFEST}`,
      "M gaussdb/a.sql",
      "D gaussdb/b.sql",
      "D gaussdb/c.sql",
      "A gaussdb/d.sql",
    ]);
  });

  it("is known for ours without a manifest when it is an earlier source's conversion", async () => {
    const main = { "a.sql": WARNS, "gaussdb/a.sql": CONVERTED, "b.sql": CLEAN, "gaussdb/b.sql": CLEAN };
    const { changed, warnings } = await commit(Workflow.ofPullRequest(main, { "a.sql": WARNS + CLEAN, "b.sql": null }));
    expect({ changed, warnings }).toEqual({
      changed: [`A ${MANIFEST}`, "M gaussdb/a.sql", "D gaussdb/b.sql"],
      warnings: [],
    });
  });

  it("is known for ours when it is the conversion of the push before", async () => {
    const workflow = Workflow.ofPullRequest({}, { "a.sql": WARNS, "gaussdb/a.sql": CONVERTED });
    const before = workflow.origin.id("topic");
    workflow.origin.push("topic", { "a.sql": WARNS + CLEAN });
    expect((await commit(workflow.onPullRequest({ before }))).changed).toContain("M gaussdb/a.sql");
  });

  it("is left alone when a person wrote it", async () => {
    const byHand = {
      "gaussdb/a.sql": "-- mine\n",
      "gaussdb/b.sql": "-- mine too\n",
      "gaussdb/c.sql/note": "x",
      "gaussdb/e.sql": CLEAN,
    };
    const workflow = Workflow.ofPullRequest(
      { ...byHand, "b.sql": "COMMIT;\n" },
      { "a.sql": WARNS, "b.sql": null, "c.sql": CLEAN, "d.sql": CLEAN },
    );
    expect(await commit(workflow)).toMatchObject({
      changed: [`A ${MANIFEST}`, "A gaussdb/d.sql"],
      warnings: [KEPT("gaussdb/a.sql, gaussdb/c.sql, gaussdb/b.sql")],
    });
  });

  it("is left alone once a person has edited it", async () => {
    const workflow = Workflow.ofPullRequest({}, { "a.sql": WARNS, "b.sql": CLEAN });
    await commit(workflow);
    const edits = {
      "gaussdb/a.sql": `${CONVERTED}-- tuned\n`,
      "gaussdb/b.sql": "-- tuned\n",
      "a.sql": WARNS + CLEAN,
      "b.sql": null,
    };
    expect(await commitAfter(workflow, edits)).toMatchObject({
      changed: [],
      warnings: [KEPT("gaussdb/a.sql, gaussdb/b.sql")],
    });
  });

  it.each([
    ['{"version":2}\n', /from a newer gaussdb-lint/],
    ['{"version":1}\n<<<<<<< HEAD\n', /damaged at line 2/],
  ])("is left alone when the manifest reads %j", async (manifest, reason) => {
    const workflow = Workflow.ofPullRequest({ [MANIFEST]: manifest }, { "a.sql": WARNS });
    expect(await commit(workflow)).toMatchObject({ changed: [], warnings: [expect.stringMatching(reason)] });
  });
});

describe.concurrent("when the commit cannot be made", () => {
  it.each([
    ["went ahead before the run", /GET \/git\/trees/, "ahead"],
    ["went ahead at the last moment", /^PATCH/, "ahead"],
    ["was set back", /POST \/git\/commits/, "back"],
  ])("a branch that %s stays as it is", async (_, moment, direction) => {
    const workflow = simple();
    const { origin } = workflow;
    const moved =
      direction === "ahead"
        ? origin.git("commit-tree", "topic^{tree}", "-p", "topic", "-m", "More")
        : origin.id("topic^");
    workflow.server.on(moment, () => void origin.git("update-ref", "refs/heads/topic", moved));
    const { status, outputs, warnings } = await workflow.run(COMMIT);
    expect({ status, warnings }).toEqual({ status: 0, warnings: [expect.stringContaining("the branch has moved")] });
    expect([origin.id("topic"), outputs["fix-commit"]]).toEqual([moved, undefined]);
  });

  it.each([
    [/^POST/, failure(403, "Resource not accessible by integration"), /"contents: write"/],
    [/^PATCH/, failure(422, "Protected branch update failed"), /422 \(Protected branch/],
    [/^POST/, failure(502, "Bad Gateway"), /502/],
  ])("a refusal of %s leaves a patch", async (route, reply, reason) => {
    const workflow = simple();
    workflow.server.on(route, reply);
    const { status, outputs, warnings } = await commit(workflow);
    expect({ status, warnings }).toEqual({ status: 0, warnings: [expect.stringMatching(reason)] });
    expect(outputs["patch-file"]).toMatch(/gaussdb-lint\.patch$/);
  });

  it("a fork gets a patch that gives the very tree of the commit", async () => {
    const main = {
      "gone.sql": "COMMIT;\n",
      "gaussdb/gone.sql": "COMMIT;\n",
      "g.sql": gbk(WARNS),
      "gaussdb/g.sql": gbk(CONVERTED),
    };
    const workflow = Workflow.ofPullRequest(
      main,
      (origin) => {
        origin
          .write({ "g.sql": gbk(WARNS + CLEAN), "w.sql": wide(WARNS), 'a "b"\n.sql': WARNS })
          .makeExecutable("w.sql");
        origin.git("rm", "-q", "gone.sql");
      },
      { isFork: true },
    );
    const { outputs, warnings } = await commit(workflow);
    expect(warnings).toEqual([expect.stringContaining("in a fork")]);
    expect(workflow.server.sent(/^(?!GET)/)).toEqual([]);

    const { origin } = workflow;
    origin.git("apply", "--index", outputs["patch-file"]!);
    expect((await commit(workflow.onPullRequest())).changed).toHaveLength(5);
    expect(origin.git("write-tree")).toBe(origin.id("topic^{tree}"));
  });
});
