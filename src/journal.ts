// How a walk learns of edits. A node's journal is the open end of a list that links only forwards.
// An edit fills in that end, and the node takes the new one:
//
//     a walk holds                                              the node holds
//     { entry } ──▶ departure, rest: { entry } ──▶ departure, rest: { entry: null }
//
// So a walk can read what has happened since it looked, and an entry that no walk can reach is
// garbage at once. The types take the node's type as `Node`, since node.ts imports this file.

/** The key of a node's journal. Each copy of the package gets the same one. */
export const JOURNAL: unique symbol = /* @__PURE__ */ Symbol.for("treewright.journal");

/** The departures of one node and of its children, from some moment on. */
export interface Journal<Node> {
  entry: { readonly departure: Departure<Node>; readonly rest: Journal<Node> } | null;
  readonly isShared?: true;
}

/** A node, with a journal that will tell if it leaves its place: its own, or its parent's. */
export interface Mark<Node> {
  readonly node: Node;
  readonly journal: Journal<Node>;
}

/** Says that a node left its place. It is also a mark of the node, made just afterwards. */
export interface Departure<Node> extends Mark<Node> {
  /** `wrap` moves a node, and `replace` removes it. */
  readonly kind: "move" | "removal" | "splice";
  readonly hadParent: boolean;
  readonly previous: Node | null;
  readonly next: Node | null;
  /** The nodes that `replace`, `wrap` or `spliceUp` put in its place. */
  readonly heirs: readonly Mark<Node>[];
}

/**
 * The journal of all nodes that have never had a child or left a place. It stays empty. The flag is
 * not enumerable, so that it is deeply equal to any other empty journal.
 */
export const SHARED_JOURNAL: Journal<never> = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.defineProperty({ entry: null }, "isShared", { value: true }),
);
