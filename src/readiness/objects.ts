import { posix } from "node:path";
import type { FileResult } from "../engine/result.js";
import type { Finding } from "../finding.js";
import type { ScriptSettings } from "../syntax/script-settings.js";
import type { Kind, Status } from "./kinds.js";
import type { Subject } from "./subject.js";

/** A checked statement, or what stands for the findings about a whole file. */
export interface Statement {
  readonly file: FileResult;
  readonly subject: Subject;
  readonly line: number;
  readonly findings: readonly Finding[];
  /** Where it can be parsed again. Missing for the findings about a whole file. */
  readonly origin?: { readonly offset: number; readonly settings: ScriptSettings };
}

/** What readiness counts: a database object, or one file's loose statements of one kind. */
export interface CodeObject {
  readonly kind: Kind;
  /** With its schema, if that is known. Loose statements are named after their file. */
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly statements: Statement[];
}

/** `COMMENT ON TABLE`, `ALTER TABLE` and `RENAME` also take these. */
const TABLE_LIKE: readonly Kind[] = ["table", "view", "materialized view", "sequence", "synonym"];

export function findingsOf({ statements }: CodeObject): Finding[] {
  return statements.flatMap(({ findings }) => findings);
}

export function statusOf(object: CodeObject): Status {
  const findings = findingsOf(object);
  if (findings.some(({ level }) => level === "error")) return "manual";
  if (findings.some(({ level }) => level === "warning")) return "lossy";
  return findings.some(({ fixable }) => fixable) ? "automatic" : "ready";
}

/** Puts every statement in one object. Only routine statements that cost nothing are left out. */
export function groupIntoObjects(statements: readonly Statement[]): CodeObject[] {
  const grouping = new Grouping();
  const withRole = (...roles: Subject["role"][]): Statement[] =>
    statements.filter(({ subject }) => roles.includes(subject.role));
  // Definitions go first, because the order of files need not be the order in which they run.
  for (const statement of withRole("defines")) grouping.define(statement);
  for (const statement of withRole("extends", "mentions")) grouping.join(statement);
  for (const statement of withRole("loose")) grouping.addLoose(statement, statement.subject.kind);

  // SET ECHO and COMMIT in every file would otherwise add as many ready objects as there are files.
  const busyFiles = new Set(withRole("defines", "extends", "mentions", "loose").map(({ file }) => file));
  for (const statement of withRole("routine")) {
    const matters = statement.findings.some(({ level }) => level !== "note");
    if (matters || !busyFiles.has(statement.file)) grouping.addLoose(statement, "script");
  }
  return grouping.objects;
}

interface Named {
  readonly object: CodeObject;
  readonly schema: string | undefined;
}

class Grouping {
  readonly objects: CodeObject[] = [];
  private readonly byName = new Map<string | undefined, Named[]>();
  private readonly loose = new Map<string, CodeObject>();

  /** With no schema to go by, the same name in another folder is taken for another application's object. */
  define(statement: Statement): void {
    const { kind, name, schema } = statement.subject;
    const folder = posix.dirname(statement.file.path);
    const same = this.named(name).find(
      ({ object, schema: known }) =>
        object.kind === kind && known === schema && (schema !== undefined || posix.dirname(object.path) === folder),
    );
    (same ?? this.addNamed(statement)).object.statements.push(statement);
  }

  join(statement: Statement): void {
    const { role, newName } = statement.subject;
    const found = this.nearest(statement) ?? (role === "extends" ? this.addNamed(statement) : undefined);
    if (!found) return this.addLoose(statement, "script");
    found.object.statements.push(statement);
    if (newName !== undefined) this.named(newName).push(found);
  }

  addLoose(statement: Statement, kind: Kind): void {
    const { path } = statement.file;
    const key = `${kind} ${path}`;
    let object = this.loose.get(key);
    if (!object) this.loose.set(key, (object = this.add(statement, kind, path)));
    object.statements.push(statement);
  }

  private nearest({ subject: { kind, name, schema }, file }: Statement): Named | undefined {
    const kinds = kind === "table" ? TABLE_LIKE : [kind];
    const candidates = this.named(name).filter(
      (named) => kinds.includes(named.object.kind) && (!schema || !named.schema || named.schema === schema),
    );
    const score = (named: Named): number =>
      Number(named.object.kind === kind) * 1000 +
      Number(named.schema === schema) * 100 +
      sharedDepth(named.object.path, file.path);
    return candidates.sort((a, b) => score(b) - score(a))[0];
  }

  private named(name: string | undefined): Named[] {
    let list = this.byName.get(name);
    if (!list) this.byName.set(name, (list = []));
    return list;
  }

  private addNamed(statement: Statement): Named {
    const { kind, name = "", schema } = statement.subject;
    const named = { object: this.add(statement, kind, schema ? `${schema}.${name}` : name), schema };
    this.named(name).push(named);
    return named;
  }

  private add({ file, line }: Statement, kind: Kind, name: string): CodeObject {
    const object = { kind, name, path: file.path, line, statements: [] };
    this.objects.push(object);
    return object;
  }
}

function sharedDepth(path: string, other: string): number {
  const others = other.split("/");
  const parts = path.split("/");
  const firstDifference = parts.findIndex((part, index) => part !== others[index]);
  return firstDifference < 0 ? parts.length : firstDifference;
}
