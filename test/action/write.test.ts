import { describe, expect, it } from "vitest";
import { CLEAN, CONVERTED, WARNS } from "../support/cli.js";
import { many, Workflow } from "./support/workflow.js";

const simple = () => Workflow.ofPullRequest({ "old.sql": CLEAN }, { "a.sql": WARNS });

describe.concurrent("in the workspace", () => {
  it("fix: write writes the copies of the files in scope, which fix: check then accepts", async () => {
    const workflow = simple();
    expect(await workflow.run({ fix: "check" })).toMatchObject({ status: 1, errors: ["Out of date: gaussdb/a.sql"] });
    expect(workflow.workspace.has("gaussdb")).toBe(false);
    expect((await workflow.run({ fix: "write" })).status).toBe(0);
    expect(workflow.workspace.list("gaussdb")).toEqual(["a.sql"]);
    expect(workflow.workspace.read("gaussdb/a.sql")).toBe(CONVERTED);
    expect((await workflow.run({ fix: "check" })).status).toBe(0);
  });

  it("fix: write gives the same on several threads", async () => {
    const workflow = Workflow.ofPullRequest({}, many(8, "#.sql", WARNS.replace("memo", "t#")));
    expect(await workflow.run({ fix: "write", threads: "2" })).toMatchObject({ status: 0, outputs: { warnings: "8" } });
    expect(workflow.workspace.read("gaussdb/7.sql")).toBe(CONVERTED.replace("memo", "t7"));
  });

  it("fix: write converts in place, and reports what it found before", async () => {
    const workflow = simple();
    const { status, found } = await workflow.run({ fix: "write", "in-place": "true", "fail-on-change": "true" });
    expect({ status, found }).toEqual({ status: 1, found: ["a.sql:1 warning"] });
    expect(workflow.workspace.read("a.sql")).toBe(CONVERTED);
  });

  it.each(["commit", "suggest"])("fix: %s does nothing on a push", async (fix) => {
    const workflow = new Workflow({ "a.sql": WARNS }).on("push", "refs/heads/main");
    expect(await workflow.run({ fix, "upload-sarif": "false" })).toMatchObject({ status: 0, warnings: [] });
    expect(workflow.server.requests).toEqual([]);
  });
});
