// How a walk learns of edits. Every node has a journal of its own, and whenever a node leaves its
// place, that departure is written to its own journal and to its parent's.
//
// A journal is a list that links only forwards, and the node holds its open end. An edit fills in
// that end, and the node takes the new one:
//
//     a walk holds                                              the node holds
//     { entry } ──▶ departure, rest: { entry } ──▶ departure, rest: { entry: null }
//
// So a walk can read what has happened since it looked, and an entry that no walk can reach is
// garbage at once. The types take the node's type as `Node`, since node.ts imports this file.

/** The departures of one node and of its children, from some moment on. */
export interface Journal<Node> {
  entry: { readonly departure: Departure<Node>; readonly rest: Journal<Node> } | null;
}

/** A node at some moment, with a journal that tells of its departures since. */
export interface Mark<Node> {
  readonly node: Node;
  readonly journal: Journal<Node>;
}

/** Says that a node left its place. It is also a mark of the node, made just afterwards. */
export interface Departure<Node> extends Mark<Node> {
  /** `wrap` and a sort move a node, and `replace` removes it. */
  readonly kind: "move" | "removal" | "splice";
  readonly hadParent: boolean;
  /** The siblings between which it stood. */
  readonly previous: Node | null;
  readonly next: Node | null;
  /** The nodes that `replace`, `wrap` or `spliceUp` put in its place. */
  readonly heirs: readonly Mark<Node>[];
  /** If a sort moved it, the first and the last sibling of the new order. */
  readonly sorted: { readonly first: Node; readonly last: Node } | null;
}

interface HasJournal<Node> {
  readonly "~journal"?: Journal<Node>;
}

/**
 * The open end of the node's journal.
 *
 * A dependency may hand us nodes from release 2628887, 3d75728 or 0b88f69, which lack the field
 * `"~journal"`. (All three are numbered 0.1.0, as is fec653c, which added the field.) We must still
 * walk and edit such nodes, so they get a journal here, and no other code may read the field
 * directly. If such a node is frozen, it cannot be edited either, and a journal that stays empty
 * serves.
 */
export function journalOf<Node extends HasJournal<Node>>(node: Node): Journal<Node> {
  return node["~journal"] ?? addJournal(node);
}

function addJournal<Node extends HasJournal<Node>>(node: Node): Journal<Node> {
  const value = { entry: null };
  // Unlike an assignment, this is no error on a frozen node and no change to a reactive one.
  Reflect.defineProperty(node, "~journal", {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  // Read back, since behind a proxy the journal must give proxies too.
  return node["~journal"] ?? value;
}

/** Marks the node as it is now, with its own journal. */
export function markOf<Node extends HasJournal<Node>>(node: Node): Mark<Node> {
  return { node, journal: journalOf(node) };
}
