import { type Compare, orderOf } from "../order.js";

/** A node of a B-tree. `children[i]` holds the keys before `keys[i]`, and one more follows. */
export class Page<K, V> {
  keys: K[];
  values: V[];
  /** Null in a leaf. */
  children: Page<K, V>[] | null;
  /** The entries in the subtree. */
  size: number;

  constructor(keys: K[], values: V[], children: Page<K, V>[] | null) {
    this.keys = keys;
    this.values = values;
    this.children = children;
    this.size = children?.reduce((sum, child) => sum + child.size, keys.length) ?? keys.length;
  }
}

/** The index of `key`, or else the bitwise complement of the index that it would take. */
export function search<K>(keys: readonly K[], key: K, compare: Compare<K>): number {
  // Arithmetic on each comparison, not a branch: the processor would guess half of them wrong.
  if (keys.length === 0) return ~0;
  let low = 0;
  for (let span = keys.length; span > 1;) {
    const half = span >> 1;
    low += half & -Number(orderOf(compare, key, keys[low + half]!) >= 0);
    span -= half;
  }
  const comparison = orderOf(compare, key, keys[low]!);
  return comparison === 0 ? low : ~(low + Number(comparison > 0));
}

/** Sets an entry under `page`, which may end up too full, and says whether the key was new. */
export function insert<K, V>(
  page: Page<K, V>,
  key: K,
  value: V,
  compare: Compare<K>,
  maxChildren: number,
): boolean {
  const found = search(page.keys, key, compare);
  if (found >= 0) {
    page.values[found] = value;
    return false;
  }
  if (page.children === null) addEntry(page, ~found, key, value);
  else if (insert(page.children[~found]!, key, value, compare, maxChildren))
    mend(page, ~found, maxChildren);
  else return false;
  page.size++;
  return true;
}

/** Deletes an entry under `page`, which may end up too empty, and says whether it was there. */
export function remove<K, V>(
  page: Page<K, V>,
  key: K,
  compare: Compare<K>,
  maxChildren: number,
): boolean {
  const found = search(page.keys, key, compare);
  if (page.children === null) {
    if (found < 0) return false;
    dropEntry(page, found);
  } else if (found >= 0) {
    moveLast(page.children[found]!, page, found, maxChildren);
    mend(page, found, maxChildren);
  } else if (remove(page.children[~found]!, key, compare, maxChildren))
    mend(page, ~found, maxChildren);
  else return false;
  page.size--;
  return true;
}

/** Moves the greatest entry under `page` into `target`, over the entry at `index`. */
function moveLast<K, V>(
  page: Page<K, V>,
  target: Page<K, V>,
  index: number,
  maxChildren: number,
): void {
  if (page.children === null) {
    target.keys[index] = page.keys.pop()!;
    target.values[index] = page.values.pop()!;
  } else {
    moveLast(page.children.at(-1)!, target, index, maxChildren);
    mend(page, page.keys.length, maxChildren);
  }
  page.size--;
}

/** Brings the child at `index` back within its bounds, if it has a key too many or too few. */
export function mend<K, V>(parent: Page<K, V>, index: number, maxChildren: number): void {
  const { length } = parent.children![index]!.keys;
  if (length >= maxChildren) split(parent, index);
  else if (length < (maxChildren - 1) >> 1) {
    // Merging, and splitting again if that is too much, shares the keys out evenly.
    const left = Math.max(index - 1, 0);
    merge(parent, left);
    if (parent.children![left]!.keys.length >= maxChildren) split(parent, left);
  }
}

function split<K, V>(parent: Page<K, V>, index: number): void {
  const { keys, values, children } = parent.children![index]!;
  const middle = keys.length >> 1;
  const part = (start: number, end: number): Page<K, V> =>
    new Page(
      keys.slice(start, end),
      values.slice(start, end),
      children && children.slice(start, end + 1),
    );
  parent.children!.splice(index, 1, part(0, middle), part(middle + 1, keys.length));
  addEntry(parent, index, keys[middle]!, values[middle]!);
}

function merge<K, V>(parent: Page<K, V>, index: number): void {
  const left = parent.children![index]!;
  const right = parent.children![index + 1]!;
  const merged = new Page(
    left.keys.concat([parent.keys[index]!], right.keys),
    left.values.concat([parent.values[index]!], right.values),
    left.children && left.children.concat(right.children!),
  );
  parent.children!.splice(index, 2, merged);
  dropEntry(parent, index);
}

// Loops, because `splice` costs more than the moves on arrays this short.
function addEntry<K, V>({ keys, values }: Page<K, V>, index: number, key: K, value: V): void {
  keys.push(key);
  values.push(value);
  for (let at = keys.length - 1; at > index; at--) {
    keys[at] = keys[at - 1]!;
    values[at] = values[at - 1]!;
  }
  keys[index] = key;
  values[index] = value;
}

function dropEntry<K, V>({ keys, values }: Page<K, V>, index: number): void {
  for (let at = index + 1; at < keys.length; at++) {
    keys[at - 1] = keys[at]!;
    values[at - 1] = values[at]!;
  }
  keys.pop();
  values.pop();
}
