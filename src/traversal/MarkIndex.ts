import type { Journal, Mark } from "../journal.js";
import type { TreeNode } from "../node.js";

/** How far one journal has been read, and for each node named in it, a mark from that point on. */
interface Reading<T> {
  end: Journal<TreeNode<T>>;
  readonly marks: Map<TreeNode<T>, Mark<TreeNode<T>>>;
}

/**
 * For walks that mark many siblings at once. Leaves are marked with their parent's journal, and if
 * each of them read all of it, an edit to each would take quadratic time. This reads it once.
 */
export class MarkIndex<T> {
  private readonly readings = new WeakMap<Journal<TreeNode<T>>, Reading<T>>();

  /** The same mark, past the entries that are about other nodes. */
  advance(mark: Mark<TreeNode<T>>): Mark<TreeNode<T>> {
    const { node, journal } = mark;
    if (journal.entry === null) return mark;
    const reading: Reading<T> = this.readings.get(journal) ?? { end: journal, marks: new Map() };
    this.readings.set(journal, reading);
    const { marks } = reading;
    for (; reading.end.entry; reading.end = reading.end.entry.rest) {
      const { departure } = reading.end.entry;
      for (const named of [{ node: departure.node, journal: reading.end }].concat(departure.heirs))
        if (!marks.has(named.node)) marks.set(named.node, named);
    }
    return marks.get(node) ?? { node, journal: reading.end };
  }
}
