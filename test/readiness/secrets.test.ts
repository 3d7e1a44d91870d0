import { describe, expect, it } from "vitest";
import { formatReport } from "../../src/api/report.js";
import { PRESETS } from "../../src/config/config.js";
import { REPORT_FORMATS } from "../../src/readiness/formats/index.js";
import { SideBySide } from "../../src/readiness/html/side-by-side.js";
import { LineIndex } from "../../src/source/line-index.js";
import { LOSSY, reportOn } from "./support.js";

const SECRET = "Zq7wild_Fox9";
const SCRIPT = `CONNECT shop/${SECRET}@prod
CREATE USER shop IDENTIFIED BY ${SECRET} DEFAULT TABLESPACE users;
${LOSSY}ALTER USER shop IDENTIFIED BY "${SECRET}" ACCOUNT UNLOCK;
CREATE DATABASE LINK far CONNECT TO shop IDENTIFIED BY ${SECRET} USING 'prod';
GRANT CONNECT TO clerk IDENTIFIED BY ${SECRET};
BEGIN EXECUTE IMMEDIATE 'CREATE USER temp IDENTIFIED BY ${SECRET}'; END;
/
CREATE USER odd IDENTIFIED BY 1${SECRET} WHAT;
`;

describe("passwords", () => {
  it.each(PRESETS)("are in no format under the %s preset", async (preset) => {
    const report = await reportOn(SCRIPT, { preset });
    for (const format of REPORT_FORMATS) expect(formatReport(report, format)).not.toMatch(/wild_Fox/i);
    expect(formatReport(report, "html")).toContain("***");
  });

  it("stay masked when a conversion copies them to where nothing marks them", () => {
    const lines = new LineIndex(`CREATE USER shop IDENTIFIED BY ${SECRET};`);
    const edits = [{ start: 0, end: 0, text: `SELECT '${SECRET}'; ` }];
    const texts = { rule: "", message: "", path: "", problem: "", consequence: "", advice: "" };
    const finding = { ...texts, ...lines.region({ start: 0, end: 6 }), level: "note", fixable: true } as const;
    const { gaussdb } = new SideBySide(lines, edits).around(finding);
    expect(gaussdb.lines.join("").replace(/\p{Cc}/gu, "")).toBe("SELECT '***'; CREATE USER shop IDENTIFIED BY ***;");
  });
});
