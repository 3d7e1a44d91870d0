import type { PackedFinding } from "../src/readiness/html/page-data.js";
import { codePane } from "./code-pane.js";
import { element, find, grouped } from "./dom.js";
import { type Filters, PagedList } from "./paged-list.js";
import type { Texts } from "./texts.js";

const COLOUR_BY_LEVEL = { error: "manual", warning: "lossy", note: "automatic" };

export function findingsList(
  section: HTMLElement,
  items: readonly PackedFinding[],
  texts: Texts,
): PagedList<PackedFinding> {
  const rules = items.map(([, rule]) => texts.get(rule));
  const folders = items.flatMap(([, , path]) => foldersOf(texts.get(path)));
  addOptions(find(section, "[name=rule]"), rules);
  addOptions(find(section, "[name=folder]"), folders);
  return new PagedList(section, {
    pageSize: 20,
    items,
    matcher: (filters) => matcher(filters, texts),
    render: (finding) => card(finding, texts),
  });
}

function matcher(wanted: Filters, texts: Texts): (finding: PackedFinding) => boolean {
  const holdsSearch = texts.searchFor(wanted.search);
  return ([level, rule, path, line, object, problem, consequence, , , oracle]) => {
    const [firstLine, ...lines] = oracle;
    return (
      (!wanted.level || wanted.level === level) &&
      (!wanted.rule || wanted.rule === texts.get(rule)) &&
      texts.get(path).startsWith(wanted.folder ?? "") &&
      holdsSearch([rule, path, object, problem, consequence, lines[line - firstLine]])
    );
  };
}

function card(finding: PackedFinding, texts: Texts): HTMLElement {
  const [level, rule, path, line, object, problem, consequence, advice, isConverted, oracle, gaussdb] = finding;
  const labels = [
    element("span", `badge ${COLOUR_BY_LEVEL[level]}`, level),
    element("code", "", texts.get(rule)),
    element("span", "", `${texts.get(path)}:${line}`),
    element("span", "", texts.get(object)),
  ];
  const article = element(
    "article",
    "finding card",
    element("p", "labels quiet small", ...labels),
    element("h3", "", texts.get(problem)),
    element("p", "", `${texts.get(consequence)} `, element("span", "quiet", texts.get(advice))),
  );
  if (oracle.length > 1) {
    const title = isConverted ? "GaussDB" : "GaussDB: this finding is not converted";
    article.append(
      element("div", "sides", codePane("Oracle", "del", oracle, texts), codePane(title, "ins", gaussdb, texts)),
    );
  }
  return article;
}

/** `a/` and `a/b/` for `a/b/c.sql`. */
function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
}

/** An option for each distinct value, with how often it occurs. */
function addOptions(select: HTMLSelectElement, values: readonly string[]): void {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  for (const [value, count] of [...counts].sort(([a], [b]) => (a < b ? -1 : 1))) {
    select.add(new Option(`${value} (${grouped(count)})`, value));
  }
}
