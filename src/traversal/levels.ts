import type { Roots, TreeNode } from "../node.js";
import { isOpen, type Sighting } from "./bookmark.js";
import { firstBelow, nextBeside, planCourse, type TraversalOptions } from "./course.js";

/**
 * Yields a fresh array for each level: `1(2(4),3)` gives [1], [2, 3], [4]. Lazy, O(n). Each level
 * is read from the tree when you ask for it.
 */
export function* levels<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>[], void, undefined> {
  const course = planCourse(roots, options);
  let level = course.roots.reverse();
  for (let depth = 0; level.length > 0; depth++) {
    const sightings = level.map((node): Sighting<T> => ({ node, moves: node.moves, depth }));
    yield level;
    level = [];
    for (const seen of sightings) {
      if (!isOpen(course, seen)) continue;
      const { succession } = seen.node;
      if (succession?.lifted(seen)) for (const heir of succession.holders(course)) level.push(heir);
      for (let child = firstBelow(course, seen.node); child; child = nextBeside(course, child)) {
        level.push(child);
      }
    }
  }
}
