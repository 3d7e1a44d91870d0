// The frames that the page's script fills. Their ids and field names are shared with browser/.
import { WORST_FIRST } from "../../report/findings.js";
import type { Assessment } from "../assess.js";
import { KIND_LABELS, STATUS_LABELS, STATUSES } from "../kinds.js";
import { type Markup, markup } from "./markup.js";

type Options = readonly (readonly [value: string, label: string])[];

export function objectsBrowser({ kinds }: Assessment): Markup {
  const statuses: Options = STATUSES.map((status) => [status, STATUS_LABELS[status]]);
  const knownKinds: Options = kinds.map(({ kind }) => [kind, KIND_LABELS[kind]]);
  const titles = ["Object", "Kind", "Status", "Defined at", "Rules"].map(
    (title) => markup`<th scope="col">${title}</th>`,
  );
  return browser(
    "objects",
    [select("status", "Status", statuses), select("kind", "Kind", knownKinds)],
    markup`
      <div class="card scrolls" role="group" aria-label="Objects" tabindex="0">
        <table class="objects"><thead><tr>${titles}</tr></thead><tbody data-items></tbody></table>
      </div>`,
  );
}

export function findingsBrowser(): Markup {
  const levels: Options = WORST_FIRST.map((level) => [level, level]);
  return browser(
    "findings",
    [select("level", "Level", levels), select("rule", "Rule"), select("folder", "Folder")],
    markup`<div data-items></div>`,
  );
}

function browser(name: string, filters: readonly Markup[], items: Markup): Markup {
  return markup`
    <noscript><p>The list of ${name} needs JavaScript.</p></noscript>
    <form class="filters screen-only" role="search" aria-label="Filter the ${name}" autocomplete="off">
      ${filters}
      <label class="wide">Search <input type="search" name="search"></label>
      <button type="reset">Clear</button>
    </form>
    <p class="quiet" role="status" tabindex="-1"></p>
    ${items}
    <nav class="pager screen-only" aria-label="Pages of ${name}">
      <button type="button" data-step="-1">Previous</button>
      <label>Page <input type="number" min="1" value="1"></label><span data-pages></span>
      <button type="button" data-step="1">Next</button>
    </nav>`;
}

function select(name: string, label: string, options: Options = []): Markup {
  const choices = options.map(([value, text]) => markup`<option value="${value}">${text}</option>`);
  return markup`<label>${label} <select name="${name}"><option value="">All</option>${choices}</select></label>`;
}
