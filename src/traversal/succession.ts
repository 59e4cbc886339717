import type { TreeNode } from "../node.js";
import type { Place, Sighting } from "./bookmark.js";
import { type Course, nextBeside } from "./course.js";

/** A node that may have handed its place to others. */
export type Succeeded<T> = TreeNode<T> & { succession?: Succession<T> };

/**
 * What took a node's place. `replace`, `wrap` and `spliceUp` leave one on the node, because a walk
 * that is paused there cannot tell its heirs from its old siblings by their links. Walks only call
 * the methods, so a bundle without those edits holds none of this code.
 */
export class Succession<T> {
  /** The node's `moves` while it held the place. */
  readonly moves: number;
  readonly heirs: readonly Succeeded<T>[];
  /** Each heir's `moves` on arrival. */
  readonly arrivals: readonly number[];
  /** Whether the node lost its parent through `spliceUp`, which drops no subtree. */
  readonly bySplice: boolean;

  constructor(moves: number, heirs: readonly TreeNode<T>[], bySplice: boolean) {
    this.moves = moves;
    this.heirs = heirs.slice();
    this.arrivals = heirs.map((heir) => heir.moves);
    this.bySplice = bySplice;
  }

  /** Whether this is a splice that came after the sighting. */
  lifted(seen: Sighting<T>): boolean {
    return this.bySplice && this.moves >= seen.moves;
  }

  /** Who holds the place now, in the walk's direction. An heir may have heirs of its own. */
  holders(course: Course<T>): TreeNode<T>[] {
    const lastToFirst: TreeNode<T>[] = [];
    const claims = this.claims();
    for (let claim = claims.pop(); claim; claim = claims.pop()) {
      const [heir, arrival] = claim;
      if (heir.moves === arrival) lastToFirst.push(heir);
      else if (heir.succession?.moves === arrival) {
        for (const later of heir.succession.claims()) claims.push(later);
      }
    }
    return course.reverse ? lastToFirst : lastToFirst.reverse();
  }

  /** Each heir with its `moves` on arrival. */
  claims(): [heir: Succeeded<T>, arrival: number][] {
    return this.heirs.map((heir, index) => [heir, this.arrivals[index]!]);
  }

  /** Where a walk paused at `mark` goes on, or undefined if the neighbours must tell. */
  resume(course: Course<T>, mark: Place<T>, open: unknown): TreeNode<T> | null | undefined {
    if (this.moves !== mark.moves) return undefined;
    const holders = this.holders(course);
    const toCome = open && this.bySplice;
    if (!mark.parent) {
      if (toCome) for (const holder of holders.reverse()) course.roots.push(holder);
      return undefined;
    }
    if (toCome) return holders[0];
    const last = holders.at(-1);
    return last && nextBeside(course, last);
  }
}
