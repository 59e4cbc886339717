import type { Page } from "./page.js";
import type { Cursor } from "./RangeIterator.js";

/** A cursor in a B-tree. Pages have no link upwards, so it keeps the path that it came by. */
export class PageCursor<K, V> implements Cursor<K, V> {
  private page: Page<K, V>;
  private index = 0;
  private readonly step: 1 | -1;
  private readonly path: [page: Page<K, V>, childIndex: number][] = [];

  constructor(root: Page<K, V>, index: number, reverse: boolean) {
    this.page = root;
    this.step = reverse ? -1 : 1;
    this.descend(root, index);
  }

  key(): K {
    return this.page.keys[this.index]!;
  }

  value(): V {
    return this.page.values[this.index]!;
  }

  advance(): void {
    const next = this.index + this.step;
    if (this.page.children === null && next >= 0 && next < this.page.keys.length) this.index = next;
    else this.turnPage();
  }

  private turnPage(): void {
    const forward = this.step > 0;
    if (this.page.children !== null) {
      const childIndex = forward ? this.index + 1 : this.index;
      const child = this.page.children[childIndex]!;
      this.path.push([this.page, childIndex]);
      return this.descend(child, forward ? 0 : child.size - 1);
    }
    do {
      [this.page, this.index] = this.path.pop()!;
      if (!forward) this.index--;
    } while (this.index < 0 || this.index === this.page.keys.length);
  }

  /** Goes to the entry that has `rank` smaller ones under `top`. */
  private descend(top: Page<K, V>, rank: number): void {
    this.page = top;
    this.index = rank;
    while (this.page.children !== null) {
      const { children } = this.page;
      let at = 0;
      while (this.index > children[at]!.size) this.index -= children[at++]!.size + 1;
      if (this.index === children[at]!.size) {
        this.index = at;
        return;
      }
      this.path.push([this.page, at]);
      this.page = children[at]!;
    }
  }
}
