import type { Catalog } from "../../../src/catalog/catalog.js";
import { findPackage } from "../../../src/catalog/programs.js";
import type { Option } from "../../../src/rule/index.js";
import { fitsNameLimit, MAX_NAME_BYTES } from "../../../src/rule/generated-names.js";
import { baseName, qualifierOf } from "../../../src/syntax/names.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";

export const packageNameDelimiter: Option<string> = {
  name: "package_name_delimiter",
  origin: "ugo",
  description: "What stands between a package's name and a member's in a merged name.",
  shape: "text",
  takes: "letters, digits, `_`, `$` and `#`",
  default: "$",
  defaultLabel: "$",
  parse: (raw) => (typeof raw === "string" && /^[\p{L}\d_$#]+$/u.test(raw) ? raw : undefined),
};

const SCHEMA_OBJECTS = [
  "CreateTable",
  "CreateView",
  "CreateSequence",
  "CreateRoutine",
  "CreatePackage",
  "CreateType",
  "CreateSynonym",
] as const;

/** An identifier without its quotes. */
export function spelling(identifier: Token): string {
  return identifier.kind === "QuotedName" ? identifier.text.slice(1, -1) : identifier.text;
}

/** One identifier made of identifiers and plain text. It is quoted only where a part cannot do without. */
export function joinedName(...parts: (Token | string)[]): string {
  const joined = parts.map((part) => (typeof part === "string" ? part : spelling(part))).join("");
  const needsQuotes = parts.some(
    (part) => typeof part !== "string" && part.kind === "QuotedName" && !/^[A-Z][A-Z\d_$#]*$/.test(spelling(part)),
  );
  return needsQuotes ? `"${joined}"` : joined;
}

/** Why a new schema-level name cannot stand beside `neighbour`, if it cannot. */
export function whyUnusable(written: string, neighbour: Node<"Name">, catalog: Catalog): string | undefined {
  const name = written.replaceAll('"', "");
  if (!fitsNameLimit(name)) return `the name ${written} would be longer than ${MAX_NAME_BYTES} bytes`;
  const schema = qualifierOf(neighbour);
  const isTaken = catalog.definitions(name, ...SCHEMA_OBJECTS).some(({ body: { parts } }) => {
    const theirs = qualifierOf(parts.name) ?? schema;
    return baseName(parts.name).toUpperCase() === name.toUpperCase() && (schema ?? theirs) === theirs;
  });
  return isTaken ? `the project already has an object named ${written}` : undefined;
}

/** Why a merged name cannot be used. `pay_run` and `all` merge into the same as `pay` and `run_all`. */
export function whyUnmergeable(
  written: string,
  owner: Node<"Name">,
  delimiter: string,
  catalog: Catalog,
): string | undefined {
  const name = written.replaceAll('"', "").toUpperCase();
  const joint = delimiter.toUpperCase();
  for (let at = name.indexOf(joint, 1); at > 0; at = name.indexOf(joint, at + 1)) {
    const [prefix, member] = [name.slice(0, at), name.slice(at + joint.length)];
    if (prefix === baseName(owner).toUpperCase()) continue;
    const other = findPackage(catalog, { name: prefix, schema: qualifierOf(owner) });
    if (other && other.publicMembers(member).length + other.bodyMembers(member).length > 0) {
      return `a member of the package ${prefix} would be named ${written} too`;
    }
  }
  return whyUnusable(written, owner, catalog);
}
