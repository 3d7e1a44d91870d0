import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { ArtifactLocation } from "sarif";
import { printableProse } from "./printable.js";

/** SARIF keeps single braces for placeholders (section 3.11.5). */
export function escapeBraces(text: string): string {
  return text.replace(/[{}]/g, "$&$&");
}

/** Text from a file as a message, in which `[a](b)` would be a link (section 3.11.6). */
export function messageText(text: string): string {
  const line = escapeBraces(printableProse(text));
  return line.includes("](") ? line.replace(/[\\[\]]/g, "\\$&") : line;
}

export function artifactLocation(path: string): ArtifactLocation {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  const segments = path.replace(/\p{Cs}/gu, "\ufffd").split("/");
  return { uri: segments.map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}
