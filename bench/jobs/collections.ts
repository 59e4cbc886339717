import { readFileSync } from "node:fs";
import { AVLTree } from "avl";
import { OrderedMap } from "js-sdsl";
import { TrieMap } from "mnemonist";
import sortedBtree from "sorted-btree";
import TinyQueue from "tinyqueue";
import wordListPath from "word-list";
import { type Contender, type Job, mix, otherCallbacks, shuffled, tw } from "../job.js";

/** A package's map, behind the calls that the jobs make. */
interface Adapter<Store, Key> {
  make(order: Order): Store;
  set(store: Store, key: Key, value: number): unknown;
  get(store: Store, key: Key): number;
  delete?(store: Store, key: Key): unknown;
}

type Operation = "set" | "get" | "delete" | "iterate";

type Order = (a: number, b: number) => number;

const compare: Order = (a, b) => a - b;
const otherOrders = (): Order[] => otherCallbacks("a, b", "b - a");

/** The adapter of anything with the methods of a `Map`. */
function likeMap<Key>(make: (order: Order) => Map<Key, number>): Adapter<Map<Key, number>, Key> {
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
      const store = adapter.make(compare);
      for (let at = 0; at < keys.length; at++) adapter.set(store, keys[at], at);
      return store;
    };
    const readAll = (store: Store): number => {
      let sum = 0;
      for (const key of probes) sum = mix(sum, adapter.get(store, key));
      return sum;
    };
    const useElsewhere = (): void => {
      const few = keys.slice(0, 100);
      for (const order of otherOrders()) {
        const store = adapter.make(order);
        for (const key of few) adapter.set(store, key, 0);
        for (const key of few) adapter.get(store, key);
        for (const key of few) adapter.delete?.(store, key);
      }
    };
    if (operation === "set") return { useElsewhere, run: fill, checksum: readAll };
    let store = fill();
    if (operation === "get") return { useElsewhere, run: () => readAll(store) };
    return {
      useElsewhere,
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
  job: Pick<Job, "input" | "measures">,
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
  make: (compare) => new OrderedMap([], compare, indexed),
  set: (map, key, value) => map.setElement(key, value),
  get: (map, key) => map.getElementByKey(key),
});

const binaryPeers = {
  "js-sdsl": sdsl(false),
  // Keeps subtree sizes, as ours always do.
  "js-sdsl, indexed": sdsl(true),
  avl: {
    make: (compare) => new AVLTree(compare, true),
    set: (tree, key, value) => tree.insert(key, value),
    get: (tree, key) => tree.find(key).data,
  } satisfies Adapter<AVLTree<number, number>, number>,
};

const tries = { treewright: likeMap(() => new tw.Trie()), mnemonist: likeMap(() => new TrieMap()) };

function pushThenPop(
  make: (order: Order) => { push(item: number): unknown; pop(): number | undefined },
): Contender {
  const run = (keys: Int32Array, order: Order): number => {
    const heap = make(order);
    for (const key of keys) heap.push(key);
    let sum = 0;
    for (let left = keys.length; left > 0; left--) sum = mix(sum, heap.pop()!);
    return sum;
  };
  return (keys) => ({
    useElsewhere: () => otherOrders().forEach((order) => run(keys.slice(0, 100), order)),
    run: () => run(keys, compare),
  });
}

export const collectionJobs: Record<string, Job> = {
  ...mapJobs(
    "BTree",
    ["set", "get", "delete", "iterate"],
    { input: "keys" },
    {
      treewright: likeMap((compare) => new tw.BTree([], { compare })),
      "sorted-btree": likeMap((compare) => new sortedBtree.default(undefined, compare)),
    },
    numbers,
  ),
  ...mapJobs(
    "AvlTree",
    ["set", "get"],
    { input: "keys" },
    { treewright: likeMap((compare) => new tw.AvlTree([], { compare })), ...binaryPeers },
    numbers,
  ),
  ...mapJobs(
    "RedBlackTree",
    ["set", "get"],
    { input: "keys" },
    { treewright: likeMap((compare) => new tw.RedBlackTree([], { compare })), ...binaryPeers },
    numbers,
  ),
  Heap: {
    input: "keys",
    contenders: {
      treewright: pushThenPop((compare) => new tw.Heap([], { compare })),
      tinyqueue: pushThenPop((compare) => new TinyQueue([], compare)),
    },
  },
  ...mapJobs("Trie", ["set", "get"], { input: "words" }, tries, words),
  ...mapJobs("Trie", ["set"], { input: "words", measures: "bytes" }, tries, words),
};
