import type { Roots, TreeNode } from "../../core/node.js";
import { keyReader } from "../../queries/keyReader.js";
import { describeId } from "../../rows/read/describeId.js";
import { isId } from "../../rows/read/IdIndex.js";
import type { FieldOf } from "../../support/fields.js";
import { walk } from "../../traversal/walk.js";

/** A node as {@link toRows} writes it. The format is stable. */
export interface TreeRow<T, Id = number> {
  /** The node's id. By default it is the row's index. */
  id: Id;
  /** The id of its parent's row, or null for a root. */
  parentId: Id | null;
  /** How far it is below its root, which has 0. */
  depth: number;
  /** The node's value, which is not copied. */
  value: T;
}

/**
 * A row `{ id, parentId, depth, value }` for each node, in pre-order. The rows are flat, so
 * `JSON.stringify` takes them however deep the tree is. O(n).
 *
 * {@link fromRows} reads them back. Its values are then the rows, and {@link mapTree} takes your
 * values out of them.
 *
 * @throws `duplicate-id` for an id that two nodes have; `invalid` for one that is null, undefined
 * or NaN.
 * @example
 * const rows = toRows(roots);
 * mapTree(fromRows(rows, { id: "id", parentId: "parentId" }), (node) => node.value.value);
 */
export function toRows<T>(
  roots: Roots<T>,
  options?: {
    /** Without it, the ids are 0, 1, 2… */
    id?: undefined;
  },
): TreeRow<T>[];
/** The same, where `id` is a function of the node. */
export function toRows<T, Id>(
  roots: Roots<T>,
  options: {
    /** A function gives a node's id, which must be unique in the forest. */
    id: (node: TreeNode<T>) => Id;
  },
): TreeRow<T, Id>[];
/** The same, where `id` names a property of the value. */
export function toRows<T, Field extends keyof T>(
  roots: Roots<T>,
  options: {
    /** A name reads the id from that property of the node's value. */
    id: Field;
  },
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
