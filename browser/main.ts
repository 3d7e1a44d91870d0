// The script of the HTML readiness report. src/readiness/html/ writes the page that it runs in.
import type { PageData } from "../src/readiness/html/page-data.js";
import { find } from "./dom.js";
import { findingsList } from "./findings.js";
import { objectsList } from "./objects.js";
import { Texts } from "./texts.js";

const data = JSON.parse(find(document, "#data").textContent) as PageData;
const texts = new Texts(data.texts);
const objects = objectsList(find(document, "#objects"), data.objects, texts);
const findings = findingsList(find(document, "#findings"), data.findings, texts);

for (const link of document.querySelectorAll<HTMLElement>("a[data-rule]")) {
  link.addEventListener("click", () => findings.showOnly(link.dataset));
}
for (const link of document.querySelectorAll<HTMLElement>("a[data-status]")) {
  link.addEventListener("click", () => objects.showOnly(link.dataset));
}
