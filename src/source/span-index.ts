import { countLeading } from "./sorted.js";
import type { Span } from "./span.js";

interface Entry<Item> extends Span {
  readonly item: Item;
  readonly index: number;
  /** The nearest earlier entry that ends later. */
  readonly outer: Entry<Item> | undefined;
}

/** Finds the items whose spans hold an offset, without looking at the rest. */
export class SpanIndex<Item> {
  private readonly entries: Entry<Item>[] = [];

  constructor(items: readonly Item[], spanOf: (item: Item) => Span) {
    for (const item of items.toSorted((a, b) => spanOf(a).start - spanOf(b).start)) {
      const { start, end } = spanOf(item);
      let outer = this.entries.at(-1);
      while (outer && outer.end <= end) outer = outer.outer;
      this.entries.push({ start, end, item, outer, index: this.entries.length });
    }
  }

  around(offset: number): Item[] {
    const { entries } = this;
    const found: Item[] = [];
    let entry = entries[countLeading(entries, ({ start }) => start <= offset) - 1];
    while (entry) {
      if (offset < entry.end) found.push(entry.item);
      entry = offset < entry.end ? entries[entry.index - 1] : entry.outer;
    }
    return found;
  }
}
