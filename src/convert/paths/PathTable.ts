import { link } from "../../core/links.js";
import { TreeNode } from "../../core/node.js";
import { children } from "../../queries/children.js";
import { splitter } from "./splitPath.js";

/** A node's value from {@link fromPaths}. */
export interface PathValue<Item> {
  /** The last segment of the node's path. */
  name: string;
  /**
   * The entry of your list that has this path, or undefined for an ancestor that was not listed. A
   * record comes before a bare path, and of two bare paths the first stays.
   */
  item: Item | undefined;
}

type PathNode<Item> = TreeNode<PathValue<Item>>;

// Up to this many children, reading their names is cheaper than keeping a Map of them.
const MOST_SCANNED = 8;
// Looking a directory up reads all of it, so these keep a deep path linear.
const MOST_LOOKUPS = 4;
const LONGEST_DIRECTORY = 1000;

/** Finds the node at a path, and makes what is missing on the way. */
export class PathTable<Item> {
  /** The node at the empty path. Its children are the roots. */
  readonly top: PathNode<Item> = new TreeNode({ name: "", item: undefined });
  /** How many nodes have been made. */
  size = 0;
  private readonly byDirectory = new Map<string, PathNode<Item>>();
  private readonly byNameUnder = new Map<PathNode<Item>, Map<string, PathNode<Item>>>();
  private readonly split: (path: string) => string[];
  /** The separator, if it is one character: only then does a path split the same from its end. */
  private readonly mark: string | null;
  private readonly countNode: () => void;

  constructor(separator: string | RegExp, countNode: () => void) {
    this.split = splitter(separator);
    this.mark = typeof separator === "string" && separator.length === 1 ? separator : null;
    this.countNode = countNode;
  }

  atSegments(segments: readonly string[]): PathNode<Item> {
    return segments.reduce((node, name) => this.child(node, name), this.top);
  }

  /** Paths share directories, and one lookup of the directory beats one for each segment. */
  atPath(path: string, lookups: number = MOST_LOOKUPS): PathNode<Item> {
    const cut = this.mark === null || lookups === 0 ? -1 : path.lastIndexOf(this.mark);
    if (cut < 0 || cut > LONGEST_DIRECTORY) return this.atSegments(this.split(path));
    const directory = path.slice(0, cut);
    let parent = this.byDirectory.get(directory);
    if (!parent) {
      parent = this.atPath(directory, lookups - 1);
      // Doubled separators can spell one directory in endless ways, which must not fill the memory.
      if (this.byDirectory.size <= this.size) this.byDirectory.set(directory, parent);
    }
    return this.child(parent, path.slice(cut + 1));
  }

  private child(parent: PathNode<Item>, name: string): PathNode<Item> {
    if (name === "") return parent;
    const byName = parent.childCount > MOST_SCANNED ? this.indexOf(parent) : undefined;
    let node = byName ? byName.get(name) : parent.firstChild;
    if (!byName) while (node && node.value.name !== name) node = node.nextSibling;
    if (node) return node;
    this.countNode();
    this.size++;
    node = link(parent, new TreeNode<PathValue<Item>>({ name, item: undefined }), null);
    byName?.set(name, node);
    return node;
  }

  private indexOf(parent: PathNode<Item>): Map<string, PathNode<Item>> {
    let byName = this.byNameUnder.get(parent);
    if (!byName) {
      byName = new Map(children(parent).map((child) => [child.value.name, child]));
      this.byNameUnder.set(parent, byName);
    }
    return byName;
  }
}
