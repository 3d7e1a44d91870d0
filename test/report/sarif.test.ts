import type { Run } from "sarif";
import { describe, expect, test } from "vitest";
import { Settings } from "../../src/config/settings.js";
import type { RunResult } from "../../src/engine/result.js";
import type { FormatOptions } from "../../src/report/index.js";
import { lineHashes } from "../../src/report/line-hashes.js";
import { multitoolProblems, schemaErrors } from "./sarif-validators.js";
import { crowded, file, render, run } from "./support.js";

const key = { path: "db/key #1.sql", line: 2, column: 1, endLine: 2, endColumn: 4, message: "The key {0}." };
const sample = run(
  file("db/订单 [v1]%.sql", "-- 😀\n😀 LONG", {
    at: "LONG",
    becomes: "TEXT",
    problem: "In ${a} [b](c).",
    related: [key],
  }),
  file("c:d.sql", "SELECT", { at: { start: 6, end: 6 }, rule: "parse_error", level: "error", parameter: undefined }),
);

function runOf(result: RunResult, options?: FormatOptions): Run {
  return JSON.parse(render(result, "sarif", options)).runs[0];
}

describe("validators that we did not write", () => {
  const log = render(sample, "sarif");
  const limited = JSON.parse(render(run(crowded(0, 5001)), "sarif", { codeScanningLimits: true }));
  // The multitool is slow, and the rest are alike.
  limited.runs[0].results.length = 3;
  const logs = {
    sample: log,
    empty: render(run(), "sarif"),
    limited: JSON.stringify(limited),
  };

  test("the official schema accepts our logs", () => {
    for (const valid of Object.values(logs)) expect(schemaErrors(valid)).toEqual([]);
  });

  test("the official schema rejects a wrong level and a raw blank in a URI", () => {
    expect(schemaErrors(log.replace('"level":"error","message"', '"level":"fatal","message"'))).not.toEqual([]);
    expect(schemaErrors(log.replace("%20", " "))).not.toEqual([]);
  });

  test("the multitool accepts our logs, and rejects broken ones", () => {
    const problems = multitoolProblems({
      ...logs,
      badIndex: log.replace(/"ruleIndex":\d+/, '"ruleIndex":9999'),
      noLocation: log.replace(/"locations":.*?\}\}\}\],/, ""),
    });
    // SARIF2005 asks for the tool's home page.
    for (const name of Object.keys(logs)) expect(problems[name], name).toEqual(["warning SARIF2005"]);
    expect(problems.badIndex).toContain("error SARIF1009");
    expect(problems.noLocation).toContainEqual(expect.stringMatching(/^error GH/));
  });
});

test("a result has its place in UTF-16 columns, its parameter, fix and related places", () => {
  const { results, columnKind, automationDetails, tool } = runOf(sample);
  const artifactLocation = { uri: "db/%E8%AE%A2%E5%8D%95%20%5Bv1%5D%25.sql" };
  const region = { startLine: 2, startColumn: 4, endLine: 2, endColumn: 8 };
  expect(columnKind).toBe("utf16CodeUnits");
  expect(automationDetails).toEqual({ id: "gaussdb-lint/" });
  expect(results![0]).toMatchObject({
    message: { text: "In ${{a}} \\[b\\](c). It holds less. Use TEXT. Related places: [1](1)." },
    locations: [{ physicalLocation: { artifactLocation, region } }],
    relatedLocations: [{ id: 1, message: { text: "The key {{0}}." } }],
    fixes: [
      {
        artifactChanges: [
          { artifactLocation, replacements: [{ deletedRegion: region, insertedContent: { text: "TEXT" } }] },
        ],
      },
    ],
    properties: { parameter: "long_support", value: "text" },
  });
  for (const { ruleId, ruleIndex } of results!) expect(tool.driver.rules![ruleIndex!]!.id).toBe(ruleId);
});

test("a category ends in one slash", () => {
  for (const category of ["db", "db/"]) expect(runOf(sample, { category }).automationDetails!.id).toBe("db/");
});

test.each([
  [{}, { level: "warning", parameters: { long_support: "text" } }],
  [{ parameters: { long_support: "ignore" } }, { level: "error", parameters: { long_support: "ignore" } }],
  [{ rules: { long_support: "note" } }, { level: "note" }],
  [{ rules: { long_support: "off" } }, { enabled: false }],
] as const)("a rule's level follows %j", (config, expected) => {
  const { rules } = runOf({ ...sample, settings: new Settings([config]) }).tool.driver;
  const rule = rules!.find(({ id }) => id === "long_support")!;
  expect(rule.defaultConfiguration).toMatchObject(expected);
  expect(rule.help!.markdown).toContain("```sql");
});

describe("code scanning's limits", () => {
  test("keep the worst 5,000 results and say what is left out", () => {
    const result = run(crowded(5100, 2));
    const { results, invocations } = runOf(result, { codeScanningLimits: true });
    expect(results).toHaveLength(5000);
    expect(results!.slice(0, 3).map(({ level }) => level)).toEqual(["error", "error", "note"]);
    expect(invocations![0]!.toolExecutionNotifications![0]!.message.text).toContain("102 notes");
    expect(runOf(result).results).toHaveLength(5102);
  });

  test("keep the file under 10 MB", () => {
    const log = render(run(crowded(0, 3000, { problem: "长".repeat(5000) })), "sarif", { codeScanningLimits: true });
    expect(Buffer.byteLength(log)).toBeLessThan(10_000_000);
    expect(log).toContain("Left out");
  });
});

describe("primaryLocationLineHash", () => {
  const hashesOf = (text: string) => {
    const lines = text.split(/\r\n?|\n/).map((_, index) => index + 1);
    return [...lineHashes(text, new Set(lines)).values()];
  };

  // The expected values are those that github/codeql-action's own tests give for these inputs.
  test("matches upload-sarif", () => {
    expect(hashesOf("")).toEqual(["c129715d7a2bc9a3:1"]);
    expect(hashesOf(" a\nb\n  \t\tc\n d")).toEqual([
      "271789c17abda88f:1",
      "54703d4cd895b18:1",
      "180aee12dab6264:1",
      "a23a3dc5e078b07b:1",
    ]);
    expect(hashesOf(" hello; \t\r\nworld!!!\r\n\n\r  \t\tGreetings\r End\r\n").slice(0, 4)).toEqual([
      "e9496ae3ebfced30:1",
      "fb7c023a8b9ccb3f:1",
      "ce8ba1a563dcdaca:1",
      "e20e36e16fcb0cc8:1",
    ]);
    expect(hashesOf("Lorem ipsum dolor sit amet.\n".repeat(10)).slice(4, 7)).toEqual([
      "a7f2ff13bc495cf2:5",
      "a7f2ff13bc495cf2:6",
      "a7f2ff1481e87703:1",
    ]);
  });

  test("is taken from the bytes read as UTF-8, with their byte-order mark", () => {
    const bytes = () => Buffer.concat([Buffer.from("\ufeffLONG "), Buffer.from([0xd6, 0xd0])]);
    const [result] = runOf(run({ ...file("a.sql", "LONG 中", { at: "LONG" }), bytes })).results!;
    expect(result!.partialFingerprints).toEqual({ primaryLocationLineHash: hashesOf("\ufeffLONG \ufffd\ufffd")[0] });
  });
});
