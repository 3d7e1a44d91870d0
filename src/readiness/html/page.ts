import { createHash } from "node:crypto";
import packageJson from "../../../package.json" with { type: "json" };
import { toJson } from "../../report/printable.js";
import type { Assessment } from "../assess.js";
import type { Survey } from "../survey.js";
import { findingsBrowser, objectsBrowser } from "./browsers.js";
import { Markup, markup } from "./markup.js";
import { packPageData } from "./pack.js";
import { type PageAssets, pageAssets } from "./page-assets.js";
import * as sections from "./sections.js";

/** One file that needs nothing else, and that its own policy keeps from loading or sending anything. */
export function* formatHtml(assessment: Assessment, survey: Survey): Generator<string> {
  const assets = pageAssets();
  yield `<!doctype html>\n<html lang="en">${head(assessment, assets).source}\n<body>${body(assessment).source}\n`;
  // With no `<` in it, the data can neither end its element nor open a comment.
  const data = toJson(packPageData(assessment, survey)).replaceAll("<", "\\u003c");
  yield `<script type="application/json" id="data">${data}</script>\n`;
  yield `<script>${assets.script}</script>\n</body>\n</html>\n`;
}

function head({ readiness, target }: Assessment, { script, style }: PageAssets): Markup {
  const policy = new Markup(
    `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; ` +
      "base-uri 'none'; form-action 'none'",
  );
  return markup`
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${readiness.percent}% ready for ${target.label}</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(style)}</style>
    </head>`;
}

function body(assessment: Assessment): Markup {
  const parts = [
    { id: "start", title: "Where to start", content: sections.firstSteps(assessment) },
    { id: "kinds", title: "By kind", content: sections.kinds(assessment) },
    { id: "targets", title: "Targets compared", content: sections.comparison(assessment) },
    { id: "blockers", title: "Blockers", content: sections.blockers(assessment) },
    { id: "losses", title: "Losses to sign off", content: sections.losses(assessment) },
    { id: "effort", title: "Effort estimate", content: sections.effort(assessment) },
    { id: "objects", title: "Objects", content: objectsBrowser(assessment) },
    { id: "findings", title: "Findings", content: findingsBrowser() },
  ].filter(({ content }) => content);
  const links = parts.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`);
  const contents = parts.map(
    ({ id, title, content }) => markup`
      <section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2>${content}</section>`,
  );
  return markup`
    <header class="screen-only"><strong>gaussdb-lint</strong><nav aria-label="Sections">${links}</nav></header>
    <main>${sections.headline(assessment)}${contents}</main>
    <footer class="quiet small">
      Written by gaussdb-lint ${packageJson.version} from the source files alone. It is not a Huawei product.
    </footer>`;
}

function hashOf(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}
