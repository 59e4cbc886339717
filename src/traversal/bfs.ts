import { TreeError } from "../errors.js";
import type { Roots, TreeNode } from "../node.js";
import { bookmark, isKept, isOpen, nextAfter, type Place, type Sighting } from "./bookmark.js";
import { type Course, firstBelow, nextRoot, planCourse, type TraversalOptions } from "./course.js";

/** Visited nodes of one level whose children are to come: lists in step, to spare the collector. */
interface Level<T> {
  readonly nodes: TreeNode<T>[];
  readonly moves: number[];
  readonly depth: number;
  /** How many have been expanded. */
  taken: number;
}

interface Queue<T> {
  upper: Level<T>;
  lower: Level<T>;
}

/**
 * Yields level by level: `1(2(4),3)` gives 1 2 3 4. Lazy, O(n), and as safe to edit in as
 * `preOrder`.
 *
 * @throws `modified` if an edit leaves the walk no place to go on from.
 */
export function* bfs<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const course = planCourse(roots, options);
  const queue: Queue<T> = { upper: emptyLevel(-1), lower: emptyLevel(0) };
  const root = nextRoot(course);
  let mark: Place<T> | null = root && bookmark(course, root, null);
  for (; mark !== null; mark = advance(course, queue, mark)) yield mark.node;
}

function emptyLevel<T>(depth: number): Level<T> {
  return { nodes: [], moves: [], depth, taken: 0 };
}

function advance<T>(course: Course<T>, queue: Queue<T>, mark: Place<T>): Place<T> | null {
  const open = isOpen(course, mark);
  if (open && mark.node.firstChild !== null) {
    queue.lower.nodes.push(mark.node);
    queue.lower.moves.push(mark.node.moves);
  }
  let { parent } = mark;
  let node = nextAfter(course, mark, open);
  while (node === null) {
    parent = dequeue(queue);
    if (parent === null) return null;
    if (parent.node.moves === parent.moves || survivedMove(parent)) {
      node = firstBelow(course, parent.node);
    }
  }
  return bookmark(course, node, parent);
}

function dequeue<T>(queue: Queue<T>): Sighting<T> | null {
  if (queue.upper.taken === queue.upper.nodes.length) {
    if (queue.lower.nodes.length === 0) return null;
    queue.upper = queue.lower;
    queue.lower = emptyLevel(queue.upper.depth + 1);
  }
  const { nodes, moves, depth } = queue.upper;
  const index = queue.upper.taken++;
  return { node: nodes[index]!, moves: moves[index]!, depth };
}

/** Whether the children of a node that moved while it was queued are still to come. */
function survivedMove<T>(seen: Sighting<T>): boolean {
  if (!seen.node.succession?.lifted(seen)) return isKept(seen);
  if (!seen.node.isLeaf) return true;
  throw new TreeError(
    "modified",
    "spliceUp lifted nodes into a level that bfs had passed. Splice a node while visiting it.",
  );
}
