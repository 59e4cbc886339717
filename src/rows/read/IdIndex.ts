/** Each row's index by its id. Small integer ids go in an array, which is far faster than a Map. */
export class IdIndex {
  /** The index plus 1, so that 0 means none. */
  private readonly small: Int32Array;
  private readonly other = new Map<unknown, number>();

  constructor(rowCount: number) {
    this.small = new Int32Array(4 * rowCount);
  }

  get(id: unknown): number | undefined {
    if (!this.isSmall(id)) return this.other.get(id);
    return this.small[id] ? this.small[id] - 1 : undefined;
  }

  /** Notes an id, and says whether it was new. */
  add(id: unknown, index: number): boolean {
    if (!this.isSmall(id)) {
      // Asking `has` first would look each id up twice.
      const sizeBefore = this.other.size;
      this.other.set(id, index);
      return this.other.size > sizeBefore;
    }
    const isNew = !this.small[id];
    this.small[id] = index + 1;
    return isNew;
  }

  private isSmall(id: unknown): id is number {
    return typeof id === "number" && id >>> 0 === id && id < this.small.length;
  }
}

/** Whether `id` can name a row. */
export function isId(id: unknown): boolean {
  return id !== null && id !== undefined && !Number.isNaN(id);
}
