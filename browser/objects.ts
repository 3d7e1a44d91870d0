import type { PackedObject } from "../src/readiness/html/page-data.js";
import { STATUS_LABELS } from "../src/readiness/kinds.js";
import { element } from "./dom.js";
import { type Filters, PagedList } from "./paged-list.js";
import type { Texts } from "./texts.js";

const MAX_RULES = 2;

export function objectsList(
  section: HTMLElement,
  items: readonly PackedObject[],
  texts: Texts,
): PagedList<PackedObject> {
  return new PagedList(section, {
    pageSize: 15,
    items,
    matcher: (filters) => matcher(filters, texts),
    render: (object) => row(object, texts),
  });
}

function matcher(wanted: Filters, texts: Texts): (object: PackedObject) => boolean {
  const holdsSearch = texts.searchFor(wanted.search);
  return ([status, kind, name, path, , rules]) =>
    (!wanted.status || wanted.status === status) &&
    (!wanted.kind || wanted.kind === kind) &&
    holdsSearch([name, path, ...rules]);
}

function row([status, kind, name, path, line, rules]: PackedObject, texts: Texts): HTMLElement {
  const named = rules.slice(0, MAX_RULES).map((rule) => texts.get(rule));
  const more = rules.length > MAX_RULES ? ` and ${rules.length - MAX_RULES} more` : "";
  return element(
    "tr",
    "",
    element("td", "", name === path ? texts.get(name).replace(/.*\//, "") : texts.get(name)),
    element("td", "", kind),
    element("td", "", element("span", `badge ${status}`, STATUS_LABELS[status])),
    element("td", "quiet small", `${texts.get(path)}:${line}`),
    element("td", "quiet small", named.join(", ") + more),
  );
}
