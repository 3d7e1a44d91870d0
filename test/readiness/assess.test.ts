import { describe, expect, it } from "vitest";
import { formatReport } from "../../src/api/report.js";
import { meetsMinimum, percentOf } from "../../src/readiness/readiness.js";
import { child, LOSSY, MANUAL, ONE_OF_EACH, PARENT, READY, reportOn, times } from "./support.js";

describe("the headline", () => {
  it("is the share of objects with no error", async () => {
    const { readiness, kinds } = await reportOn(ONE_OF_EACH);
    const counts = { percent: 75, objects: 4, ready: 1, automatic: 1, lossy: 1, manual: 1 };
    expect(readiness).toMatchObject(counts);
    expect(kinds).toEqual([{ kind: "table", ...counts }]);
  });

  it("never rounds up, for show or for the gate", () => {
    const of = (objects: number, manual: number) => ({ percent: 0, objects, manual, ready: 0, automatic: 0, lossy: 0 });
    expect([percentOf(99_999, 100_000), percentOf(2, 3), percentOf(0, 0)]).toEqual([99.9, 66.6, 0]);
    expect(meetsMinimum(of(100_000, 1), 100)).toBe(false);
    expect(meetsMinimum(of(3, 1), 66.7)).toBe(false);
    expect(meetsMinimum(of(100, 43), 57)).toBe(true);
    expect(meetsMinimum(of(0, 0), 1)).toBe(false);
  });

  it("leaves out suppressed findings, and says so", async () => {
    const report = await reportOn(`-- gaussdb-lint-ignore SDO_GEOMETRY\n${MANUAL}`);
    expect(report.readiness.percent).toBe(100);
    expect(formatReport(report)).toContain("suppressed ones (1 comment)");
  });
});

describe("blockers", () => {
  const sql =
    PARENT + child("a") + child("b") + child("c", ", g SDO_GEOMETRY, h SDO_GEOMETRY, i SDO_GEOMETRY, j SDO_GEOMETRY");

  it("are ranked by objects, not by findings", async () => {
    expect((await reportOn(sql)).blockers).toMatchObject([
      { rule: "comment_foreign_key", objects: 3, findings: 3, onlyBlockerOf: 2, example: { object: "A", line: 2 } },
      { rule: "SDO_GEOMETRY", objects: 1, findings: 4, onlyBlockerOf: 0 },
    ]);
  });

  it("offer a setting that frees as many objects as they say", async () => {
    const before = await reportOn(sql);
    const [remedy] = before.blockers[0]!.settings;
    expect(remedy).toMatchObject({
      parameter: "comment_foreign_key",
      value: "true",
      clears: 3,
      frees: 2,
      loss: "Nothing checks the reference any more.",
    });
    const after = await reportOn(sql, { parameters: { [remedy!.parameter]: remedy!.value } });
    expect(before.readiness.manual - after.readiness.manual).toBe(2);
  });

  it("count only the objects in which a setting really works", async () => {
    const parameters = { sqlplus_unsupported_command: "convert" };
    const report = await reportOn(
      { "a.sql": "DELETE FROM &which;\n", "b.sql": "@?/admin/setup.sql\n" },
      { parameters },
    );
    expect(report.blockers).toMatchObject([{ objects: 2, settings: [{ value: "comment", clears: 1, frees: 1 }] }]);
  });
});

describe("losses", () => {
  it("list every place under the setting that accepts it", async () => {
    const report = await reportOn(PARENT + times(5, (n) => child(`c${n}`)) + LOSSY, { preset: "convert-all" });
    expect(report.losses.map(({ rule, places }) => [rule, places.map(({ line }) => line)])).toEqual([
      ["comment_foreign_key", [2, 3, 4, 5, 6]],
      ["long_support", [7]],
    ]);
    expect(report.losses[0]?.setting).toBe("comment_foreign_key=true");
    expect(formatReport(report, "markdown").match(/^- \[ \] /gm)).toHaveLength(6);
  });
});

describe("the comparison", () => {
  it("checks the same code on each target", async () => {
    const report = await reportOn(PARENT + child("a"), { compare: true });
    expect(report.comparison.map(({ label, isCurrent, readiness }) => [label, isCurrent, readiness.percent])).toEqual([
      ["centralized GaussDB 8.1", false, 100],
      ["distributed GaussDB 8.1", true, 50],
      ["openGauss 6", false, 100],
    ]);
    expect(formatReport(report)).toContain("centralized GaussDB 8.1 and openGauss 6 would be the least work");
  });

  it("overrules the target that a config gives some paths", async () => {
    const config = "overrides:\n  - files: a.sql\n    parameters: { deployment_type: centralized }\n";
    const report = await reportOn({ "a.sql": PARENT + child("a"), ".gaussdb-lint.yml": config }, { compare: true });
    expect([report.readiness.percent, report.comparison[1]?.readiness.percent]).toEqual([100, 50]);
  });
});

describe("the effort estimate", () => {
  const hundred = times(100, (n) => MANUAL.replace("shape", `shape${n}`));
  const hoursWith = async (effort: string) =>
    (await reportOn({ "a.sql": hundred, ".gaussdb-lint.yml": `effort: { ${effort} }` })).effort.hours;

  it("adds up the weights of the levels", async () => {
    expect((await reportOn(ONE_OF_EACH)).effort).toMatchObject({ hours: 5.3, byLevel: { error: 4, warning: 1 } });
    expect((await reportOn(READY)).effort.hours).toBe(0);
  });

  it.each([
    ["", 40],
    ["error: 1", 10],
    ["repeat: 1", 400],
    ["sdo_geometry: 2, repeat: 0", 2],
  ])("for one cause in 100 objects with {%s} is %d hours", async (effort, hours) => {
    expect(await hoursWith(effort)).toBe(hours);
  });

  it.each([
    ["eror: 1", /:1: There is no effort weight eror.*Did you mean error/],
    ["repeat: 2", /from 0 to 1/],
  ])("refuses {%s}", async (effort, message) => {
    await expect(hoursWith(effort)).rejects.toThrow(message);
  });
});
