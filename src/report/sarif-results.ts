import type { Fix, Location, Region as SarifRegion, Result } from "sarif";
import type { FileResult } from "../engine/result.js";
import type { Finding, RelatedLocation, Replacement } from "../finding.js";
import type { Region } from "../source/line-index.js";
import type { Entry } from "./findings.js";
import { lineHashes } from "./line-hashes.js";
import { artifactLocation, messageText } from "./sarif-text.js";

/** How many related places a message links to. Code scanning shows only those. */
const MAX_LINKS = 10;

const hashesByFile = new WeakMap<FileResult, Map<number, string>>();

export function sarifResult({ file, finding }: Entry, ruleIndex: number | undefined): Result {
  const { rule, level, related = [], parameter, fixable, replacements = [] } = finding;
  const links = related.slice(0, MAX_LINKS).map((_, index) => `[${index + 1}](${index + 1})`);
  const seeAlso = links.length > 0 ? ` Related places: ${links.join(", ")}.` : "";
  const hash = lineHashesOf(file).get(finding.line);
  return {
    ruleId: rule,
    ruleIndex,
    level,
    message: { text: messageText(finding.message) + seeAlso },
    locations: [location(finding)],
    partialFingerprints: hash === undefined ? undefined : { primaryLocationLineHash: hash },
    relatedLocations: related.length > 0 ? related.map(relatedLocation) : undefined,
    fixes: replacements.length > 0 ? [fix(finding, replacements)] : undefined,
    properties: { parameter: parameter?.name, value: parameter?.value, fixable },
  };
}

function lineHashesOf(file: FileResult): Map<number, string> {
  let hashes = hashesByFile.get(file);
  if (!hashes) {
    const text = file.bytes ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(file.bytes()) : file.lines?.text;
    hashes = lineHashes(text ?? "", new Set(file.findings.map(({ line }) => line)));
    hashesByFile.set(file, hashes);
  }
  return hashes;
}

function location(place: Finding | RelatedLocation): Location {
  return { physicalLocation: { artifactLocation: artifactLocation(place.path), region: region(place) } };
}

function relatedLocation(place: RelatedLocation, index: number): Location {
  return { id: index + 1, ...location(place), message: { text: messageText(place.message) } };
}

function region({ line, column, endLine, endColumn }: Region): SarifRegion {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function fix({ path, rule, parameter }: Finding, replacements: readonly Replacement[]): Fix {
  const setting = parameter ? `${parameter.name}=${parameter.value}` : rule;
  const changes = replacements
    .toSorted((a, b) => a.line - b.line || a.column - b.column)
    .map((replacement) => ({ deletedRegion: region(replacement), insertedContent: { text: replacement.text } }));
  return {
    description: { text: messageText(`Convert it for GaussDB (${setting}).`) },
    artifactChanges: [{ artifactLocation: artifactLocation(path), replacements: changes }],
  };
}
