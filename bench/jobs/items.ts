import { access, find, findPath, replace } from "tree-visit";
import { createTreeMate } from "treemate";
import { type Contender, type Job, mix, otherCallbacks, shuffled, tw } from "../job.js";
import { isChain, treeChecksum } from "./trees.js";

/** What an app keeps in its state. A leaf has no list. */
export interface Entry {
  id: number;
  name: string;
  children?: Entry[];
}

type Test = (entry: Entry) => boolean;
type Update = (entry: Entry) => Entry;

/** How many ids a run looks for, spread evenly over the tree. */
const TARGETS = 8;

export function entriesOf(parents: Int32Array): Entry[] {
  const entries = Array.from(parents, (_, id): Entry => ({ id, name: `n${id}` }));
  parents.forEach(
    (parent, id) => parent >= 0 && (entries[parent].children ??= []).push(entries[id]),
  );
  // As it comes from a server, except for the chain, on which JSON.stringify overflows the stack.
  return isChain(parents) ? [entries[0]] : JSON.parse(JSON.stringify([entries[0]]));
}

function targetsIn(items: Entry[]): number[] {
  const inPreOrder = [...tw.traverse(items[0], (entry) => entry.children)];
  const at = (n: number): number => Math.floor(((n + 0.5) * inPreOrder.length) / TARGETS);
  return Array.from({ length: TARGETS }, (_, n) => inPreOrder[at(n)].id);
}

function finding(
  search: (items: Entry[], id: number) => Entry,
  searchBy?: (items: Entry[], test: Test) => unknown,
): Contender {
  return (parents) => {
    const items = entriesOf(parents);
    const targets = targetsIn(items);
    const few = entriesOf(parents.slice(0, 200));
    return {
      useElsewhere() {
        for (const test of otherCallbacks<Test>("entry", "entry.id < 0")) searchBy?.(few, test);
      },
      run: () => targets.reduce((sum, id) => mix(sum, search(items, id).name.length + id), 0),
    };
  };
}

function updating(update: (items: Entry[], id: number, change: Update) => Entry[]): Contender {
  const rename: Update = (entry) => ({ ...entry, name: "" });
  return (parents) => {
    const items = entriesOf(parents);
    const targets = targetsIn(items);
    const few = entriesOf(parents.slice(0, 200));
    return {
      useElsewhere() {
        for (const change of otherCallbacks<Update>("entry", "{ ...entry }"))
          update(few, 199, change);
      },
      run: () => targets.reduce((state, id) => update(state, id, rename), items),
      checksum: ([root]: Entry[]) => treeChecksum(root, (entry) => entry.name.length),
    };
  };
}

function findByHand(items: Entry[], id: number): Entry | undefined {
  for (const item of items) {
    const found = item.id === id ? item : item.children && findByHand(item.children, id);
    if (found) return found;
  }
}

function updateByHand(items: Entry[], id: number, change: Update): Entry[] {
  return items.map((item) => {
    if (item.id === id) return change(item);
    return item.children ? { ...item, children: updateByHand(item.children, id, change) } : item;
  });
}

const NO_CHILDREN: Entry[] = [];
const getChildren = (entry: Entry): Entry[] => entry.children ?? NO_CHILDREN;
const getKey = (entry: Entry): number => entry.id;

function updateWithTreeVisit([root]: Entry[], id: number, change: Update): Entry[] {
  const path = findPath(root, { getChildren, predicate: (entry) => entry.id === id });
  const node = change(access(root, path, { getChildren }));
  const create = (entry: Entry, children: Entry[]): Entry => ({ ...entry, children });
  return [replace(root, { getChildren, create, path, node })];
}

