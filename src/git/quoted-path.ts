/** A path as git writes it: in quotes when it holds a quote, a backslash or a control character. */
export function quotedPath(path: string): string {
  const escaped = path.replace(/["\\\p{Cc}]/gu, (character) =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
  return escaped === path ? path : `"${escaped}"`;
}
