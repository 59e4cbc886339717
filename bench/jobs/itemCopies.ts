// The item functions that make a new tree, beside the recursion that people write for them.
import { type Contender, type Job, otherCallbacks, tw } from "../job.js";
import { entriesOf, type Entry } from "./items.js";
import { treeChecksum } from "./trees.js";

/** Times `copy` with `callback`, once it has had others that give `otherResult`. */
function copying<Callback>(
  copy: (items: Entry[], callback: Callback) => Entry[],
  callback: Callback,
  otherResult: string,
): Contender {
  return (parents) => {
    const items = entriesOf(parents);
    return {
      useElsewhere() {
        const few = entriesOf(parents.slice(0, 200));
        for (const other of otherCallbacks<Callback>("entry, more", otherResult)) copy(few, other);
      },
      run: () => copy(items, callback),
      checksum: ([root]: Entry[]) => treeChecksum(root, (entry) => entry.id + entry.name.length),
    };
  };
}

/** Code written for one job has no other callbacks. */
const byHand = (copy: (items: Entry[]) => Entry[]): Contender => copying(copy, undefined, "0");

const mapByHand = (items: Entry[]): Entry[] =>
  items.map(({ id, name, children }) => ({ id, name, children: children && mapByHand(children) }));

const isMatch = (entry: Entry): boolean => entry.id % 10 === 0;

function filterByHand(items: Entry[]): Entry[] {
  const kept: Entry[] = [];
  for (const item of items) {
    const children = item.children && filterByHand(item.children);
    if (isMatch(item) || children?.length) kept.push(children ? { ...item, children } : item);
  }
  return kept;
}

const pathOf = (entry: Entry, above = ""): string => `${above}/${entry.name}`;

const buildByHand = (items: Entry[], above?: string): Entry[] =>
  items.map((entry) => {
    const name = pathOf(entry, above);
    return { id: entry.id, name, children: entry.children && buildByHand(entry.children, name) };
  });

export const itemCopyJobs: Record<string, Job> = {
  mapItems: {
    input: "tree",
    contenders: {
      treewright: copying(
        (items, toResult) => tw.mapItems(items, toResult),
        ({ id, name }: Entry, children?: Entry[]): Entry => ({ id, name, children }),
        "{ label: entry.name, more }",
      ),
    },
    floors: { recursion: byHand(mapByHand) },
  },
  filterItems: {
    input: "tree",
    contenders: {
      treewright: copying(
        (items, test) => tw.filterItems(items, test),
        isMatch,
        "entry.id % 3 > 1",
      ),
    },
    floors: { recursion: byHand(filterByHand) },
  },
  buildItems: {
    input: "tree",
    contenders: {
      treewright: copying(
        (items, toItem) => tw.buildItems(items, toItem),
        (entry: Entry, parent?: Entry): Entry => ({
          id: entry.id,
          name: pathOf(entry, parent?.name),
          children: entry.children,
        }),
        "{ label: entry.name, children: entry.children }",
      ),
    },
    floors: { recursion: byHand(buildByHand) },
  },
};
