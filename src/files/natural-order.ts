/** A key whose plain order ignores case and compares numbers by value, the same in every locale. */
function sortKey(path: string): string {
  return (
    path
      .toLowerCase()
      // A folder's contents stay together, and Flyway's V1__ comes before V1.1__ and V1_1__.
      .replace(/[\\/]/g, "\x01")
      .replaceAll("__", "\x02")
      // A number's length goes first, so that a longer number is a larger one.
      .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`)
  );
}

function compare(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/** Puts V2__ before V10__. */
export function sortNaturally<Item>(items: Iterable<Item>, pathOf: (item: Item) => string): Item[] {
  return Array.from(items, (item) => ({ item, key: sortKey(pathOf(item)) }))
    .sort((a, b) => compare(a.key, b.key) || compare(pathOf(a.item), pathOf(b.item)))
    .map(({ item }) => item);
}
