import { readFileSync } from "node:fs";
import { AVLTree } from "avl";
import { OrderedMap } from "js-sdsl";
import { TrieMap } from "mnemonist";
import sortedBtree from "sorted-btree";
import TinyQueue from "tinyqueue";
import wordListPath from "word-list";
import { type Contender, type Job, mix, shuffled, tw } from "../job.js";

/** A package's map, behind the calls that the jobs make. */
interface Adapter<Store, Key> {
  make(): Store;
  set(store: Store, key: Key, value: number): unknown;
  get(store: Store, key: Key): number;
  delete?(store: Store, key: Key): unknown;
}

type Operation = "set" | "get" | "delete" | "iterate";

const compare = (a: number, b: number): number => a - b;

/** The adapter of anything with the methods of a `Map`. */
function likeMap<Key>(make: () => Map<Key, number>): Adapter<Map<Key, number>, Key> {
  return {
    make,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key)!,
    delete: (map, key) => map.delete(key),
  };
}

function operating<Store, Key>(
  operation: Operation,
  adapter: Adapter<Store, Key>,
  keysOf: (input: Int32Array) => Key[],
): Contender {
  return (input) => {
    const keys = keysOf(input);
    const probes = shuffled(keys, 4);
    const fill = (): Store => {
      const store = adapter.make();
      for (let at = 0; at < keys.length; at++) adapter.set(store, keys[at], at);
      return store;
    };
    const readAll = (store: Store): number => {
      let sum = 0;
      for (const key of probes) sum = mix(sum, adapter.get(store, key));
      return sum;
    };
    if (operation === "set") return { run: fill, checksum: readAll };
    let store = fill();
    if (operation === "get") return { run: () => readAll(store) };
    return {
      reset: operation === "delete" ? () => void (store = fill()) : undefined,
      run() {
        let sum = 0;
        if (operation === "delete")
          for (const key of probes) sum += Number(adapter.delete!(store, key));
        else
          for (const entry of (store as Map<number, number>).entries())
            sum = mix(sum, entry[0] + entry[1]);
        return sum;
      },
    };
  };
}

function mapJobs<Key>(
  name: string,
  operations: Operation[],
  job: Pick<Job, "goal" | "input" | "measures">,
  adapters: Record<string, Adapter<never, Key>>,
  keysOf: (input: Int32Array) => Key[],
): Record<string, Job> {
  const jobOf = (operation: Operation): Job => ({
    ...job,
    contenders: Object.fromEntries(
      Object.entries(adapters).map(([contender, adapter]) => [
        contender,
        operating(operation, adapter, keysOf),
      ]),
    ),
  });
  return Object.fromEntries(
    operations.map((operation) => [`${name}-${job.measures ?? operation}`, jobOf(operation)]),
  );
}

const numbers = (input: Int32Array): number[] => Array.from(input);

function words(input: Int32Array): string[] {
  const list = readFileSync(wordListPath, "utf8").split("\n");
  return Array.from(input, (index) => list[index]);
}

const sdsl = (indexed: boolean): Adapter<OrderedMap<number, number>, number> => ({
  make: () => new OrderedMap([], compare, indexed),
  set: (map, key, value) => map.setElement(key, value),
  get: (map, key) => map.getElementByKey(key),
});

const binaryPeers = {
  "js-sdsl": sdsl(false),
  // Keeps subtree sizes, as ours always do.
  "js-sdsl, indexed": sdsl(true),
  avl: {
    make: () => new AVLTree(compare, true),
    set: (tree, key, value) => tree.insert(key, value),
    get: (tree, key) => tree.find(key).data,
  } satisfies Adapter<AVLTree<number, number>, number>,
};

const tries = { treewright: likeMap(() => new tw.Trie()), mnemonist: likeMap(() => new TrieMap()) };

function pushThenPop(
  make: () => { push(item: number): unknown; pop(): number | undefined },
): Contender {
  return (keys) => ({
    run() {
      const heap = make();
      for (const key of keys) heap.push(key);
      let sum = 0;
      for (let left = keys.length; left > 0; left--) sum = mix(sum, heap.pop()!);
      return sum;
    },
  });
}

export const collectionJobs: Record<string, Job> = {
  ...mapJobs(
    "BTree",
    ["set", "get", "delete", "iterate"],
    { goal: 1.2, input: "keys" },
    {
      treewright: likeMap(() => new tw.BTree([], { compare })),
      "sorted-btree": likeMap(() => new sortedBtree.default(undefined, compare)),
    },
    numbers,
  ),
  ...mapJobs(
    "AvlTree",
    ["set", "get"],
    { goal: 1, input: "keys" },
    { treewright: likeMap(() => new tw.AvlTree([], { compare })), ...binaryPeers },
    numbers,
  ),
  ...mapJobs(
    "RedBlackTree",
    ["set", "get"],
    { goal: 1, input: "keys" },
    { treewright: likeMap(() => new tw.RedBlackTree([], { compare })), ...binaryPeers },
    numbers,
  ),
  Heap: {
    goal: 1,
    input: "keys",
    contenders: {
      treewright: pushThenPop(() => new tw.Heap([], { compare })),
      tinyqueue: pushThenPop(() => new TinyQueue([], compare)),
    },
  },
  ...mapJobs("Trie", ["set", "get"], { goal: 1, input: "words" }, tries, words),
  ...mapJobs("Trie", ["set"], { goal: 2, input: "words", measures: "bytes" }, tries, words),
};
