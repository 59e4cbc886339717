import { link, relink, unlink } from "../core/links.js";
import { type Roots, TreeNode } from "../core/node.js";
import { children } from "../queries/children.js";
import { isAncestorOf } from "../queries/isAncestorOf.js";
import { keyReader } from "../queries/keyReader.js";
import { checkList } from "../support/checks.js";
import { describe, TreeError, type TreeErrorCode } from "../support/errors.js";
import { walk } from "../traversal/walk.js";
import { type Change, CHANGE_KEY, type ChangeKey, isKey, type PatchOptions } from "./change.js";
import { mapTree } from "./mapTree.js";

/**
 * New roots: a copy of `roots` with the changes applied in order. Values are shared. O(n + changes)
 * for the output of {@link diff}. Any other move may also cost the depth of its new parent, for the
 * check that it makes no cycle.
 *
 * It finds no conflicts. If two people move or update one node, the later change wins. An update
 * carries the whole value, so it even undoes the other's edit of a different field. To notice
 * conflicts, store a version number with the tree, and refuse changes that were made from an older
 * version.
 *
 * @throws `invalid` for a change that is malformed, names a node that is not there, or whose
 * `after` is no child of its `parent`; `duplicate-id` for the insert of a key that is taken;
 * `cycle` for a move into the moved node. The message has the change's index. Bad keys in `roots`
 * throw as in `diff`.
 * @example
 * const stored = patch(saved, JSON.parse(body), { key: "id" });
 */
export function patch<T>(
  roots: Roots<T>,
  changes: Iterable<Change<NoInfer<T>>>,
  options: PatchOptions<T>,
): TreeNode<T>[] {
  checkList("changes", changes);
  const patcher = new Patcher<T>(roots, options?.key);
  for (const change of changes) patcher.apply(change);
  return patcher.finish();
}

interface Keyed<T> {
  readonly key: ChangeKey | null;
  value: T;
}

type KeyedNode<T> = TreeNode<Keyed<T>>;

/** A forest that is being patched, under one extra node so that roots are siblings. */
class Patcher<T> {
  private readonly top = new TreeNode<Keyed<T>>({ key: null, value: undefined as T });
  private readonly byKey = new Map<ChangeKey, KeyedNode<T>>();
  /** Nodes that were moved into, and all their ancestors. */
  private readonly targets = new Set<KeyedNode<T>>();
  private applied = 0;

  constructor(roots: Roots<T>, keyOption: unknown) {
    const readKey = keyReader<T, ChangeKey>(keyOption, CHANGE_KEY);
    const path = [this.top];
    walk(roots, (node, depth) => {
      path[depth + 1] = this.add(readKey(node, this.byKey), node.value, path[depth]!, null);
    });
  }

  apply(change: Change<T>): void {
    if (!isKey(change?.key)) throw this.refusal("invalid", "has no key");
    switch (change.type) {
      case "insert":
        if (this.byKey.has(change.key)) {
          throw this.refusal(
            "duplicate-id",
            `inserts the key ${describe(change.key)}, which is taken`,
          );
        }
        this.add(change.key, change.value, ...this.findPlace(change));
        break;
      case "move":
        this.move(this.find(change.key), ...this.findPlace(change));
        break;
      case "update":
        this.find(change.key).value.value = change.value;
        break;
      case "remove":
        this.remove(this.find(change.key));
        break;
      default:
        throw this.refusal(
          "invalid",
          `has the unknown type ${describe((change as Change<T>).type)}`,
        );
    }
    this.applied++;
  }

  finish(): TreeNode<T>[] {
    return mapTree(children(this.top), (node) => node.value.value);
  }

  private add(
    key: ChangeKey,
    value: T,
    parent: KeyedNode<T>,
    next: KeyedNode<T> | null,
  ): KeyedNode<T> {
    const node = link(parent, new TreeNode({ key, value }), next);
    this.byKey.set(key, node);
    return node;
  }

  private move(node: KeyedNode<T>, parent: KeyedNode<T>, next: KeyedNode<T> | null): void {
    // `diff` never moves a node that an earlier move went under. So remembering the climbs spares
    // its changes the cycle check, which would be quadratic on a deep tree.
    let above: KeyedNode<T> | null = parent;
    for (; above && !this.targets.has(above); above = above.parent) this.targets.add(above);
    if (this.targets.has(node)) {
      if (node === parent || isAncestorOf(node, parent)) {
        throw this.refusal("cycle", `moves ${describe(node.value.key)} inside itself`);
      }
      this.targets.clear();
    }
    relink(parent, node, next);
  }

  private remove(node: KeyedNode<T>): void {
    unlink(node);
    walk(node, (gone) => this.byKey.delete(gone.value.key!));
  }

  private find(key: ChangeKey): KeyedNode<T> {
    const node = this.byKey.get(key);
    if (node) return node;
    throw this.refusal("invalid", `names the key ${describe(key)}, which no node has`);
  }

  private findPlace({
    key,
    parent,
    after,
  }: Extract<Change<T>, { after: unknown }>): [parent: KeyedNode<T>, next: KeyedNode<T> | null] {
    const above = parent === null ? this.top : this.find(parent);
    if (after === null) return [above, above.firstChild];
    const previous = this.find(after);
    if (previous.parent === above && after !== key) return [above, previous.nextSibling];
    throw this.refusal(
      "invalid",
      `puts ${describe(key)} after ${describe(after)}, which is no sibling there`,
    );
  }

  private refusal(code: TreeErrorCode, fault: string): TreeError {
    return new TreeError(
      code,
      `The change at index ${this.applied} ${fault}. Patch the tree that the changes were made from.`,
    );
  }
}
