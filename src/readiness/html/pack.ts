import type { FileResult } from "../../engine/result.js";
import type { Finding } from "../../finding.js";
import { WORST_FIRST } from "../../report/findings.js";
import { printableProse } from "../../report/printable.js";
import { redactFinding } from "../../report/redact.js";
import type { Assessment } from "../assess.js";
import { occurrencesIn } from "../causes.js";
import { STATUSES } from "../kinds.js";
import type { CodeObject } from "../objects.js";
import type { Survey } from "../survey.js";
import type { PackedCode, PackedFinding, PackedObject, PageData, TextId } from "./page-data.js";
import { type Code, SideBySide } from "./side-by-side.js";

/** Every finding and object, with each distinct text stored once. */
export function packPageData({ objects }: Assessment, survey: Survey): PageData {
  const texts = new TextTable();
  const owners = new Map(Array.from(occurrencesIn(survey.objects), ({ finding, object }) => [finding, object]));
  const findings = survey.files.flatMap((file) => packFile(file, survey, owners, texts));
  const packedObjects = objects.map(({ status, kind, name, path, line, rules }): PackedObject => {
    return [status, kind, texts.prose(name), texts.prose(path), line, rules.map((rule) => texts.prose(rule))];
  });
  return {
    texts: texts.all(),
    findings: WORST_FIRST.flatMap((wanted) => findings.filter(([level]) => level === wanted)),
    objects: STATUSES.toReversed().flatMap((wanted) => packedObjects.filter(([status]) => status === wanted)),
  };
}

function packFile(
  file: FileResult,
  { edits }: Survey,
  owners: ReadonlyMap<Finding, CodeObject>,
  texts: TextTable,
): PackedFinding[] {
  const sideBySide = file.lines && new SideBySide(file.lines, edits.get(file) ?? []);
  return file.findings.map((finding) => {
    const { level, rule, path, line, problem, consequence, advice, fixable } = redactFinding(finding, file);
    const owner = owners.get(finding);
    const code = sideBySide?.around(finding);
    return [
      level,
      texts.prose(rule),
      texts.prose(path),
      line,
      texts.prose(owner && owner.name !== path ? `${owner.kind} ${owner.name}` : ""),
      texts.prose(problem),
      texts.prose(consequence),
      texts.prose(advice),
      fixable ? 1 : 0,
      texts.code(code?.oracle),
      texts.code(code?.gaussdb),
    ];
  });
}

class TextTable {
  private readonly ids = new Map<string, TextId>();

  prose(text: string): TextId {
    return this.idOf(printableProse(text));
  }

  code(code: Code | undefined): PackedCode {
    return code ? [code.firstLine, ...code.lines.map((line) => this.idOf(line))] : [1];
  }

  all(): string[] {
    return [...this.ids.keys()];
  }

  private idOf(text: string): TextId {
    let id = this.ids.get(text);
    if (id === undefined) this.ids.set(text, (id = this.ids.size));
    return id;
  }
}
