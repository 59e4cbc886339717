import { children, completeTree, mapTree, toNested } from "treewright";

/** Plain data, as an API would send it. A folder has a list, even an empty one. */
export interface Entry {
  id: number;
  name: string;
  children?: Entry[];
}

let lastId = 0;
export const file = (name: string): Entry => ({ id: ++lastId, name });
export const folder = (name: string, ...children: Entry[]): Entry => ({
  id: ++lastId,
  name,
  children,
});

export const sampleFiles: Entry[] = [
  folder("docs", file("getting-started.md"), file("menus.md")),
  folder(
    "src",
    folder("components", file("Button.tsx"), file("Dialog.tsx"), file("Menu.tsx")),
    folder("hooks", file("useFocus.ts"), file("useMenu.ts")),
    file("index.ts"),
  ),
  folder("uploads"),
  file("package.json"),
  file("README.md"),
];

/** `count` entries, twenty to a folder. */
export function generateFiles(count: number): Entry[] {
  const top = completeTree(Array(count + 1).keys(), { arity: 20 })!;
  const entries = mapTree(children(top), ({ value, isLeaf }) => ({
    id: ++lastId,
    name: isLeaf ? `file-${value}.txt` : `folder-${value}`,
  }));
  return toNested(entries);
}
