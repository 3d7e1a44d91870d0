import { describe, expect, it } from "vitest";
import { CLEAN, CliProject, CONVERTED, WARNS } from "../support/cli.js";
import { failure } from "./support/server.js";
import { many, Workflow } from "./support/workflow.js";

const SUGGEST = { fix: "suggest", "upload-sarif": "false" };

const suggested = (body: string) => /^(`{3,})suggestion\n([^]*)\n\1$/m.exec(body)![2]!;

/** The file after every suggestion is accepted. */
function accepted({ github }: Workflow, sql: string) {
  const lines = sql.split("\n");
  for (const { line, start_line: start = line, body } of github.comments.toReversed()) {
    lines.splice(start - 1, line - start + 1, suggested(body));
  }
  return lines.join("\n");
}

describe.concurrent("fix: suggest", () => {
  it("suggests only inside the diff, by the head commit's lines, and not again when they move", async () => {
    const old = WARNS.replace("memo", "old") + CLEAN.repeat(9);
    const workflow = new Workflow({ "a.sql": old });
    workflow.origin.push("topic", { "a.sql": old + WARNS });
    workflow.origin.push("main", { "a.sql": `-- from main\n${old}` });
    expect((await workflow.onPullRequest().run(SUGGEST)).summary).toContain("Not suggested: 1 conversion");
    expect(workflow.github.comments).toMatchObject([{ path: "a.sql", line: 11 }]);
    expect(accepted(workflow, old + WARNS)).toBe(old + CONVERTED);

    workflow.origin.push("topic", { "a.sql": old + CLEAN + WARNS });
    await workflow.onPullRequest().run(SUGGEST);
    expect(workflow.server.sent(/reviews$/)).toHaveLength(1);
  });

  it("gives what fix gives, when all are accepted", async () => {
    const sql = [
      "CREATE TABLE a (id NUMBER(9), b LONG, -- ```\n  c LONG RAW,\n  d NUMBER(9))\n  PCTFREE 10\n  NOLOGGING;",
      "CREATE BITMAP INDEX i\n  ON a (d);",
      "CREATE SEQUENCE s\n  NOCACHE\n  NOORDER; CREATE TABLE e (id NUMBER(9), f LONG);",
    ].join("\n");
    const workflow = Workflow.ofPullRequest({}, { "a.sql": sql });
    await workflow.run({ ...SUGGEST, preset: "convert-all" });
    expect(workflow.github.comments.length).toBeGreaterThan(2);
    expect(accepted(workflow, sql)).toBe(new CliProject().run("fix - --preset convert-all", { input: sql }).stdout);
  });

  it("shows no password, and spoils no encoding", async () => {
    const workflow = Workflow.ofPullRequest(
      {},
      {
        "a.sql": `CREATE USER app IDENTIFIED BY Tr0ub4dor; ${WARNS}`,
        "b.sql": Buffer.from(`-- café crème, déjà vu à côté\n${WARNS}`, "latin1"),
      },
    );
    expect((await workflow.run(SUGGEST)).summary).toContain("Not suggested: 2 conversions");
    expect(workflow.github.comments).toEqual([]);
  });

  it("posts 50 at a time, and reads every page of the earlier ones", async () => {
    const workflow = Workflow.ofPullRequest({}, many(60, "#.sql", WARNS.replace("memo", "t#")));
    workflow.github.comments.push(
      ...Array.from({ length: 100 }, () => ({ path: "0.sql", body: "Nice", line: 1, side: "RIGHT" as const })),
    );
    for (const total of [150, 160, 160]) {
      await workflow.run(SUGGEST);
      expect(workflow.github.comments).toHaveLength(total);
    }
  });

  it.each([
    [failure(403, "Resource not accessible by integration"), /"pull-requests: write"/],
    [failure(422, "Unprocessable Entity"), /422/],
    [failure(502, "Bad Gateway"), /502/],
  ])("warns once, and does not post twice, after %j", async (reply, reason) => {
    const workflow = Workflow.ofPullRequest({}, { "a.sql": WARNS });
    workflow.server.on(/reviews$/, reply);
    expect(await workflow.run(SUGGEST)).toMatchObject({ status: 0, warnings: [expect.stringMatching(reason)] });
    expect(workflow.server.sent(/reviews$/)).toHaveLength(1);
  });
});
