import { MARKS, type PackedCode } from "../src/readiness/html/page-data.js";
import { element } from "./dom.js";
import { ANY_MARK, type Texts } from "./texts.js";

const CLASS_BY_MARK = new Map<string, string>(Object.entries(MARKS).map(([name, mark]) => [mark, name]));

/** Numbered lines of SQL. `changeTag` says whether the changed tokens go or come. */
export function codePane(title: string, changeTag: "del" | "ins", code: PackedCode, texts: Texts): HTMLElement {
  const [firstLine, ...ids] = code;
  // A stretch can run over several lines.
  let kind = "plain";
  const lines = ids.map((id, index) => {
    const content = element("span", "");
    for (const part of texts.get(id).split(ANY_MARK)) {
      const started = CLASS_BY_MARK.get(part);
      if (started) kind = started;
      else if (part !== "") content.append(stretch(part, kind, changeTag));
    }
    const line = element("span", "code-line", content);
    line.dataset.number = String(firstLine + index);
    return line;
  });
  return element("figure", "", element("figcaption", "", title), element("pre", "", ...lines));
}

function stretch(text: string, kind: string, changeTag: string): HTMLElement | string {
  return kind === "plain" ? text : element(kind === "flagged" ? "mark" : changeTag, kind, text);
}
