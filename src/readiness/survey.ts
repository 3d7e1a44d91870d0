import type { CheckedFile } from "../engine/file-checker.js";
import { isFileFault } from "../engine/file-faults.js";
import type { Input } from "../engine/inputs.js";
import type { Project } from "../engine/project.js";
import type { FileResult } from "../engine/result.js";
import { Run, type RunOptions } from "../engine/run.js";
import type { Finding } from "../finding.js";
import type { TextEdit } from "../source/span.js";
import type { Tree } from "../syntax/tree.js";
import { type CodeObject, groupIntoObjects, type Statement } from "./objects.js";
import { schemaSetBy, type Subject, subjectOf } from "./subject.js";

export type SurveyOptions = Pick<RunOptions, "content" | "skipGenerated" | "onProgress">;

/** One check of a whole project, by object. */
export interface Survey {
  readonly project: Project;
  readonly inputs: readonly Input[];
  readonly files: readonly FileResult[];
  readonly objects: readonly CodeObject[];
  /** What converts each file. */
  readonly edits: ReadonlyMap<FileResult, readonly TextEdit[]>;
  /** How many `gaussdb-lint-ignore` comments there are. */
  readonly suppressions: number;
}

const SUPPRESSION = /^..\s*gaussdb-lint-ignore/i;
const ROUTINE: Subject = { kind: "script", role: "routine" };

/** The baseline is not used: a finding that it hides is still work to do. */
export async function survey(project: Project, options: SurveyOptions = {}): Promise<Survey> {
  const { content, skipGenerated, onProgress } = options;
  const collector = new Collector();
  const run = new Run(project, {
    content,
    skipGenerated,
    onProgress,
    baseline: false,
    onStatement: (_, tree, findings) => collector.addStatement(tree, findings),
  });
  await run.check((file) => collector.endFile(file));
  const { files, edits, statements, suppressions } = collector;
  return { project, inputs: run.inputs, files, objects: groupIntoObjects(statements), edits, suppressions };
}

interface Pending extends Omit<Statement, "file" | "line"> {
  readonly start: number;
}

/** Gathers the statements of a run from its two listeners. */
export class Collector {
  readonly files: FileResult[] = [];
  readonly statements: Statement[] = [];
  readonly edits = new Map<FileResult, readonly TextEdit[]>();
  suppressions = 0;
  private pending: Pending[] = [];
  private currentSchema: string | undefined;

  addStatement({ body, start, settings, comments, source }: Tree, findings: readonly Finding[]): void {
    this.suppressions += comments.filter((comment) =>
      SUPPRESSION.test(source.slice(comment.start, comment.end)),
    ).length;
    if (!body && findings.length === 0) return;
    this.currentSchema = (body && schemaSetBy(body)) ?? this.currentSchema;
    const subject = body ? this.inCurrentSchema(subjectOf(body)) : ROUTINE;
    this.pending.push({ subject, findings, start: body?.start ?? start, origin: { offset: start, settings } });
  }

  endFile({ result, edits }: CheckedFile): void {
    const { path, statements, findings, lines } = result;
    // Only findings need the text, and letting it go keeps a large project small in memory.
    const file = findings.length > 0 ? result : { path, statements, findings };
    this.files.push(file);
    this.edits.set(file, edits);
    for (const { start, ...statement } of this.pending) {
      this.statements.push({ ...statement, file, line: lines?.lineOf(start) ?? 1 });
    }
    this.addFindingsOutsideStatements(file);
    this.pending = [];
    this.currentSchema = undefined;
  }

  private addFindingsOutsideStatements(file: FileResult): void {
    const faults = file.findings.filter(isFileFault);
    if (faults.length > 0) {
      // Nothing in such a file is converted, so the fault holds up all that it defines.
      const own = this.pending.map(({ subject }) => subject).filter(({ role }) => role === "defines");
      const subjects: Subject[] = own.length > 0 ? own : [{ kind: "unreadable", role: "loose" }];
      for (const subject of subjects) this.statements.push({ file, subject, line: 1, findings: faults });
      return;
    }
    const placed = new Set(this.pending.flatMap(({ findings }) => findings));
    const findings = file.findings.filter((finding) => !placed.has(finding));
    if (findings[0]) this.statements.push({ file, subject: ROUTINE, line: findings[0].line, findings });
  }

  private inCurrentSchema(subject: Subject): Subject {
    const needsSchema = subject.name !== undefined && subject.schema === undefined && subject.kind !== "account";
    return needsSchema ? { ...subject, schema: this.currentSchema } : subject;
  }
}
