// Lets a running `walk` act just before the first edit: see traversal/shortcut.ts. The list is
// global, because one copy of the package may edit what another walks.
const WATCHERS = /* @__PURE__ */ Symbol.for("treewright.watchers");
const shared = globalThis as { [WATCHERS]?: (() => void)[] };
let list: (() => void)[] | undefined;

/** The functions to call, each once, before any node is next added or moved. */
export function watchers(): (() => void)[] {
  return (list ??= shared[WATCHERS] ??= []);
}

/** Call this before changing a tree that the caller can reach. */
export function beforeEdit(): void {
  for (const waiting = watchers(); waiting.length > 0;) waiting.pop()!();
}
