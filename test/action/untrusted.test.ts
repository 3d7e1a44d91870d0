import { describe, expect, it } from "vitest";
import { CLEAN, FAILS, WARNS } from "../support/cli.js";
import { Sandbox } from "../support/sandbox.js";
import { failure } from "./support/server.js";
import { TOKEN, Workflow } from "./support/workflow.js";

const PRIVATE = "kept_private";

describe.concurrent("a pull request's text", () => {
  it("stays text in commands, the summary and the commit", async () => {
    const name = "x\n::error::forged ##[group] <img src=x> @team fixes #1 [skip ci],a.sql";
    const workflow = Workflow.ofPullRequest(
      { ".gitignore": "*skipped.sql\n" },
      { [name]: WARNS, [`${name}skipped.sql`]: CLEAN },
    );
    const { stdout, summary, found } = await workflow.run({ fix: "commit" });
    expect(found).toEqual([`${name}:1 warning`]);
    const plainLines = stdout.split("\n").filter((line) => !line.startsWith("::warning file="));
    expect(plainLines.filter((line) => /^\s*::|##\[/.test(line))).toEqual([]);
    expect(summary).toContain("forged");
    expect(summary.replace(/`[^`\n]*`/g, "")).not.toMatch(/<img|@team|#1/);
    expect(workflow.origin.changesIn("topic")).toContain(`A gaussdb/${name}`);
    expect(workflow.origin.git("log", "-1", "--format=%B", "topic")).not.toMatch(/forged|#1|skip/);
  });

  it("gives away no password, and a server's reply no token", async () => {
    const workflow = Workflow.ofPullRequest({}, { "a.sql": `CREATE USER app IDENTIFIED BY ${PRIVATE} oops oops;\n` });
    workflow.server.on(/code-scanning/, failure(400, `Bad token ${TOKEN}`));
    const { stdout, summary, found } = await workflow.run();
    expect(found).not.toEqual([]);
    expect(stdout).toContain("Bad token ***");
    expect(stdout + summary).not.toMatch(new RegExp(`${PRIVATE}|${TOKEN}`));
  });
});

describe.concurrent("a pull request's links and config", () => {
  it.each([
    ["a.sql", {}, 1],
    [".gaussdb-lint.yml", {}, 2],
    [".gaussdb-lint-baseline.json", {}, 2],
    ["known.json", { baseline: "known.json" }, 2],
    ["out.sarif", { "sarif-file": "out.sarif" }, 2],
  ])("cannot reach outside through %s", async (name, inputs, expected) => {
    const outside = new Sandbox({ file: `${PRIVATE}: SELECT FROM;\n` });
    const workflow = Workflow.ofPullRequest({}, (origin) => origin.link(name, outside.path("file")));
    const { status, stdout, summary } = await workflow.run({ ...inputs, fix: "commit" });
    expect(status).toBe(expected);
    expect(stdout).toContain("leads outside");
    expect(stdout + summary + JSON.stringify(workflow.github.uploads)).not.toContain(PRIVATE);
    expect(outside.read("file")).toBe(`${PRIVATE}: SELECT FROM;\n`);
    expect(workflow.server.sent(/POST \/git/)).toEqual([]);
  });

  it.each([".gaussdb-lint.yml", "a.sql"])("cannot read .git through %s", async (name) => {
    const { stdout } = await Workflow.ofPullRequest({}, (origin) => origin.link(name, ".git/config")).run();
    expect(stdout).toContain("leads into .git");
    expect(stdout).not.toContain("repositoryformatversion");
  });

  it("cannot move the working directory outside", async () => {
    const outside = new Sandbox({ "a.sql": FAILS });
    const workflow = Workflow.ofPullRequest({}, (origin) => origin.link("db", outside.root));
    expect(await workflow.run({ "working-directory": "db" })).toMatchObject({ status: 2, found: [] });
  });

  describe.each(["write", "commit"])("under fix: %s", (fix) => {
    it.each([".github/workflows", ".git/hooks", "../elsewhere"])("cannot write to %s", async (folder) => {
      const workflow = Workflow.ofPullRequest(
        {},
        { "a.sql": WARNS, ".gaussdb-lint.yml": `out-dir: ${folder}\n` },
        { into: "app" },
      );
      const { status, errors } = await workflow.run({ fix, "working-directory": "app" });
      expect(status).not.toBe(0);
      expect(errors).toEqual([expect.stringMatching(/leads (?:into|outside)/)]);
      expect(workflow.workspace.list().filter((path) => path.endsWith("a.sql"))).toEqual(["app/a.sql"]);
      expect(workflow.server.sent(/POST \/git/)).toEqual([]);
    });

    it.each(["out", "out/db", "out/db/a.sql"])("cannot write through the link %s", async (link) => {
      const outside = new Sandbox();
      const target = link.endsWith(".sql") ? outside.path("a.sql") : outside.root;
      const workflow = Workflow.ofPullRequest({}, (origin) => origin.write({ "db/a.sql": WARNS }).link(link, target));
      expect((await workflow.run({ fix, "out-dir": "out" })).status).not.toBe(0);
      expect(outside.list()).toEqual([]);
      expect(workflow.server.sent(/POST \/git/)).toEqual([]);
    });
  });

  it("cannot have a file outside the output folder deleted through the manifest", async () => {
    const workflow = new Workflow({ ".github/workflows/ci.yml": "on: push\n" });
    const entry = {
      copy: ".github/workflows/ci.yml",
      source: "gone.sql",
      blob: workflow.origin.id("main:.github/workflows/ci.yml"),
    };
    workflow.origin.push("topic", {
      "a.sql": CLEAN,
      "gaussdb/.gaussdb-lint-copies.jsonl": `{"version":1}\n${JSON.stringify(entry)}\n`,
    });
    await workflow.onPullRequest().run({ fix: "commit" });
    expect(workflow.origin.changesIn("topic")).toEqual(["M gaussdb/.gaussdb-lint-copies.jsonl", "A gaussdb/a.sql"]);
  });
});
