import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { formatReport } from "../../src/api/report.js";
import { type Files, Sandbox } from "../support/sandbox.js";
import { AUTOMATIC, child, LOSSY, MANUAL, PARENT, READY, reportOn, times } from "./support.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

const PROJECT = { "db/a.sql": READY + AUTOMATIC + LOSSY, "db/geo/b.sql": MANUAL, "db2/c.sql": PARENT + child("kid") };

describe.skipIf(!executablePath && !process.env.CI)("the HTML report in Chromium", () => {
  let browser: Browser;
  let page: Page;
  /** Errors, policy violations, dialogs, and requests for anything but the page. */
  let troubles: string[];

  beforeAll(async () => {
    if (!executablePath) throw new Error("Chromium is not on PATH.");
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });

  async function open(files: Files) {
    const html = formatReport(await reportOn(files, { compare: true }), "html");
    const url = pathToFileURL(new Sandbox({ "report.html": html }).path("report.html")).href;
    page = await browser.newPage();
    troubles = [];
    page.on("console", (message) => troubles.push(message.text()));
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("dialog", (dialog) => troubles.push(dialog.message()));
    page.on("request", (request) => request.url() === url || troubles.push(request.url()));
    await page.goto(url);
    return html;
  }

  const field = (name: string) => page.locator(`#findings [name=${name}]`);
  const shownRules = () => page.locator(".finding .labels code").allTextContents();
  const status = () => page.locator("#findings [role=status]").textContent();

  it("shows the figure, charts with names, and a policy that allows nothing else", async () => {
    await open(PROJECT);
    expect(await page.locator("#readiness").textContent()).toBe("66.6%");
    expect(await page.getByRole("img", { name: "Needs a person: 2" }).count()).toBe(4);
    expect(await page.locator("meta[http-equiv]").getAttribute("content")).toMatch(/^default-src 'none'(?!.*unsafe)/);
  });

  it("filters by level, rule, folder and text", async () => {
    await open(PROJECT);
    await field("level").selectOption("error");
    expect(await shownRules()).toEqual(["SDO_GEOMETRY", "comment_foreign_key"]);
    await field("folder").selectOption("db/");
    expect(await shownRules()).toEqual(["SDO_GEOMETRY"]);
    await field("rule").selectOption("long_support");
    expect(await status()).toBe("No findings to show.");
    await page.locator("#findings").getByRole("button", { name: "Clear" }).click();
    await expect.poll(status).toBe("Showing 1–4 of 4.");
    await field("search").fill("Body memo");
    expect(await shownRules()).toEqual(["long_support"]);
  });

  it("sets Oracle beside GaussDB, with the changed tokens marked", async () => {
    await open({ "a.sql": LOSSY });
    const [oracle, gaussdb] = await page.locator(".finding pre").all();
    expect(await oracle!.textContent()).toBe(LOSSY.trim());
    expect(await gaussdb!.textContent()).toBe(LOSSY.trim().replace("LONG", "TEXT"));
    expect(await page.locator("del.changed, ins.changed").allTextContents()).toEqual(["LONG", "TEXT"]);
    expect((await oracle!.boundingBox())?.y).toBe((await gaussdb!.boundingBox())?.y);
  });

  it("leads from a blocker to its findings by keyboard", async () => {
    await open(PROJECT);
    await page.locator("#blockers summary").first().focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await shownRules()).toEqual(["SDO_GEOMETRY"]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowDown");
    expect(await field("level").inputValue()).toBe("warning");
  });

  it("keeps SQL and file names as text", async () => {
    const text = "</script><!--<script><img src=x onerror=alert(1)>&amp;\u2028\u202e";
    const shown = "</script><!--<script><img src=x onerror=alert(1)>&amp;\\u2028\\u202e";
    await open({ [`"><i>/${text}.sql`]: `CREATE TABLE "<img src=x>" (g SDO_GEOMETRY, body LONG); -- ${text}\n` });
    expect(await page.locator("img, i").count()).toBe(0);
    expect(await page.locator(".finding pre").first().textContent()).toContain(shown);
    expect(await page.locator("#blockers").textContent()).toContain(`"><i>/${shown}.sql:1`);
    expect(await page.locator("#objects td").first().textContent()).toBe("<img src=x>");
    expect(await page.locator("html").textContent()).not.toMatch(/[\u2028\u202e]/);
  });

  it("fits a phone, follows the dark theme, and prints light with every loss open", async () => {
    await open(PROJECT);
    const textColour = () => page.evaluate("getComputedStyle(document.body).color");
    const isLossShown = () => page.evaluate("document.querySelector('.places').checkVisibility()");
    const light = await textColour();
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await textColour()).not.toBe(light);
    expect(await isLossShown()).toBe(false);
    await page.emulateMedia({ media: "print" });
    expect([await textColour(), await isLossShown(), await field("search").isVisible()]).toEqual([light, true, false]);
  });

  it("pages through 50,000 findings with a small document", async () => {
    const table = (n: number) => `CREATE TABLE t${n} (id DATE${times(50, (c) => `,\n  c${c} LONG`)});\n`;
    const html = await open({ "big.sql": times(1000, table) });
    expect(await status()).toBe("Showing 1–20 of 50,000.");
    expect(html.length).toBeLessThan(10_000_000);
    expect(await page.locator("*").count()).toBeLessThan(3000);
    await page.locator("#findings").getByRole("button", { name: "Next" }).press("Enter");
    expect(await status()).toBe("Showing 21–40 of 50,000.");
    await field("search").fill("t999.c49");
    expect(await status()).toBe("Showing 1–1 of 1 that match, out of 50,000.");
  });
});
