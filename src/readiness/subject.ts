import { baseName, storedName } from "../syntax/names.js";
import type { Token } from "../syntax/token.js";
import type { Node, NodeKind } from "../syntax/tree.js";
import type { Kind } from "./kinds.js";

/** What a statement is about. */
export interface Subject {
  readonly kind: Kind;
  /**
   * `defines` starts an object. `extends` joins one, and stands for it when the project has no definition. `mentions`
   * joins one, and is otherwise part of its file's script. `loose` has no object, and `routine` is loose and trivial.
   */
  readonly role: "defines" | "extends" | "mentions" | "loose" | "routine";
  readonly name?: string;
  readonly schema?: string;
  readonly newName?: string;
}

const KIND_BY_WORDS = new Map<string, Kind>([
  ["MATERIALIZED VIEW LOG ON", "other"],
  ["MATERIALIZED VIEW", "materialized view"],
  ["PACKAGE BODY", "package"],
  ["TYPE BODY", "type"],
  ["DATABASE LINK", "database link"],
  ["TABLE", "table"],
  ["INDEX", "index"],
  ["VIEW", "view"],
  ["SEQUENCE", "sequence"],
  ["SYNONYM", "synonym"],
  ["PACKAGE", "package"],
  ["PROCEDURE", "procedure"],
  ["FUNCTION", "function"],
  ["TRIGGER", "trigger"],
  ["TYPE", "type"],
  ["USER", "account"],
  ["ROLE", "account"],
]);

const MODIFIERS = new Set(
  `OR REPLACE NO FORCE NOFORCE EDITIONABLE NONEDITIONABLE EDITIONING GLOBAL PRIVATE TEMPORARY SHARDED DUPLICATED
   IMMUTABLE BLOCKCHAIN UNIQUE BITMAP MULTIVALUE PUBLIC SHARED LARGE`.split(/\s+/),
);
const EXISTENCE_WORDS = new Set(["IF", "NOT", "EXISTS"]);
const ROLE_BY_VERB = new Map<string, Subject["role"]>([
  ["CREATE", "defines"],
  ["ALTER", "extends"],
  ["DROP", "mentions"],
]);

/** No heading is longer, so the rest of a statement need not be looked at. */
const HEADING_LENGTH = 24;

const DATA: readonly NodeKind[] = ["Insert", "MultiTableInsert", "Update", "Delete", "Merge", "Query", "Truncate"];
const ROUTINE: readonly NodeKind[] = ["ClientCommand", "StrayTerminator", "Commit", "Rollback", "AlterSession"];

export function subjectOf(body: Node): Subject {
  if (body.kind === "CommentOn") return commentSubject(body);
  if (body.kind === "Rename") {
    return { kind: "table", role: "mentions", name: baseName(body.parts.name), newName: baseName(body.parts.newName) };
  }
  if (body.kind === "Grant" || body.kind === "Revoke") return { kind: "grants", role: "loose" };
  if (DATA.includes(body.kind)) return { kind: "data", role: "loose" };
  if (ROUTINE.includes(body.kind)) return { kind: "script", role: "routine" };
  return headingSubject(body) ?? { kind: body.kind === "Error" ? "unreadable" : "script", role: "loose" };
}

/** The schema that a statement makes the default for the rest of its file. */
export function schemaSetBy(body: Node): string | undefined {
  if (body.kind !== "AlterSession") return undefined;
  const [schema] = body.parts.settings.flatMap(({ parts }) => parts.schemas);
  return schema && baseName(schema);
}

function commentSubject({ parts: { objectType, name } }: Node<"CommentOn">): Subject {
  const names = name.parts.segments.map(storedName).slice(0, objectType === "COLUMN" ? -1 : undefined);
  return { kind: KIND_BY_WORDS.get(objectType) ?? "table", role: "mentions", name: names.at(-1), schema: names.at(-2) };
}

/** Reads tokens, not nodes, so that a statement which cannot be parsed still counts as the object that it names. */
function headingSubject(body: Node): Subject | undefined {
  const role = ROLE_BY_VERB.get(wordOf(body.firstToken));
  if (!role) return undefined;
  const heading = body.tree.tokens.slice(body.tokenStart + 1, body.tokenStart + HEADING_LENGTH);
  const tokens = without(MODIFIERS, heading);
  const leadingWords = `${tokens.map(wordOf).join(" ")} `;
  const [words, kind] = [...KIND_BY_WORDS].find(([known]) => leadingWords.startsWith(`${known} `)) ?? [];
  if (!words || !kind) return role === "defines" ? unknownObject(tokens) : undefined;

  const names = dottedName(without(EXISTENCE_WORDS, tokens.slice(words.split(" ").length)));
  const name = names.at(-1);
  if (name === undefined) return undefined;
  const isPublic = heading.slice(0, heading.length - tokens.length).some((token) => wordOf(token) === "PUBLIC");
  return {
    kind,
    role: role === "defines" && words.endsWith(" BODY") ? "extends" : role,
    name: kind === "other" ? `${words} ${name}` : name,
    schema: isPublic ? "PUBLIC" : names.at(-2),
    newName: role === "extends" ? newNameIn(body) : undefined,
  };
}

/** A tablespace, a directory, Java source and the like. */
function unknownObject(tokens: readonly Token[]): Subject {
  const words = tokens.slice(0, 2).filter(isName).map(storedName);
  return { kind: "other", role: "defines", name: words.join(" ") || "CREATE" };
}

function newNameIn(body: Node): string | undefined {
  const [rename] = body.descendants("RenameTo");
  return rename && baseName(rename.parts.to);
}

function dottedName(tokens: readonly Token[]): string[] {
  const names: string[] = [];
  for (let index = 0; ; index += 2) {
    const token = tokens[index];
    if (!token || !isName(token)) return names;
    names.push(storedName(token));
    if (tokens[index + 1]?.text !== ".") return names;
  }
}

function isName({ kind }: Token): boolean {
  return kind === "Word" || kind === "QuotedName" || kind === "Placeholder";
}

function without(leading: ReadonlySet<string>, tokens: readonly Token[]): Token[] {
  const first = tokens.findIndex((token) => !leading.has(wordOf(token)));
  return first < 0 ? [] : tokens.slice(first);
}

function wordOf(token: Token): string {
  return token.kind === "Word" ? token.value : "";
}
