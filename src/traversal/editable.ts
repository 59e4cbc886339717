/**
 * The same items, from an iterator that keeps its place when the current one is spliced out. The
 * iterators of arrays and of the DOM's live lists go by index, and would skip the next item.
 * It cannot tell which of two equal neighbours has gone, and then takes the current one to be there.
 */
export function editable<T>(list: Iterable<T>): Iterable<T> {
  const indexed = list as Iterable<T> & ArrayLike<T> & { item?: unknown };
  const isIndexed = Array.isArray(list) || typeof indexed.item === "function";
  return isIndexed && indexed.length > 0 ? follow(indexed) : list;
}

function* follow<T>(list: ArrayLike<T>): Generator<T> {
  for (let at = 0; at < list.length;) {
    const { length, [at]: item, [at + 1]: next } = list;
    yield item as T;
    at = Object.is(list[at], item) ? at + 1 : indexOfNext(list, next, at, list.length - length);
  }
}

/** Where to go on, now that the item at `at` has gone and the list has grown by `growth`. */
function indexOfNext<T>(
  list: ArrayLike<T>,
  next: T | undefined,
  at: number,
  growth: number,
): number {
  const likely = at + 1 + growth;
  if (likely >= 0 && list[likely] === next) return likely;
  const found = Array.prototype.indexOf.call(list, next);
  // If the next item has gone too, err towards meeting an item again.
  return found >= 0 ? found : Math.max(0, Math.min(at, likely + 1));
}