/** A click on the first root's first child, with a tenth of the leaves checked. */
function clicking<Result>(
  click: (items: Entry[], checked: number[], id: number) => Result,
  stateReader: (result: Result) => (id: number) => boolean | "mixed",
): Contender {
  return (parents) => {
    const items = entriesOf(parents);
    const inner = new Set(parents);
    const checked = shuffled(parents.keys(), 5).filter((id) => !inner.has(id) && id % 10 === 0);
    return {
      run: () => click(items, checked, 1),
      checksum(result: Result) {
        const stateOf = stateReader(result);
        return parents.reduce(
          (sum, _, id) => mix(sum, [false, true, "mixed"].indexOf(stateOf(id))),
          0,
        );
      },
    };
  };
}

const readSet = (checked: Set<unknown>) => (id: number) => checked.has(id);

function checkByHand(items: Entry[], checked: number[], id: number): Set<number> {
  const result = new Set(checked);
  const check = (entry: Entry): unknown =>
    entry.children ? entry.children.forEach(check) : result.add(entry.id);
  check(findByHand(items, id)!);
  return result;
}

/** The visible rows, with every folder open. */
function flattening<Row>(
  flatten: (items: Entry[], open: number[]) => Row[],
  idOf: (row: Row) => number,
  flattenBy?: (items: Entry[], descend: Test) => unknown,
): Contender {
  return (parents) => {
    const items = entriesOf(parents);
    const open = [...new Set(parents)];
    return {
      useElsewhere() {
        const few = entriesOf(parents.slice(0, 200));
        for (const test of otherCallbacks<Test>("entry", "entry.id >= 0")) flattenBy?.(few, test);
      },
      run: () => flatten(items, open),
      checksum: (rows: Row[]) => rows.map(idOf).reduce(mix, 0),
    };
  };
}

// A search stops halfway on average, so these figures are for each item that it passes.
const itemsPassed = (parents: Int32Array): number => (parents.length * TARGETS) / 2;

export const itemJobs: Record<string, Job> = {
  findItem: {
    input: "tree",
    count: itemsPassed,
    contenders: {
      treewright: finding((items, id) => tw.findItem(items, id)!, tw.findItem),
      "tree-visit": finding(
        ([root], id) => find(root, { getChildren, predicate: (entry) => entry.id === id }),
        ([root], predicate) => find(root, { getChildren, predicate }),
      ),
    },
    floors: { recursion: finding((items, id) => findByHand(items, id)!) },
  },
  updateItem: {
    input: "tree",
    count: itemsPassed,
    contenders: {
      treewright: updating(tw.updateItem),
      "tree-visit": updating(updateWithTreeVisit),
    },
    floors: { "recursive map": updating(updateByHand) },
  },
  checkboxes: {
    input: "tree",
    contenders: {
      treewright: clicking(
        (items, checked, id) => tw.checkStates(items, tw.setChecked(items, checked, id, true)),
        (states) => (id) => states.get(id)!,
      ),
      treemate: clicking(
        (items, checked, id) => createTreeMate(items, { getKey }).check(id, checked),
        ({ checkedKeys, indeterminateKeys }) => {
          const [on, mixed] = [new Set(checkedKeys), new Set(indeterminateKeys)];
          return (id) => (mixed.has(id) ? "mixed" : on.has(id));
        },
      ),
    },
  },
  setChecked: {
    input: "tree",
    contenders: {
      treewright: clicking(
        (items, checked, id) => tw.setChecked(items, checked, id, true),
        readSet,
      ),
      treemate: clicking(
        (items, checked, id) =>
          createTreeMate(items, { getKey }).check(id, checked, { checkStrategy: "child" }),
        ({ checkedKeys }) => readSet(new Set(checkedKeys)),
      ),
    },
    floors: { recursion: clicking(checkByHand, readSet) },
  },
  flattenItems: {
    input: "tree",
    contenders: {
      treewright: flattening(
        (items, open) => {
          const expanded = new Set(open);
          return tw.flattenItems(items, { descend: (item) => expanded.has(item.id) });
        },
        (row) => row.item.id,
        (items, descend) => tw.flattenItems(items, { descend }),
      ),
      treemate: flattening(
        (items, open) => createTreeMate(items, { getKey }).getFlattenedNodes(open),
        (node) => node.key,
      ),
    },
  },
};
