import type { TreeNode } from "../core/node.js";
import { nodeReader } from "../core/nodeReader.js";
import { describe, TreeError } from "../support/errors.js";

/** What a function asks of the keys by which it tells the nodes of a forest apart. */
export interface KeyRule {
  /** The option that gives them, which is also the word for one in a message. */
  readonly name: "key" | "id";
  readonly accepts: (key: unknown) => boolean;
  readonly advice: string;
  readonly describeKey?: (key: unknown) => string;
}

/** Gives a node's key, given the keys of the nodes before it in pre-order. */
export type KeyReader<T, Key> = (node: TreeNode<T>, taken: ReadonlyMap<unknown, unknown>) => Key;

/**
 * A reader that throws `invalid` for a key that the rule refuses, and `duplicate-id` for one that is
 * taken. A key that `taken` maps to the node itself is not taken.
 */
export function keyReader<T, Key = unknown>(option: unknown, rule: KeyRule): KeyReader<T, Key> {
  const { name, accepts, advice, describeKey = describe } = rule;
  const read = nodeReader<T>(name, option);
  return (node, taken) => {
    const key = read(node);
    if (!accepts(key)) {
      const found = key === undefined ? `no ${name}` : `the ${name} ${describeKey(key)}`;
      throw new TreeError("invalid", `Node ${taken.size} in pre-order has ${found}. ${advice}`);
    }
    if (taken.has(key) && taken.get(key) !== node) {
      const first = [...taken.keys()].findIndex((other) => other === key || Object.is(other, key));
      throw new TreeError(
        "duplicate-id",
        `Nodes ${first} and ${taken.size} in pre-order have the ${name} ${describeKey(key)}. ${advice}`,
      );
    }
    return key as Key;
  };
}
