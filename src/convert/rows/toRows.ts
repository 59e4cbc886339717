import type { Roots, TreeNode } from "../../core/node.js";
import { keyReader } from "../../queries/keyReader.js";
import { describeId } from "../../rows/read/describeId.js";
import { isId } from "../../rows/read/IdIndex.js";
import type { FieldOf } from "../../support/fields.js";
import { walk } from "../../traversal/walk.js";

/** A node as `toRows` writes it. A root's `parentId` is null and its `depth` is 0. */
export interface TreeRow<T, Id = number> {
  id: Id;
  parentId: Id | null;
  depth: number;
  value: T;
}

/**
 * A row for each node, in pre-order. `id` is a function of the node or a property of its value;
 * without it, the ids are 0, 1, 2… O(n).
 *
 * @throws `duplicate-id` or `invalid` for ids that `fromRows` could not read back.
 */
export function toRows<T>(roots: Roots<T>, options?: { id?: undefined }): TreeRow<T>[];
export function toRows<T, Id>(
  roots: Roots<T>,
  options: { id: (node: TreeNode<T>) => Id },
): TreeRow<T, Id>[];
export function toRows<T, Field extends keyof T>(
  roots: Roots<T>,
  options: { id: Field },
): TreeRow<T, T[Field]>[];
export function toRows<T>(
  roots: Roots<T>,
  options?: { id?: FieldOf<T> | ((node: TreeNode<T>) => unknown) | undefined },
): TreeRow<T, unknown>[] {
  const rows: TreeRow<T, unknown>[] = [];
  const idOf = options?.id === undefined ? () => rows.length : uniqueIds<T>(options.id);
  const idAtDepth: unknown[] = [];
  walk(roots, (node, depth) => {
    const id = idOf(node);
    idAtDepth[depth] = id;
    rows.push({
      id,
      parentId: depth === 0 ? null : idAtDepth[depth - 1],
      depth,
      value: node.value,
    });
  });
  return rows;
}

function uniqueIds<T>(field: unknown): (node: TreeNode<T>) => unknown {
  const advice = "Leave out id to number them.";
  const read = keyReader<T>(field, { name: "id", accepts: isId, advice, describeKey: describeId });
  const taken = new Map<unknown, true>();
  return (node) => {
    const id = read(node, taken);
    taken.set(id, true);
    return id;
  };
}
