import type { Roots, TreeNode } from "../core/node.js";
import { sameValue } from "../queries/equals.js";
import { keyReader } from "../queries/keyReader.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";
import { type Change, CHANGE_KEY, type ChangeKey, type PatchOptions } from "./change.js";
import { longestRise } from "./longestRise.js";

/** What `diff` takes. */
export interface DiffOptions<T, K extends ChangeKey = ChangeKey> extends PatchOptions<T, K> {
  /**
   * Whether a node's value is unchanged, given the old node and the new one. By default, plain
   * objects, arrays and dates are compared by their content, and other objects by identity. So a
   * value that holds an ObjectId, a Buffer or a `Map` counts as updated each time that it is loaded
   * afresh. For those, compare the values with Node's `isDeepStrictEqual`.
   *
   * Compare your own fields if your values have a `parent` or another link back into the tree. The
   * default follows that link, so it takes quadratic time, and after one change it reports every
   * node.
   */
  same?: ((before: TreeNode<T>, after: TreeNode<T>) => unknown) | undefined;
}

/** Where a node stands in its forest. */
interface Position<T> {
  readonly node: TreeNode<T>;
  readonly parent: ChangeKey | null;
  readonly after: ChangeKey | null;
  /** Its number in pre-order. */
  readonly order: number;
}

/** The nodes of a forest by key, in pre-order. */
type Layout<T> = Map<ChangeKey, Position<T>>;

/**
 * The fewest changes that turn `before` into `after`, in the order for {@link patch} to apply them.
 * A moved or removed subtree is one change, and values pass by reference.
 * `diff(after, before, options)` gives the changes that undo them. O(n log n).
 *
 * A {@link clone} shares its values with the original. After `node.value.title = title` both
 * versions have changed, and no difference is found. So assign a new value:
 * `node.value = { ...node.value, title }`.
 *
 * @throws `duplicate-id` if a forest has a key twice; `invalid` for a key that is no string or
 * finite number.
 * @example
 * diff(saved, edited, { key: "id" }); // [{ type: "move", key: 4, parent: 2, after: null }]
 */
export function diff<T, K extends ChangeKey = ChangeKey>(
  before: Roots<T>,
  after: Roots<T>,
  options: DiffOptions<T, K>,
): Change<T, K>[] {
  const { key: keyOption, same = sameValue } = { ...options };
  checkFunction("same", same);
  const old = layOut(before, keyOption);
  const fresh = layOut(after, keyOption);
  const unmoved = findUnmoved(old, fresh);
  const changes: Change<T>[] = [];
  // In pre-order, each node's new parent and previous sibling are in their final places already,
  // so no move can make a cycle.
  for (const [key, { node, parent, after }] of fresh) {
    const was = old.get(key);
    if (!was) changes.push({ type: "insert", key, parent, after, value: node.value });
    else {
      if (!unmoved.has(was)) changes.push({ type: "move", key, parent, after });
      if (!same(was.node, node)) changes.push({ type: "update", key, value: node.value });
    }
  }
  // Last, when whatever survives has been moved out.
  for (const [key, { parent }] of old) {
    if (!fresh.has(key) && (parent === null || fresh.has(parent)))
      changes.push({ type: "remove", key });
  }
  return changes as Change<T, K>[];
}

function layOut<T>(roots: Roots<T>, keyOption: unknown): Layout<T> {
  const readKey = keyReader<T, ChangeKey>(keyOption, CHANGE_KEY);
  const layout: Layout<T> = new Map();
  const latestAtDepth: (ChangeKey | null)[] = [null];
  walk(roots, (node, depth) => {
    const key = readKey(node, layout);
    const parent = depth === 0 ? null : latestAtDepth[depth - 1]!;
    layout.set(key, { node, parent, after: latestAtDepth[depth]!, order: layout.size });
    latestAtDepth[depth] = key;
    latestAtDepth[depth + 1] = null;
  });
  return layout;
}

/** The old positions that need no move: under each parent, as many as kept their order. */
function findUnmoved<T>(old: Layout<T>, fresh: Layout<T>): Set<Position<T>> {
  const keptByParent = new Map<ChangeKey | null, Position<T>[]>();
  for (const [key, { parent }] of fresh) {
    const was = old.get(key);
    if (was?.parent !== parent) continue;
    const kept = keptByParent.get(parent);
    if (kept) kept.push(was);
    else keptByParent.set(parent, [was]);
  }
  const unmoved = new Set<Position<T>>();
  for (const kept of keptByParent.values()) {
    for (const was of longestRise(kept, ({ order }) => order)) unmoved.add(was);
  }
  return unmoved;
}
