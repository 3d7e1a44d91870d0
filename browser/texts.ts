import { MARKS, type TextId } from "../src/readiness/html/page-data.js";

/** Captures the mark, so that splitting a line keeps it. */
export const ANY_MARK = new RegExp(`([${Object.values(MARKS).join("")}])`, "g");

export class Texts {
  private searchable: readonly string[] | undefined;

  constructor(private readonly all: readonly string[]) {}

  get(id: TextId): string {
    return this.all[id] ?? "";
  }

  /** A test of whether some texts hold every word of a search between them. Each distinct text is read once a word. */
  searchFor(search = ""): (ids: readonly (TextId | undefined)[]) => boolean {
    const words = search.toLowerCase().match(/\S+/g);
    if (!words) return () => true;
    const searchable = (this.searchable ??= this.all.map((text) => text.replace(ANY_MARK, "").toLowerCase()));
    const hits = words.map((word) => searchable.map((text) => text.includes(word)));
    return (ids) => hits.every((hasWord) => ids.some((id) => id !== undefined && hasWord[id]));
  }
}
