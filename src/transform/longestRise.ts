/** A longest subsequence of `items` whose ranks rise, last item first. O(n log n). */
export function longestRise<T>(items: readonly T[], rank: (item: T) => number): T[] {
  // For each length, the index of the lowest item that ends a rise of that length.
  const ends: number[] = [];
  const before = items.map((item, index) => {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (rank(items[ends[middle]!]!) < rank(item)) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low > 0 ? ends[low - 1] : undefined;
  });
  const rise: T[] = [];
  for (let index = ends.at(-1); index !== undefined; index = before[index])
    rise.push(items[index]!);
  return rise;
}
